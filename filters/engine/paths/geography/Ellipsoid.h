#pragma once

#include <spline/Curve.h>

// Coordinate conversions on the WGS 84 ellipsoid. A Vec3 called `degrees` holds geodetic
// coordinates: longitude and latitude in degrees, and height above the ellipsoid in metres.
namespace spline::engine
{

/// These convert between geodetic and Earth-centred, Earth-fixed (ECEF) coordinates in metres.
Vec3 ecefFromDegrees(const Vec3& degrees);
Vec3 degreesFromEcef(const Vec3& ecef);

/// A local east-north-up (ENU) frame, in metres, with its origin on the ellipsoid. It is a rotation
/// and translation of ECEF space and not a map projection, so lengths are true at any distance.
class LocalFrame
{
public:
  LocalFrame(double longitude, double latitude);

  const Vec3& origin() const { return origin_; }
  Vec3 fromEcef(const Vec3& ecef) const;
  Vec3 toDegrees(const Vec3& local) const;

  /// Converts a vector from the east, north and up directions at the point `local` to this frame's
  /// axes.
  Vec3 vectorAt(const Vec3& local, const Vec3& eastNorthUp) const;

  struct Motion
  {
    Vec3 point;
    Vec3 velocity;
  };
  /// Moves a point vertically to `height`, and returns it with the velocity that follows the same
  /// ground track while the height changes at the rate `climb`.
  Motion atHeight(const Motion& motion, double height, double climb) const;

  /// Bends a curve's long straight segments, which would pass underground, into arcs that follow
  /// the Earth's surface.
  void followSurface(Curve& curve) const;

private:
  Vec3 origin_;
  Vec3 originEcef_;
  Vec3 east_;
  Vec3 north_;
  Vec3 up_;
};

} // namespace spline::engine
