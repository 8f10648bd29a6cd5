#pragma once

#include "engine/tasks/Lines.h"
#include "engine/tasks/meshes/Blending.h"
#include "engine/tasks/meshes/Triangulation.h"

namespace spline::engine
{

/// What a plane cuts out of a mesh: polygons from a volume, or segments from a wall. The polygons
/// run anticlockwise about the curve's tangent.
struct Cut
{
  std::vector<Vec3> points{};
  /// Cell i has the corners from ids[offsets[i]] up to, but not including, ids[offsets[i + 1]].
  std::vector<Id> offsets{0};
  std::vector<Id> ids{};
  /// For the edge from each corner to the next, whether it lies in a face that is nearly parallel
  /// to the plane. On the border of a cut, such a face is an inlet, an outlet or a step.
  std::vector<std::uint8_t> crosswise{};
  FieldData pointData{};
  FieldData cellData{};

  std::size_t size() const { return offsets.size() - 1; }
  Span<const Id> cornersOf(std::size_t cell) const
  {
    return {ids.data() + offsets[cell],
            static_cast<std::size_t>(offsets[cell + 1] - offsets[cell])};
  }
  /// Returns the place in `ids` of the corner after the one at `corner`.
  Id after(std::size_t cell, Id corner) const
  {
    return corner + 1 < offsets[cell + 1] ? corner + 1 : offsets[cell];
  }
};

/// Returns the cuts as one. Where only some have an array, the others get NaN.
Cut joinCuts(const std::vector<Cut>& cuts);

/// Returns the listed cells, with only the points that they use.
Cut selectCells(const Cut& cut, const std::vector<Id>& cells);

/// Returns the parts of the polygons that lie within `radius` of the station.
Cut clipToDisc(Cut cut, const Station& station, double radius);

/// Returns the points of a cut in the plane of its station.
std::vector<Vec3> flatPoints(const Cut& cut, const Station& station);

/// Returns whether a polygon in the xy plane holds a point. A point on an edge that two polygons
/// share is in exactly one of them.
bool holdsPoint(Span<const Id> corners, const std::vector<Vec3>& points, const Vec3& point);

} // namespace spline::engine
