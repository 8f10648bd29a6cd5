#include "Ellipsoid.h"

#include <spline/Angles.h>

namespace spline::engine
{
namespace
{

constexpr double equatorialRadius = 6378137;
constexpr double flattening = 1 / 298.257223563;
constexpr double squaredEccentricity = flattening * (2 - flattening);

Vec3 upAt(double longitude, double latitude)
{
  const double lambda = degree * longitude;
  const double phi = degree * latitude;
  return {std::cos(phi) * std::cos(lambda), std::cos(phi) * std::sin(lambda), std::sin(phi)};
}

/// Returns the prime vertical radius of curvature N: the distance along the normal from the
/// ellipsoid's surface to the polar axis.
double primeVerticalRadius(double sineOfLatitude)
{
  return equatorialRadius / std::sqrt(1 - squaredEccentricity * sineOfLatitude * sineOfLatitude);
}

} // namespace

Vec3 ecefFromDegrees(const Vec3& degrees)
{
  const Vec3 up = upAt(degrees.x, degrees.y);
  const double length = primeVerticalRadius(up.z);
  return (length + degrees.z) * up - Vec3{0, 0, squaredEccentricity * length * up.z};
}

Vec3 degreesFromEcef(const Vec3& ecef)
{
  // The latitude is found by fixed-point iteration. `rise` is the point's z, measured from where
  // its normal meets the polar axis. The first guess is exact on the surface, and each iteration
  // divides the error by about 150, the inverse of the squared eccentricity.
  const double fromAxis = std::sqrt(ecef.x * ecef.x + ecef.y * ecef.y);
  double rise = ecef.z / (1 - squaredEccentricity);
  double height = 0;
  for (int iteration = 0; iteration < 5; ++iteration)
  {
    const double distance = std::sqrt(fromAxis * fromAxis + rise * rise);
    const double sine = distance > 0 ? rise / distance : 0;
    const double length = primeVerticalRadius(sine);
    height = distance - length;
    rise = ecef.z + squaredEccentricity * length * sine;
  }
  return {std::atan2(ecef.y, ecef.x) / degree, std::atan2(rise, fromAxis) / degree, height};
}

LocalFrame::LocalFrame(double longitude, double latitude)
    : origin_{longitude, latitude, 0}, originEcef_(ecefFromDegrees(origin_)),
      east_(upAt(longitude + 90, 0)), north_(upAt(longitude, latitude + 90)),
      up_(upAt(longitude, latitude))
{
}

Vec3 LocalFrame::fromEcef(const Vec3& ecef) const
{
  const Vec3 offset = ecef - originEcef_;
  return {dot(offset, east_), dot(offset, north_), dot(offset, up_)};
}

Vec3 LocalFrame::toDegrees(const Vec3& local) const
{
  return degreesFromEcef(originEcef_ + (local.x * east_ + local.y * north_ + local.z * up_));
}

Vec3 LocalFrame::vectorAt(const Vec3& local, const Vec3& eastNorthUp) const
{
  const Vec3 degrees = toDegrees(local);
  const LocalFrame there(degrees.x, degrees.y);
  const Vec3 ecef =
      eastNorthUp.x * there.east_ + eastNorthUp.y * there.north_ + eastNorthUp.z * there.up_;
  return {dot(ecef, east_), dot(ecef, north_), dot(ecef, up_)};
}

LocalFrame::Motion LocalFrame::atHeight(const Motion& motion, double height, double climb) const
{
  const Vec3 degrees = toDegrees(motion.point);
  const LocalFrame there(degrees.x, degrees.y);
  const auto local = [this](const Vec3& ecef) {
    return Vec3{dot(ecef, east_), dot(ecef, north_), dot(ecef, up_)};
  };
  // Horizontal speed scales with the distance from the ellipsoid's centre of curvature.
  const auto along = [&](const Vec3& direction, double radius)
  {
    return (dot(motion.velocity, direction) * (radius + height) / (radius + degrees.z)) * direction;
  };
  const double eastRadius = primeVerticalRadius(there.up_.z);
  const double meridianRadius = eastRadius * (1 - squaredEccentricity) /
                                (1 - squaredEccentricity * there.up_.z * there.up_.z);
  const Vec3 up = local(there.up_);
  return {motion.point + (height - degrees.z) * up, along(local(there.east_), eastRadius) +
                                                        along(local(there.north_), meridianRadius) +
                                                        climb * up};
}

void LocalFrame::followSurface(Curve& curve) const
{
  // Segments shorter than this many metres stay straight, since they dip by at most 0.2 mm.
  constexpr double shortest = 100;
  for (std::size_t i = 0; i < curve.segmentCount(); ++i)
  {
    Segment& segment = curve.editSegments()[i];
    const Vec3 chord = segment.offset(1);
    const double length = norm(chord);
    if (length < shortest || sumAbs(segment.c) + sumAbs(segment.d) > 1e-9 * length)
    {
      continue;
    }
    const Vec3 start = toDegrees(segment.a);
    const Vec3 end = toDegrees(segment.a + chord);
    const Vec3 middle = toDegrees(segment.a + 0.5 * chord);
    const Vec3 lift = fromEcef(ecefFromDegrees({middle.x, middle.y, 0.5 * (start.z + end.z)})) -
                      (segment.a + 0.5 * chord);
    // These end tangents make the cubic approximate a circular arc through the lifted midpoint.
    const double bulge = 2 * norm(lift) / length;
    const Vec3 along = (1 - bulge * bulge) * chord;
    segment = Segment::hermite(segment.a, chord, along + 4 * lift, along - 4 * lift);
  }
}

} // namespace spline::engine
