#pragma once

#include "Skin.h"
#include "engine/tasks/Lines.h"

#include <spline/Angles.h>

namespace spline::engine
{

/// Returns the lines of a profile's blocks. Polygons count as their outline.
Lines profileLinesOf(Blocks blocks, const Execution& execution, Report& report);

/// The cross-section of a sweep: one or more lines in the xy plane. A loop inside another is a
/// hole. Each line runs so that its outside is on its right.
struct Profile
{
  /// Throws if there is no line, or if the lines do not lie in the xy plane.
  Profile(const Lines& lines, double cornerAngle, Report& report);

  /// Returns the triangles that fill the loops, or null if there is no loop.
  std::shared_ptr<const Cap> cap() const;

  /// Returns the points after a turn about the origin, each of which is exactly one of `points`.
  /// The result is empty if the turn does not bring the profile back onto itself.
  std::vector<Vec3> turnedOntoItself(double radians) const;

  /// A quad is warped if the profile turns by `roll` radians in each step. Returns the fraction by
  /// which the volume may change when the quads are cut into triangles.
  double warpError(double roll) const;

  /// Returns the lines with their long sides divided, so that warpError() falls to `error`. A side
  /// gets at most 100 parts.
  Lines divided(double roll, double error) const;

  /// The point at each place of the columns.
  std::vector<Vec3> points;
  GridLines columns;
  /// The greatest distance of a point from the origin.
  double reach = 0;
  bool hasOpenLine = false;

private:
  std::vector<std::vector<Vec3>> lines_;
  /// Each outer loop with its holes, as places.
  std::vector<std::vector<std::vector<Id>>> regions_;
};

/// Tells whether the turn from one unit vector to another is a corner.
class CornerTest
{
public:
  /// The margin keeps rounding from making corners of some turns of a regular polygon.
  explicit CornerTest(double degrees)
      : cosine_(degrees < 180 ? std::cos((degrees + 0.01) * degree) : -2)
  {
  }
  bool operator()(const Vec3& arriving, const Vec3& leaving) const
  {
    return dot(arriving, leaving) < cosine_;
  }

private:
  double cosine_;
};

} // namespace spline::engine
