#pragma once

#include "engine/support/arrays/Array.h"

#include <spline/Vec3.h>

namespace spline::engine
{

/// Returns the normal of the polygon with the corners at(0) to at(count - 1). Its length is twice
/// the polygon's area.
template <class At>
Vec3 polygonNormal(std::size_t count, const At& at)
{
  const Vec3 first = count > 0 ? at(0) : Vec3{};
  Vec3 normal{};
  for (std::size_t i = 2; i < count; ++i)
  {
    normal += cross(at(i - 1) - first, at(i) - first);
  }
  return normal;
}

/// Returns the area of a polygon in the xy plane, which is negative if it runs clockwise.
double signedArea(Span<const Id> corners, const std::vector<Vec3>& points);

/// Divides a polygon in the xy plane into anticlockwise triangles, and returns three point ids for
/// each. The first ring is its outline, and the others are its holes. They may run either way.
std::vector<Id> triangulate(const std::vector<Vec3>& points, std::vector<std::vector<Id>> rings);

} // namespace spline::engine
