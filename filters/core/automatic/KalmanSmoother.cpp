#include "KalmanSmoother.h"

#include "../support/Vectorize.h"

namespace spline::automatic
{
namespace
{

/// A disturbance of the forward pass, and its prior precision. It holds no Lanes, which would need
/// more alignment than a Buffer has.
struct StoredDisturbance
{
  double slope[order];
  Vec3 mean;
  double precision;
  double priorPrecision;
};

/// The state's mean and covariance given all the points. It starts from the filter's final state,
/// and is then propagated backwards.
template <bool WithCovariance>
struct SmoothedState
{
  Lanes mean[order];
  double covariance[order][order] = {};

  explicit SmoothedState(const KalmanFilter<double>& filter)
  {
    for (int k = order - 1; k >= 0; --k)
    {
      mean[k] = filter.z[k];
      covariance[k][k] = 1 / filter.d[k];
      for (int j = k + 1; j < order; ++j)
      {
        add(k, j, -filter.u[k][j]);
      }
    }
  }

  /// Adds a multiple of one coefficient to another.
  void add(int to, int from, double factor)
  {
    mean[to] += factor * mean[from];
    if constexpr (WithCovariance)
    {
      for (int j = 0; j < order; ++j)
      {
        covariance[to][j] += factor * covariance[from][j];
      }
      covariance[to][to] += factor * covariance[to][from];
      for (int j = 0; j < order; ++j)
      {
        covariance[j][to] = covariance[to][j];
      }
    }
  }

  /// Propagates the state back over one substep and the disturbance at its start. Returns that
  /// disturbance's contributions to Estimate::squaredDisturbance and Estimate::degreesOfFreedom.
  std::pair<double, double> stepBack(double step, const StoredDisturbance& disturbance)
  {
#pragma GCC unroll 4
    for (int pass = 0; pass + 1 < order; ++pass)
    {
#pragma GCC unroll 4
      for (int k = order - 2; k >= pass; --k)
      {
        add(k, k + 1, -step);
      }
    }
    Lanes value = toLanes<double>(disturbance.mean);
    for (int k = 0; k < order; ++k)
    {
      value -= disturbance.slope[k] * mean[k];
    }
    mean[order - 1] -= value;
    if constexpr (!WithCovariance)
    {
      return {0, 0};
    }
    double variance = 1 / disturbance.precision;
    double crossCovariance[order] = {};
    for (int k = 0; k < order; ++k)
    {
      for (int j = 0; j < order; ++j)
      {
        crossCovariance[k] += covariance[k][j] * disturbance.slope[j];
      }
      variance += disturbance.slope[k] * crossCovariance[k];
    }
    for (int k = 0; k < order; ++k)
    {
      covariance[k][order - 1] += crossCovariance[k];
      covariance[order - 1][k] += crossCovariance[k];
    }
    covariance[order - 1][order - 1] += variance;
    const double prior = disturbance.priorPrecision;
    return {prior * squared(toVec3(value)), Ramp{1, 0}(prior * variance)};
  }
};

/// One thread's task. The filter runs over `filtered`, and only the estimates in `kept` are stored.
/// The margins between the two ranges let the effects of the block's ends die away.
struct Block
{
  Range kept;
  Range filtered;
};

/// Smooths one block. `estimates` points to the estimate of the block's first kept knot.
template <bool WithCovariance>
void smoothBlock(const Series& series, const Model& model, const Block& block, Estimate* estimates)
{
  std::size_t count = 0;
  for (Index i = block.filtered.first + 1; i <= block.filtered.last; ++i)
  {
    count += substepCount(series[i]);
  }
  Buffer<StoredDisturbance> disturbances(count);
  StoredDisturbance* next = disturbances.data();
  SmoothedState<WithCovariance> state(runFilter(
      series, block.filtered, 1 / model.processVariance(), model.correlation,
      [&](const KalmanFilter<double>::Disturbance& disturbance, double precision)
      {
        const auto& [slope, mean, posterior] = disturbance;
        *next++ = {{slope[0], slope[1], slope[2], slope[3]}, toVec3(mean), posterior, precision};
      },
      [](Index /*knot*/, const auto& /*innovation*/) {}));
  Estimate current{toVec3(state.mean[0]), toVec3(state.mean[1]), 0, 0};
  for (Index i = block.filtered.last; i >= block.kept.first; --i)
  {
    const Node& node = series[i];
    const int substeps = i > block.filtered.first ? substepCount(node) : 0;
    Estimate before{};
    state.mean[0] += toLanes<double>(node.chord);
    for (int substep = substeps - 1; substep >= 0; --substep)
    {
      // A disturbance inside a long step is credited equally to the knots at the step's two ends.
      const auto [squaredDisturbance, degreesOfFreedom] =
          state.stepBack(node.step / substeps, *--next);
      const double fraction = substep > 0 ? 0.5 : 0;
      current.squaredDisturbance += fraction * squaredDisturbance;
      current.degreesOfFreedom += fraction * degreesOfFreedom;
      before.squaredDisturbance += (1 - fraction) * squaredDisturbance;
      before.degreesOfFreedom += (1 - fraction) * degreesOfFreedom;
    }
    if (i <= block.kept.last)
    {
      estimates[i - block.kept.first] = current;
    }
    current = {toVec3(state.mean[0]), toVec3(state.mean[1]), before.squaredDisturbance,
               before.degreesOfFreedom};
  }
}

/// Returns the knot that lies the given number of local bandwidths from `start` towards `limit`, or
/// `limit` if that is nearer. A point's influence falls by about a third with each bandwidth.
Index knotAtDistance(const Series& series, const Model& model, Index start, Index limit,
                     double bandwidths)
{
  Index i = start;
  for (; i != limit && bandwidths > 0; i += limit > start ? 1 : -1)
  {
    const Node& node = series[i];
    const double signalToNoise = node.processNoise * std::min(node.weight, 1e3) / node.step;
    bandwidths -= std::min(node.step / localBandwidth(model, signalToNoise), 1 - model.correlation);
  }
  return i;
}

/// A closed loop is filtered as an open path that repeats it, so its first knots are estimated
/// again on the second lap. This cross-fades from the second lap's estimates to the first lap's, so
/// that the small difference between them leaves no kink at the seam.
void blendSeam(Estimates& estimates, Index size)
{
  const Index length = static_cast<Index>(estimates.size()) - size;
  for (Index i = 0; i < length; ++i)
  {
    const double u = static_cast<double>(i) / static_cast<double>(length);
    Vec3& displacement = estimates[i].displacement;
    displacement += (1 - u * u * u * (10 + u * (6 * u - 15))) *
                    (estimates[size + i].displacement - displacement);
  }
}

} // namespace

void smooth(const Series& series, const Model& model, Pass pass, Estimates& estimates,
            const Executor& executor)
{
  const Index size = series.size();
  const bool isFinal = pass == Pass::Final;
  const auto knotFrom = [&](Index start, Index limit, double bandwidths)
  { return knotAtDistance(series, model, start, limit, bandwidths); };
  std::vector<Range> pieces = series.pieces();
  Range unrolled = pieces.front();
  if (series.isPeriodic())
  {
    const double margin = isFinal ? 16 : 12;
    pieces.front().last = isFinal ? knotFrom(size - 1, 2 * size - 1, 4) : size - 1;
    unrolled = {knotFrom(0, -4 * size, margin), knotFrom(pieces.front().last, 5 * size, margin)};
  }

  std::vector<Block> blocks;
  for (const Range& piece : pieces)
  {
    // Each corner gets its estimate from the piece that starts there.
    const Index end = piece.last + (&piece == &pieces.back() ? 1 : 0);
    const Range limits = series.isPeriodic() ? unrolled : piece;
    const double overlap = isFinal ? 64 : 16;
    for (Index first = piece.first; first < end; first = blocks.back().kept.last + 1)
    {
      const Index from =
          first == piece.first ? limits.first : knotFrom(first, limits.first, overlap);
      const Index length = std::max<Index>(4096, 8 * (first - from));
      const Index last = std::min(first + length, end) - 1;
      blocks.push_back(
          {{first, last},
           {from, last + 1 == end ? limits.last : knotFrom(last, limits.last, overlap)}});
    }
  }

  estimates.resize(pieces.back().last + 1);
  forEachBlock(executor, blocks.size(), 1,
               [&](std::size_t i, std::size_t /*end*/)
               {
                 // A piece with no more points than a cubic needs has no disturbances, and its
                 // diffuse covariance would give only rounding errors for them.
                 const bool isTrial = !isFinal && blocks[i].filtered.size() > order;
                 (isTrial ? vectorized<smoothBlock<true>>
                          : vectorized<smoothBlock<false>>)(series, model, blocks[i],
                                                            &estimates[blocks[i].kept.first]);
               });
  if (series.isPeriodic())
  {
    blendSeam(estimates, size);
  }
  else
  {
    // A closed path with corners was filtered from its first corner on, so the estimates of the
    // knots before that corner are stored past the end.
    std::copy_n(estimates.begin() + size, pieces.front().first, estimates.begin());
  }
  estimates.resize(size);
}

} // namespace spline::automatic
