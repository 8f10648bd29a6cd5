#include "Smoothing.h"

#include "../Deviation.h"

namespace spline
{
namespace
{

/// A stiffness, as its decimal exponent, and how it fared.
struct Probe
{
  double exponent;
  double value;
};

/// The exponent at the lowest point of the parabola through three probes, the middle one lowest.
double vertexOf(const Probe& low, const Probe& best, const Probe& high)
{
  const double before = best.exponent - low.exponent;
  const double after = high.exponent - best.exponent;
  const double riseBefore = after * (low.value - best.value);
  const double riseAfter = before * (high.value - best.value);
  const double rise = riseBefore + riseAfter;
  return rise > 0 ? best.exponent + 0.5 * (after * riseBefore - before * riseAfter) / rise
                  : best.exponent;
}

class Search
{
public:
  Search(Knots& knots, const FitOptions& options, Smoother& smoother, const Executor& executor,
         Fit& fit)
      : knots_(knots), options_(options), smoother_(smoother), executor_(executor), fit_(fit)
  {
    restart();
  }

  /// Leaves the smoother solved at the exponent, and returns the stiffness.
  double settle(double exponent)
  {
    solve(exponent);
    return std::pow(10.0, exponent);
  }

  /// Chord lengths of noisy points are partly noise, and cross-validation then follows that noise.
  /// So a pilot is fitted at equal steps. If what it leaves over looks like noise, and not like
  /// uneven progress along the path, the steps come from the pilot instead of from the points.
  double automatic()
  {
    const bool fromChords = options_.parameterization == Parameterization::ChordLength ||
                            options_.parameterization == Parameterization::Centripetal;
    if (!fromChords || knots_.size() < 16)
    {
      return crossValidate().exponent;
    }

    Buffer<double> other(knots_.size());
    for (std::size_t i = 0; i < other.size(); ++i)
    {
      other[i] = static_cast<double>(i);
    }
    exchangeParameters(other);
    Probe best = crossValidate();
    solve(best.exponent);
    if (!leavesOnlyNoise())
    {
      exchangeParameters(other);
      return crossValidate().exponent;
    }

    // Equal steps stay only if they predict the points better, as where a path stops and turns.
    const double length = measureSmoothedChords(other);
    const double equalStep = length / static_cast<double>(other.size() - 1);
    for (int round = 0; round < 4; ++round)
    {
      exchangeParameters(other);
      const Probe refined = crossValidateNear(best.exponent);
      if (refined.value >= best.value)
      {
        exchangeParameters(other);
        if (round == 0)
        {
          scaleParameters(other, equalStep);
        }
        break;
      }
      const bool settled = refined.value > best.value - 0.01;
      best = refined;
      if (settled)
      {
        break;
      }
      solve(best.exponent);
      measureSmoothedChords(other);
    }
    return best.exponent;
  }

  /// The greatest stiffness whose deviation does not pass the target.
  double meetDeviation()
  {
    const double target = options_.deviation;
    const auto probe = [&](double exponent)
    {
      solve(exponent);
      const Deviation deviation = measureDeviation(
          knots_, [this](std::size_t knot, const Vec3& point)
          { return norm((point - knots_.points()[knot]) - smoother_.displacement(knot)); });
      return Probe{exponent, options_.smoothingMode == SmoothingMode::RMSDeviation
                                 ? deviation.rms
                                 : deviation.maximum};
    };
    // The largest deviation need not grow steadily, so the search comes down from the stiff end.
    Probe high = probe(std::log10(smoother_.greatestStiffness()));
    if (high.value <= target)
    {
      return high.exponent;
    }
    Probe low = probe(straightExponent());
    while (low.value > target && low.exponent > leastExponent())
    {
      high = low;
      low = probe(std::max(leastExponent(), low.exponent - (low.exponent > -4 ? 1 : 8)));
    }
    if (low.value > target)
    {
      fit_.deviationExceeded = knots_.averagedCount() > 0;
      return low.exponent;
    }
    while (low.value < (1 - 1e-4) * target && high.exponent - low.exponent > 1e-6)
    {
      const Probe middle = probe(0.5 * (low.exponent + high.exponent));
      (middle.value <= target ? low : high) = middle;
    }
    return low.exponent;
  }

private:
  static constexpr double gridStep = 1.25;

  static double leastExponent() { return std::log10(Smoother::leastStiffness); }
  /// Here the curve is close to the straight-line fit.
  double straightExponent() const { return 4 * std::log10(static_cast<double>(knots_.size())); }

  void restart()
  {
    smoother_.reset(knots_, fit_.corners, options_.pinEnds, fit_.curve.editSegments());
    solved_.reset();
  }

  void exchangeParameters(Buffer<double>& parameters)
  {
    knots_.swapParameters(parameters);
    restart();
  }

  void scaleParameters(Buffer<double>& scratch, double factor)
  {
    for (std::size_t i = 0; i < scratch.size(); ++i)
    {
      scratch[i] = factor * knots_.parameters()[i];
    }
    exchangeParameters(scratch);
  }

  const Smoother::Trial& solve(double exponent)
  {
    if (solved_ != exponent)
    {
      trial_ = smoother_.solve(std::pow(10.0, exponent), executor_);
      solved_ = exponent;
    }
    return trial_;
  }

  static double logOf(double score) { return std::log(score + std::numeric_limits<double>::min()); }
  Probe score(double exponent) { return {exponent, logOf(solve(exponent).score())}; }

  /// The score may have several minima, so a grid covers every stiffness that could hold the
  /// lowest.
  Probe crossValidate()
  {
    constexpr double start = -2.5;
    grid_.clear();
    for (int i = 0; i == 0 || (trial_.freedom > 0.01 * trial_.count && grid_.back().exponent > -24);
         ++i)
    {
      grid_.push_back(score(start - i * gridStep));
    }
    std::reverse(grid_.begin(), grid_.end());
    const auto lowest = [this]
    {
      return std::min_element(grid_.begin(), grid_.end(),
                              [](const Probe& a, const Probe& b) { return a.value < b.value; });
    };
    while (grid_.back().exponent < straightExponent())
    {
      grid_.push_back(score(grid_.back().exponent + gridStep));
      // Residuals grow with stiffness, and no score is below their mean square.
      if (trial_.count == 0 || logOf(trial_.residualSquares / trial_.count) > lowest()->value)
      {
        break;
      }
    }
    const auto best = lowest();
    return best == grid_.begin() || best + 1 == grid_.end() ? *best
                                                            : refine(best[-1], *best, best[1]);
  }

  /// Walks downhill from an exponent that suited similar parameters.
  Probe crossValidateNear(double exponent)
  {
    constexpr double step = 0.5 * gridStep;
    Probe low = score(exponent - step);
    Probe high = score(exponent + step);
    Probe best = score(exponent);
    while (high.value < best.value)
    {
      if (high.exponent > straightExponent())
      {
        return high;
      }
      low = best;
      best = high;
      high = score(best.exponent + step);
    }
    while (low.value < best.value)
    {
      if (low.exponent < -4)
      {
        return low;
      }
      high = best;
      best = low;
      low = score(best.exponent - step);
    }
    return refine(low, best, high);
  }

  Probe refine(Probe low, Probe best, Probe high)
  {
    for (int round = 0; round < 6; ++round)
    {
      const double exponent = vertexOf(low, best, high);
      if (!(std::abs(exponent - best.exponent) > 0.02))
      {
        break;
      }
      const Probe next = score(exponent);
      const bool above = exponent > best.exponent;
      if (next.value < best.value)
      {
        (above ? low : high) = best;
        best = next;
      }
      else
      {
        (above ? high : low) = next;
      }
    }
    return best;
  }

  Vec3 smoothedChord(std::size_t from, std::size_t to) const
  {
    return (knots_.points()[to] - knots_.points()[from]) +
           (smoother_.displacement(to) - smoother_.displacement(from));
  }

  /// Noise points every way, while uneven sampling shows as residuals along the path.
  bool leavesOnlyNoise() const
  {
    double along = 0;
    double across = 0;
    for (std::size_t i = 1; i + 1 < knots_.size(); ++i)
    {
      const Vec3 chord = smoothedChord(i - 1, i + 1);
      if (chord != Vec3{} && (knots_.weights().empty() || knots_.weights()[i] > 0))
      {
        const Vec3 direction = unit(chord);
        along += std::abs(dot(direction, smoother_.displacement(i)));
        across += norm(cross(direction, smoother_.displacement(i)));
      }
    }
    // A pilot that all but interpolates has found no noise to speak of.
    return along < 1.5 * across && trial_.freedom > 0.5 * trial_.count;
  }

  /// Sets the parameters from the chords of the solved curve, and returns the last.
  double measureSmoothedChords(Buffer<double>& parameters) const
  {
    double total = 0;
    for (std::size_t i = 1; i < parameters.size(); ++i)
    {
      total += parameters[i] =
          parameterStep(options_.parameterization, norm(smoothedChord(i - 1, i)));
    }
    // The parameters must go on increasing where the smoothed curve stands still.
    const double least = total > 0 ? 1e-3 * total / static_cast<double>(parameters.size()) : 1;
    parameters[0] = 0;
    for (std::size_t i = 1; i < parameters.size(); ++i)
    {
      parameters[i] = parameters[i - 1] + std::max(parameters[i], least);
    }
    return parameters.back();
  }

  Knots& knots_;
  const FitOptions& options_;
  Smoother& smoother_;
  const Executor& executor_;
  Fit& fit_;
  std::vector<Probe> grid_;
  std::optional<double> solved_;
  Smoother::Trial trial_;
};

} // namespace

void fitSmoothing(Knots& knots, const FitOptions& options, Smoother& smoother,
                  const Executor& executor, Fit& fit)
{
  Search search(knots, options, smoother, executor, fit);
  if (options.smoothingMode == SmoothingMode::Lambda)
  {
    smoother.solve(smoother.toStiffness(options.lambda), executor);
    fit.lambda = options.lambda;
  }
  else
  {
    const bool automatic = options.smoothingMode == SmoothingMode::Automatic;
    const double stiffness = search.settle(automatic ? search.automatic() : search.meetDeviation());
    fit.lambda = smoother.toLambda(stiffness);
  }
  smoother.writeSegments();
  fit.curve.setEndPoint(knots.points().back() + smoother.displacement(knots.size() - 1));
}

} // namespace spline
