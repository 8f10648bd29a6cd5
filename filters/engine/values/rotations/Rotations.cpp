#include "Rotations.h"

#include "engine/values/units/Units.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace spline::engine
{
namespace
{

void scaleToUnit(double* values, std::size_t components, std::size_t count)
{
  for (std::size_t i = 0; i < count; ++i)
  {
    double square = 0;
    for (std::size_t part = 0; part < components; ++part)
    {
      square += values[part * count + i] * values[part * count + i];
    }
    const double length = square > 0 ? std::sqrt(square) : 1;
    for (std::size_t part = 0; part < components; ++part)
    {
      values[part * count + i] /= length;
    }
  }
}

} // namespace

void Rotation::unwrap(const double* previous, double* values) const
{
  if (kind == Kind::Angle)
  {
    values[0] -= turn * std::nearbyint((values[0] - previous[0]) / turn);
  }
  else if (kind == Kind::Quaternion &&
           std::inner_product(values, values + parts.size(), previous, 0.0) < 0)
  {
    std::transform(values, values + parts.size(), values, std::negate<>());
  }
}

void Rotation::normalize(double* values, std::size_t count) const
{
  if (kind != Kind::Angle)
  {
    scaleToUnit(values, parts.size(), count);
    return;
  }
  for (double& angle : Span<double>(values, count))
  {
    const bool outside = angle < lowest || angle > lowest + turn;
    angle -= outside ? turn * std::floor((angle - lowest) / turn) : 0;
  }
}

Range rangeOf(const Array& array, int component)
{
  Range range;
  for (Id row = 0; row < static_cast<Id>(array.tuples); ++row)
  {
    if (const double value = array.numberAt(row, component); std::isfinite(value))
    {
      range = {std::min(range.low, value), std::max(range.high, value)};
    }
  }
  return range;
}

Rotation asAngle(const Array& array, int component)
{
  constexpr double turnInRadians = 6.283185307179586;
  const auto [low, high] = rangeOf(array, component);
  const bool radians = dimensionOf(array) == Dimension::Angle
                           ? isInRadians(array)
                           : std::max(-low, high) <= 1.001 * turnInRadians;
  const double turn = radians ? turnInRadians : 360;
  const double lowest = low >= 0                                         ? 0
                        : high <= 0.5005 * turn && low >= -0.5005 * turn ? -turn / 2
                                                                         : -turn;
  const bool inRange = low >= lowest - 0.001 * turn && high <= lowest + 1.001 * turn;
  return {Rotation::Kind::Angle, {{array, component}}, turn, inRange ? lowest : std::nan("")};
}

} // namespace spline::engine
