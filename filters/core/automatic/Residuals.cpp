#include "Residuals.h"

#include <array>

namespace spline::automatic
{
namespace
{

Vec3 weighted(const Series& series, const Estimates& estimates, std::size_t i)
{
  return (series.counts(i) ? std::sqrt(series.weights[i]) : 0) * estimates[i].displacement;
}

} // namespace

double meanDisplacement(const Series& series, const Estimates& estimates)
{
  double squares = 0;
  for (std::size_t i = 0; i < series.size(); ++i)
  {
    squares += series.counts(i) ? squared(estimates[i].displacement) : 0;
  }
  return std::sqrt(squares / static_cast<double>(series.size()));
}

double serialCorrelation(const Series& series, const Estimates& estimates)
{
  double products = 0;
  double squares = 0;
  Vec3 previous{};
  for (std::size_t i = 0; i < series.size(); ++i)
  {
    const Vec3 residual = weighted(series, estimates, i);
    products += dot(residual, previous);
    squares += squared(residual);
    previous = residual;
  }
  return squares > 0 ? products / squares : 0;
}

double removedShare(const Series& series, const Estimates& estimates)
{
  Vec3 point{};
  Vec3 sum{};
  double squares = 0;
  double count = 0;
  for (std::size_t i = 0; i < series.size(); ++i)
  {
    point += series.chords[i];
    if (series.counts(i))
    {
      sum += point;
      squares += squared(point);
      ++count;
    }
  }
  const double moved = meanDisplacement(series, estimates);
  return moved * moved * count / (squares - squared(sum) / count);
}

bool arePeriodic(const Series& series, const Estimates& estimates)
{
  constexpr std::size_t mostPoints = 2000;
  List<Vec3> residuals(std::min(series.size(), mostPoints));
  const std::size_t first = (series.size() - residuals.size()) / 2;
  double variance = 0;
  for (std::size_t i = 0; i < residuals.size(); ++i)
  {
    residuals[i] = weighted(series, estimates, first + i);
    variance += squared(residuals[i]);
  }
  bool hasFaded = false;
  for (std::size_t lag = 1; lag <= residuals.size() / 4; ++lag)
  {
    double products = 0;
    for (std::size_t i = lag; i < residuals.size(); ++i)
    {
      products += dot(residuals[i], residuals[i - lag]);
    }
    // Noise from which a curve has been taken swings back once, and less far than this.
    if ((lag > 1 && products < -0.65 * variance) || (hasFaded && products > 0.5 * variance))
    {
      return true;
    }
    hasFaded = hasFaded || products < 0;
  }
  return false;
}

double kurtosis(const Series& series, const Estimates& estimates)
{
  double second = 0;
  double fourth = 0;
  for (std::size_t i = 0; i < series.size(); ++i)
  {
    const double square = squared(weighted(series, estimates, i));
    second += square;
    fourth += square * square;
  }
  return second > 0 ? fourth * static_cast<double>(series.size()) / (second * second) : 1;
}

bool isSteady(const Series& series, const Estimates& estimates)
{
  std::array<double, 8> parts{};
  for (std::size_t i = 0; i < series.size(); ++i)
  {
    parts[parts.size() * i / series.size()] += squared(weighted(series, estimates, i));
  }
  std::sort(parts.begin(), parts.end());
  return parts.back() < 4 * parts[parts.size() / 2];
}

} // namespace spline::automatic
