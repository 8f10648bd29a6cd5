#pragma once

#include "engine/support/arrays/Array.h"

#include <spline/Vec3.h>

namespace spline::engine
{

/// Returns the area of a polygon in the xy plane, which is negative if it runs clockwise.
double signedArea(Span<const Id> corners, const std::vector<Vec3>& points);

/// Divides a polygon in the xy plane into anticlockwise triangles, and returns three point ids for
/// each. The first ring is its outline, and the others are its holes. They may run either way.
std::vector<Id> triangulate(const std::vector<Vec3>& points, std::vector<std::vector<Id>> rings);

} // namespace spline::engine
