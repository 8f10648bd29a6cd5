#include "NoiseEstimate.h"

#include "Median.h"

#include <numeric>

namespace spline::automatic
{
namespace
{

struct Difference
{
  double size;
  /// The degree, from 0 to 1, to which the difference uses only inliers. Below 1, `size`
  /// underestimates the noise.
  double inlierWeight;
};

/// Returns the normalized divided difference of order 2 * Radius around the knot `centre`.
template <int Radius>
Difference differenceAt(const Series& series, Index centre)
{
  constexpr int count = 2 * Radius + 1;
  const Node* nodes[count];
  double times[count] = {};
  for (int k = 0; k < count; ++k)
  {
    nodes[k] = &series[centre - Radius + k];
    times[k] = k > 0 ? times[k - 1] + nodes[k]->step : 0;
  }
  Vec3 point{};
  Vec3 sum{};
  double inlierVariance = 0;
  double variance = 0;
#pragma GCC unroll 7
  for (int k = 0; k < count; ++k)
  {
    double product = 1;
#pragma GCC unroll 7
    for (int j = 0; j < count; ++j)
    {
      product *= j != k ? times[k] - times[j] : 1;
    }
    const double coefficient = 1 / product;
    point += k > 0 ? nodes[k]->chord : Vec3{};
    sum += coefficient * point;
    const double weight = nodes[k]->isPinned() ? 1 : nodes[k]->givenWeight;
    const double own = squared(coefficient) / weight;
    inlierVariance += own;
    variance += nodes[k]->inlierWeight == 1 ? own : own / (nodes[k]->inlierWeight + 1e-60);
  }
  return {std::sqrt(squared(sum) / variance), inlierVariance / variance};
}

/// Returns half the order of the differences, or 0 if the path is too short for any. A short path
/// has too few sixth differences, so it uses fourth differences.
int radiusFor(const Series& series)
{
  return series.closed || series.size() > 9 ? 3 : series.size() > 4 ? 2 : 0;
}

double estimateFromAllKnots(Series& series, double least, const Executor& executor)
{
  const int radius = radiusFor(series);
  const Index margin = series.closed ? 0 : radius;
  const Range valid{margin, series.size() - 1 - margin};
  Buffer<double> sizes(series.size(), 0.0);
  Buffer<double> inlierWeights(series.size(), 0.0);
  forEachKnot(executor, radius > 0 ? valid : Range{0, -1},
              [&](Index i)
              {
                const Difference difference =
                    radius == 3 ? differenceAt<3>(series, i) : differenceAt<2>(series, i);
                sizes[i] = std::max(difference.size, least);
                inlierWeights[i] = difference.inlierWeight;
              });
  // A difference that includes an outlier does not measure the noise, so the median of the other
  // differences replaces it.
  if (std::any_of(&inlierWeights[valid.first], &inlierWeights[valid.last] + 1,
                  [](double inlierWeight) { return inlierWeight < 1; }))
  {
    Buffer<double> others;
    for (Index i = valid.first; i <= valid.last; ++i)
    {
      others.resize(others.size() + (inlierWeights[i] > 1e-50 ? 1 : 0), sizes[i]);
    }
    const double median = medianOf(others);
    for (Index i = valid.first; i <= valid.last; ++i)
    {
      sizes[i] += (1 - inlierWeights[i]) * median;
    }
  }

  const Buffer<double> medians = runningMedian(series, sizes, valid, executor);
  const auto count = static_cast<double>(series.size());
  const double mean = std::accumulate(medians.begin(), medians.end(), 0.0) / count + 1e-30;
  double spread = 1e-30;
  for (const double median : medians)
  {
    spread += squared(median / mean - 1) / count;
  }
  // The running median varies even if the noise level is constant, with up to this relative
  // variance. The local levels are shrunk towards 1 so that only the excess variation remains.
  constexpr double chanceSpread = 3.3 / (2 * noiseWindow + 1);
  constexpr double lowestLevel = 0.05;
  const double shrinkage = std::max(1 - chanceSpread / spread, 0.0);
  forEachKnot(executor, {0, series.size() - 1},
              [&](Index i)
              {
                series[i].noiseLevel =
                    std::max(1 + shrinkage * (medians[i] / mean - 1), lowestLevel);
                updateWeight(series[i], series[i].inlierWeight);
              });
  return mean;
}

} // namespace

double estimateNoise(Series& series, double least, const Executor& executor)
{
  // Points with almost no weight are removed before differencing. They would spoil every difference
  // that includes them, which could be all the differences.
  const auto hasWeight = [&](Index i) { return series[i].givenWeight > 0.01; };
  std::vector<Index> knots(series.size());
  std::iota(knots.begin(), knots.end(), 0);
  if (std::all_of(knots.begin(), knots.end(), hasWeight))
  {
    return estimateFromAllKnots(series, least, executor);
  }
  knots.erase(std::stable_partition(knots.begin(), knots.end(), hasWeight), knots.end());
  Series selected = series.select(knots);
  const double noiseEstimate = estimateFromAllKnots(selected, least, executor);
  for (Index i = 0, next = 0; i < series.size(); ++i)
  {
    next += knots[next] < i && next + 1 < selected.size() ? 1 : 0;
    series[i].noiseLevel = selected[next].noiseLevel;
    updateWeight(series[i], series[i].inlierWeight);
  }
  return noiseEstimate;
}

} // namespace spline::automatic
