#pragma once

#include "engine/paths/lines/PathSet.h"
#include "engine/support/reporting/Report.h"

namespace spline::engine
{

/// A section of a loft as a polyline. It may be a single point, such as the tip of a cone.
struct Outline
{
  /// The points, none of which is repeated, except that a closed outline ends on its first.
  std::vector<Vec3> points;
  /// The rows of the arrays of each point, and of the whole line.
  std::vector<Id> pointRows;
  Id cellRow = 0;
  bool closed = false;
  /// The centroid of the line, and the distance of its farthest point from there.
  Vec3 centre{};
  double radius = 0;
  /// The vector area, with an open line closed by a straight one.
  Vec3 area{};
  /// The direction in which the line runs on the whole. It matters only for an open line.
  Vec3 heading{};

  bool isPoint() const { return points.size() == 1; }
};

/// Returns each path that has a point, cleaned and measured.
std::vector<Outline> readOutlines(const PathSet& paths, Report& report);

void reverseOutline(Outline& outline);

/// Returns a positive number if two sections run the same way, and a negative one if they do not.
double agreement(const Outline& from, const Outline& to);

} // namespace spline::engine
