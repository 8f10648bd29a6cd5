#include "Adaptation.h"

#include "Median.h"

#include <numeric>

namespace spline::automatic
{

void allowForDenseSteps(Series& series, const Executor& executor)
{
  constexpr double dense = 0.1;
  Buffer<double> steps(series.size());
  for (Index i = 0; i < series.size(); ++i)
  {
    steps[i] = series[i].step;
  }
  if (*std::min_element(steps.begin(), steps.end()) < dense)
  {
    steps = runningMedian(series, steps, series.chords(), executor);
    for (Index i = 0; i < series.size(); ++i)
    {
      series[i].processNoise = std::pow(std::max(dense / steps[i], 1.0), 2 * order - 1);
    }
  }
}

void adaptProcessNoise(Series& series, const Estimates& estimates, double variance,
                       const Executor& executor)
{
  struct Sums
  {
    double observed;
    double expected;
  };
  // The window's width is measured in effective degrees of freedom, so it covers fewer knots where
  // the curve is flexible.
  const Index size = series.size();
  const double precision = 1 / variance;
  // These are the decaying sums over the knots before each knot, and over the knots after it.
  Buffer<Sums> sides[] = {Buffer<Sums>(size), Buffer<Sums>(size)};
  const auto gather = [&](std::size_t side, std::size_t /*end*/)
  {
    Sums carried{};
    // A closed path is traversed twice, to carry the sums across its seam.
    for (Index k = series.closed ? -size : 0; k < size; ++k)
    {
      const Index along = k < 0 ? k + size : k;
      const Index i = side == 0 ? along : size - 1 - along;
      const Sums own{precision * estimates[i].squaredDisturbance, estimates[i].degreesOfFreedom};
      const double decay = std::sqrt(adaptationWindow / (adaptationWindow + own.expected));
      sides[side][i] = {decay * carried.observed + 0.5 * own.observed,
                        decay * carried.expected + 0.5 * own.expected};
      carried = {decay * (decay * carried.observed + own.observed),
                 decay * (decay * carried.expected + own.expected)};
    }
  };
  forEachBlock(executor, 2, 1, gather);
  forEachKnot(executor, {0, size - 1},
              [&](Index i)
              {
                const double observed =
                    sides[0][i].observed + sides[1][i].observed + adaptationPrior;
                const double expected =
                    sides[0][i].expected + sides[1][i].expected + adaptationPrior;
                series[i].processNoise *= std::clamp(observed / expected, 1e-3, 1e6);
              });
}

void shrinkProcessNoise(Series& series, const Executor& executor)
{
  const Range all{0, series.size() - 1};
  Buffer<double> logs(series.size());
  forEachKnot(executor, all, [&](Index i) { logs[i] = std::log(series[i].processNoise); });
  Buffer<double> reordered = logs;
  const double median = medianOf(reordered);
  // Random variation alone changes the log of the process noise by about this much.
  constexpr double chanceVariation = 1.2;
  for (double& value : logs)
  {
    value -= median;
    value *= squared(value) / (squared(value) + squared(chanceVariation));
  }
  const double mean =
      std::accumulate(logs.begin(), logs.end(), 0.0) / static_cast<double>(logs.size());
  forEachKnot(executor, all, [&](Index i) { series[i].processNoise = std::exp(logs[i] - mean); });
}

double residualWeight(const Node& node, const Estimate& estimate, double variance)
{
  const double expected =
      std::max(variance * squared(node.noiseLevel) / node.givenWeight, squared(leastNoise));
  return 1e-30 + 1 / (1 + squared(squared(estimate.displacement / outlyingResidual) / expected));
}

void correctFootPoints(Series& series, const Estimates& estimates, double fraction)
{
  const Range chords = series.chords();
  const auto tangentialShift = [&](Index i)
  {
    return series[i].inlierWeight * dot(estimates[i].displacement, directionOf(estimates[i].slope));
  };
  Buffer<double> lengths(series.size(), 0.0);
  double shiftBefore = tangentialShift(series.wrap(chords.first - 1));
  for (Index i = chords.first; i <= chords.last; ++i)
  {
    const Vec3 chord =
        series[i].chord + (estimates[i].displacement - estimates[series.wrap(i - 1)].displacement);
    const double shift = tangentialShift(i);
    lengths[i] = std::max(norm(chord) - (shift - std::exchange(shiftBefore, shift)), 0.0);
  }
  const double mean =
      std::accumulate(lengths.begin(), lengths.end(), 1e-30) / static_cast<double>(chords.size());
  for (Index i = chords.first; i <= chords.last; ++i)
  {
    series[i].step += fraction * (lengths[i] / mean - series[i].step);
  }
  series.normalizeSteps();
}

} // namespace spline::automatic
