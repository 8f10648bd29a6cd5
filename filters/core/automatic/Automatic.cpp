#include "Automatic.h"

#include "../methods/Interpolating.h"
#include "../methods/Weights.h"
#include "Adaptation.h"
#include "Analysis.h"
#include <spline/Overshoot.h>

namespace spline
{
namespace
{

using namespace automatic;

/// Runs the final Kalman smoother on an analysed path, and holds the result. `pooled` is the pool's
/// probability for each model, or empty. The constructor changes the process noise in `analysis`.
class SmoothedPath
{
public:
  SmoothedPath(Analysis& analysis, Span<const double> pooled, double strength,
               const Executor& executor)
      : analysis_(analysis), series_(analysis.series), executor_(executor),
        mean_(analysis.posterior.mean(pooled)), model_(mean_.model)
  {
    if (strength == 0)
    {
      estimates_.assign(series_.size(), {});
      model_.bandwidth = 0;
      return;
    }
    const double extra = 0.3 + (extraBandwidth - 0.3) * resolvedRamp(model_.bandwidth);
    changeBandwidths([&](double bandwidth) { return extra * bandwidth; });
    smooth(series_, model_, Pass::Final, estimates_, executor);
    for (int round = 0; round < 4 && narrowWhereMovedTooFar(); ++round)
    {
      smooth(series_, model_, Pass::Final, estimates_, executor);
    }
    if (strength != 1)
    {
      // A strength above 1 also adds to the bandwidth. Scaling alone would not smooth a noise-free
      // path, whose bandwidth is near zero.
      const double added = std::max(strength - 1, 0.0);
      changeBandwidths(
          [&](double bandwidth)
          {
            return std::clamp(strength * bandwidth + added, 1e-3 * bandwidth,
                              std::max(bandwidth, widestBandwidth()));
          });
      smooth(series_, model_, Pass::Final, estimates_, executor);
    }
    outliers_ = findOutliers();
  }

  /// Returns the path's typical bandwidth. The local bandwidth varies around this value.
  double bandwidth() const { return model_.bandwidth; }
  double noise() const { return series_.unit * std::sqrt(mean_.variance); }

  Buffer<Vec3> points(const Knots& knots) const
  {
    Buffer<Vec3> points(knots.size());
    for (Index i = 0; i < static_cast<Index>(points.size()); ++i)
    {
      const Vec3 move = series_[i].isPinned() ? Vec3{} : estimates_[series_.wrap(i)].displacement;
      points[i] = knots.points()[i] + series_.unit * move;
    }
    keepWithinReach(points);
    return points;
  }

  const std::vector<std::size_t>& outliers() const { return outliers_; }

private:
  /// Returns the knots whose final weight is under half their given weight, and whose residual from
  /// the final curve is also large. On an outline, a point within a step of the curve is only a
  /// rounded corner.
  std::vector<std::size_t> findOutliers() const
  {
    const double leastMove = series_.geometric && !series_.timed ? 1 : 0;
    std::vector<std::size_t> found;
    for (Index i = 0; i < series_.size(); ++i)
    {
      const Node& node = series_[i];
      if (2 * node.weight * squared(node.noiseLevel) < node.givenWeight && !node.isPinned() &&
          residualWeight(node, estimates_[i], mean_.variance) < 0.5 &&
          squared(estimates_[i].displacement) > leastMove)
      {
        found.push_back(i);
      }
    }
    return found;
  }

  /// The model can put a run of outliers anywhere if the path jumps beside it. This keeps each run
  /// as near to the straight line across it as the speed beside it allows.
  void keepWithinReach(Buffer<Vec3>& points) const
  {
    const auto has = [&](Index i) { return series_.closed || (i >= 0 && i < series_.size()); };
    const auto at = [&](Index i) -> Vec3& { return points[series_.wrap(i)]; };
    const auto isOutlier = [&](Index i)
    { return has(i) && std::binary_search(outliers_.begin(), outliers_.end(), series_.wrap(i)); };
    const auto stepTo = [&](Index i) { return series_.geometric ? 1 : series_[i].step; };
    const auto speedTo = [&](Index i)
    { return has(i - 1) && has(i) ? norm(at(i) - at(i - 1)) / stepTo(i) : HUGE_VAL; };
    for (const Index i : std::vector<Index>(outliers_.begin(), outliers_.end()))
    {
      Index before = i - 1;
      Index after = i + 1;
      double early = stepTo(i);
      double late = stepTo(after);
      for (; isOutlier(before) && before > i - longestExcursion; early += stepTo(before--))
      {
      }
      for (; isOutlier(after) && after < i + longestExcursion; late += stepTo(++after))
      {
      }
      const Vec3 from = at(has(before) ? before : after);
      const Vec3 onLine = from + early / (early + late) * (at(has(after) ? after : before) - from);
      const double speed = std::max(std::min(speedTo(before), speedTo(after + 1)), series_.unit);
      const double excess = norm(at(i) - onLine) / ((early + late) * speed);
      at(i) = excess > 1 ? onLine + (at(i) - onLine) / excess : at(i);
    }
    points.back() = series_.closed ? points.front() : points.back();
  }

  /// Returns the widest useful bandwidth. Beyond it, a closed loop shrinks instead of getting
  /// smoother.
  double widestBandwidth() const
  {
    return series_.closed ? static_cast<double>(series_.size()) / 12 : 1e9;
  }

  /// Applies change(bandwidth) to the model's bandwidth and to the local bandwidth at each knot.
  template <class Change>
  void changeBandwidths(const Change& change)
  {
    const Model before = model_;
    model_.bandwidth = change(before.bandwidth);
    forEachKnot(executor_, {0, series_.size() - 1},
                [&](Index i)
                {
                  double& processNoise = series_[i].processNoise;
                  const double bandwidth = change(localBandwidth(before, processNoise));
                  processNoise = squared(squared(squared(model_.bandwidth / bandwidth)));
                });
  }

  /// Narrows the bandwidth around each point that has moved implausibly far, and returns whether
  /// there was such a point. A lattice point is within half a cell of the true outline. On a path
  /// that keeps moving forwards, the noise is no larger than about one step.
  bool narrowWhereMovedTooFar()
  {
    const Lattice& lattice = analysis_.lattice;
    const double inverseLatticeBound =
        lattice.confidence > 0 ? lattice.confidence / (0.65 * lattice.cellSize) : 0;
    const double inverseStepBound =
        analysis_.prior.persistence / (greatestMove * analysis_.prior.step);
    const double inverseBound = inverseLatticeBound + inverseStepBound;
    const Index size = series_.size();
    const auto excessAt = [&](Index i)
    { return squared(inverseBound * series_[i].inlierWeight * estimates_[i].displacement); };
    Buffer<double> logs;
    for (Index i = 0; i < size && inverseBound > 0; ++i)
    {
      if (excessAt(i) > 1)
      {
        logs.resize(size, 0.0);
        logs[i] = 0.5 * std::log(excessAt(i));
      }
    }
    if (logs.empty())
    {
      return false;
    }
    // Narrowing the bandwidth at a single knot would make a kink. Each excess is therefore spread
    // to the neighbouring knots, and decays by a factor of e in two bandwidths.
    Buffer<double> spread = logs;
    for (const Index direction : {1, -1})
    {
      double carried = 0;
      for (Index k = series_.closed ? -size : 0; k < size; ++k)
      {
        const Index i = series_.wrap(direction > 0 ? k : size - 1 - k);
        // An excess that is too small to change anything is dropped, which saves most of the work.
        carried = carried > 1e-20
                      ? carried * std::exp(-0.5 / localBandwidth(model_, series_[i].processNoise))
                      : 0;
        carried = std::max(logs[i], carried);
        spread[i] = std::max(spread[i], carried);
      }
    }
    // A point's displacement grows more slowly than the bandwidth does, so the bandwidth is divided
    // by the cube of the excess. The process noise is proportional to bandwidth^(-2 * order).
    forEachKnot(executor_, {0, size - 1},
                [&](Index i)
                { series_[i].processNoise *= std::exp(3 * 2 * order * std::min(spread[i], 1.0)); });
    return true;
  }

  const Analysis& analysis_;
  Series& series_;
  const Executor& executor_;
  Posterior::Mean mean_;
  Model model_;
  Estimates estimates_;
  std::vector<std::size_t> outliers_;
};

/// Replaces the knots' parameters with those computed from the chords between the smoothed
/// `points`.
void parameterize(Knots& knots, Span<const Vec3> points, Parameterization parameterization)
{
  const Span<const double> given = knots.parameters();
  Buffer<double> parameters(points.size());
  parameters[0] = 0;
  for (std::size_t i = 1; i < points.size(); ++i)
  {
    // Smoothed points may coincide, but their parameters must not.
    const double step = std::max(parameterStep(parameterization, norm(points[i] - points[i - 1])),
                                 1e-6 * (given[i] - given[i - 1]));
    parameters[i] = std::max(parameters[i - 1] + step, std::nextafter(parameters[i - 1], HUGE_VAL));
  }
  knots.swapParameters(parameters);
}

/// Returns the end condition for the segment `outermost`. It is natural if that segment is much
/// longer than its neighbour, because not-a-knot would extrapolate the short segment's cubic and
/// overshoot.
End endConditionFor(const Piece& piece, Piece::Index outermost, int inward)
{
  constexpr double farLonger = 6;
  const bool isLong =
      piece.size() > 1 && piece.step(outermost) > farLonger * piece.step(outermost + inward);
  return {isLong ? EndCondition::Natural : EndCondition::NotAKnot};
}

} // namespace

void fitAutomatically(Knots& knots, const FitOptions& options, Pooling pooling,
                      const Executor& executor, Fit& fit)
{
  const double weight = meanWeight(knots);
  const double strength = options.smoothingStrength;
  Buffer<Vec3> points;
  double bandwidth = 0;
  bool geometric = false;
  {
    // This scope frees the analysis, which is large, before the curve is written.
    const Pool alone;
    const Pool& pool = pooling.pool != nullptr ? *pooling.pool : alone;
    const Pool::Analysis analysis =
        pooling.analysis ? std::move(pooling.analysis) : pool.analyse(knots, options, executor);
    const SmoothedPath result(*analysis, pool.probabilities(), strength, executor);
    points = result.points(knots);
    bandwidth = result.bandwidth();
    geometric = analysis->series.geometric;
    fit.corners = analysis->series.corners;
    fit.gaps = analysis->gaps;
    fit.outliers = result.outliers();
    fit.noise = result.noise();
    fit.usedTimes = analysis->series.timed;
  }
  knots.reject(fit.outliers, points, options);
  if (geometric)
  {
    parameterize(knots, points, options.parameterization);
  }
  // The end condition is chosen from the steps only if the parameter is given. Where the steps
  // depend on the points, that choice would make the result a discontinuous function of the points.
  const bool guardsEnds = !geometric && strength > 0;
  forEachPiece(knots, fit.corners, fit.curve.editSegments(),
               [&](const Piece& piece)
               {
                 fitInterpolating(
                     piece.through(points), guardsEnds ? endConditionFor(piece, 0, 1) : End{},
                     guardsEnds ? endConditionFor(piece, piece.size() - 1, -1) : End{}, executor);
               });
  limitOvershoot(fit.curve, options);
  fit.curve.setEndPoint(points.back());
  // A cubic smoothing spline with this lambda has the same bandwidth.
  const double step = (knots.parameters().back() - knots.parameters().front()) /
                      static_cast<double>(knots.size() - 1);
  fit.lambda = std::min(weight * squared(squared(bandwidth)) * step * step * step,
                        std::numeric_limits<double>::max());
}

void rejectOutliers(Knots& knots, const FitOptions& options, const Executor& executor, Fit& fit)
{
  // Corners and gaps are detected later, after the outliers are gone. Detecting them here could pin
  // an outlier in position.
  FitOptions plain = options;
  plain.cornerAngle = 180;
  plain.gaps = Gaps::Curve;
  Analysis analysis(knots, plain, {}, executor);
  const SmoothedPath result(analysis, {}, 1, executor);
  fit.outliers = result.outliers();
  knots.reject(fit.outliers, result.points(knots), options);
}

} // namespace spline
