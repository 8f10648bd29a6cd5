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
