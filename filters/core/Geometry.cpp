#include "Geometry.h"

#include <limits>

namespace spline
{
namespace
{

/// A derivative no longer than this is rounding noise.
double noiseIn(const Segment& segment)
{
  return 1e-12 * segment.size();
}

} // namespace

Bending bendingAt(const Segment& segment, double u)
{
  const Vec3 velocity = segment.first(u);
  const double speed = norm(velocity);
  if (speed <= noiseIn(segment))
  {
    return {};
  }
  const Vec3 binormal = cross(velocity / speed, segment.second(u));
  const double sideways = norm(binormal);
  // Rounded coordinates bend a straight path a little, in a plane that means nothing.
  const double rounding = 64 * std::numeric_limits<double>::epsilon() * maxAbs(segment.a);
  const bool straight = sideways <= noiseIn(segment) + rounding;
  return {sideways / speed / speed,
          straight ? 0 : dot(binormal / sideways, segment.third()) / sideways / speed};
}

Vec3 tangentAt(const Segment& segment, double u, const Vec3& fallback)
{
  for (const Vec3& direction :
       {segment.first(u), (u < 1 ? 1 : -1) * segment.second(u), segment.third()})
  {
    const double length = norm(direction);
    if (length > noiseIn(segment))
    {
      return direction / length;
    }
  }
  return fallback;
}

} // namespace spline
