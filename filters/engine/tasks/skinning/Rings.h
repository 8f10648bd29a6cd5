#pragma once

#include "Profile.h"

// Places a sweep's profile at each point of a polyline.
namespace spline::engine
{

/// An affine map from the xy plane into space.
struct SweptRing
{
  Vec3 origin;
  Vec3 x;
  Vec3 y;

  Vec3 operator()(const Vec3& point) const { return origin + point.x * x + point.y * y; }
};

struct SweepSettings
{
  /// A unit vector, or zero for the rotation-minimizing frame.
  Vec3 up;
  /// The turn of the profile over the whole path, in radians.
  double twist;
  CornerTest isCorner;
};

/// The place where some fault of a surface is greatest.
struct WorstPlace
{
  double size = 0;
  Vec3 point{};
  double arcLength = 0;
};

struct SweptRings
{
  /// A ring for each knot. On a closed path, the last is the first, turned by the twist.
  std::vector<SweptRing> rings;
  std::vector<std::size_t> corners;
  /// The number of stretches on which the surface folds. The size of a fold is the profile's width
  /// towards the inside of the bend, divided by the bend's radius.
  std::size_t foldCount = 0;
  WorstPlace fold;
  /// About how far a mitre on a bend moves the surface outwards, or zero if that is slight.
  WorstPlace drift;
  /// The greatest turn of the profile about the path within one step, in radians.
  WorstPlace roll;
  /// The sum of each step's turn times its length, and the sum of the lengths.
  double rollByLength = 0;
  double length = 0;
};

/// Each ring lies in the plane that halves the path's turn, as a mitre does, so that the surface
/// has the profile's width along every step. `scales` has a factor for each knot.
SweptRings sweepRings(const Knots& knots, Span<const double> scales, const Profile& profile,
                      const SweepSettings& settings);

/// Returns the knots to leave out so that no step is too short for the precision of the points.
/// Rounding turns such a step, which moves a ring of the radius `reach` past its neighbours.
std::vector<std::size_t> findCrowdedKnots(const Knots& knots, double reach,
                                          const CornerTest& isCorner);

} // namespace spline::engine
