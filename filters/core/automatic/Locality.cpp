#include "Locality.h"

#include "Windows.h"

#include <numeric>

namespace spline::automatic
{

bool followNoise(Series& series, const Estimates& estimates)
{
  const std::size_t reach = std::max<std::size_t>(20, series.size() / 200);
  if (series.size() < 3 * reach)
  {
    return false;
  }
  // Differences of residuals show the noise whether or not the curve is right.
  List<double> noise(series.size());
  List<double> counts(series.size());
  for (std::size_t i = 1; i < series.size(); ++i)
  {
    if (series.counts(i) && series.counts(i - 1))
    {
      Vec3 jitter = estimates[i].displacement - estimates[i - 1].displacement;
      jitter = series.tangents.empty() ? jitter : across(jitter, series.tangents[i]);
      const double both =
          series.weights[i] * series.weights[i - 1] / (series.weights[i] + series.weights[i - 1]);
      noise[i] = std::sqrt(both * dot(jitter, jitter));
      counts[i] = 1;
    }
  }
  const double overall = std::accumulate(noise.begin(), noise.end(), 0.0) /
                         std::accumulate(counts.begin(), counts.end(), 1e-9);
  sumNearby(noise, reach);
  sumNearby(counts, reach);
  double spread = 0;
  for (std::size_t i = 0; i < series.size() && overall > 0; ++i)
  {
    noise[i] = std::max((noise[i] / overall + 0.1) / (counts[i] + 0.1), 0.03);
    spread += (noise[i] - 1) * (noise[i] - 1);
  }
  // Chance alone gives about 0.015.
  if (spread < 0.05 * static_cast<double>(series.size()))
  {
    return false;
  }
  double meanDeviation = 0;
  for (std::size_t i = 0; i < series.size(); ++i)
  {
    meanDeviation += noise[i] / static_cast<double>(series.size());
  }
  for (std::size_t i = 0; i < series.size(); ++i)
  {
    series.weights[i] *= (meanDeviation / noise[i]) * (meanDeviation / noise[i]);
  }
  return true;
}

void followShape(Series& series, const Model& model, const Estimates& estimates)
{
  // The window is measured in degrees of freedom, so it is short where the curve is free.
  constexpr double window = 1.5;
  // So many degrees of freedom are taken to have been as expected.
  constexpr double doubt = 0.15;
  const std::size_t size = series.period();
  struct Changes
  {
    double found;
    double expected;
  };
  Changes carried{};
  // Gives what reaches a knot from those passed so far, and takes in its own.
  const auto pass = [&](const Estimate& at)
  {
    const double kept = window / (window + at.expectedChange);
    const Changes reaching{kept * carried.found, kept * carried.expected};
    carried = {reaching.found + at.change / model.variance, reaching.expected + at.expectedChange};
    return reaching;
  };
  Buffer<Changes> upTo(size);
  for (std::size_t i = 0; i < size; ++i)
  {
    pass(estimates[i]);
    upTo[i] = carried;
  }
  carried = {};
  for (std::size_t i = size; i-- > 0;)
  {
    const Changes later = pass(estimates[i]);
    const double ratio =
        (upTo[i].found + later.found + doubt) / (upTo[i].expected + later.expected + doubt);
    series.freedom[i] *= std::clamp(ratio, 1e-3, 1e3);
  }
  series.freedom.back() = series.freedom[series.closed ? 0 : size - 1];
}

} // namespace spline::automatic
