#pragma once

#include "Cut.h"
#include "engine/tasks/meshes/Mesh.h"

// Cuts a mesh with a plane. VTK's cutters and locators visit every cell or point of the mesh for
// each plane, so they would take most of the time on a large one.
namespace spline::engine
{

struct Plane
{
  Station station;
  /// A point this near to the plane counts as on it.
  double tolerance;
  /// Where the plane runs between two layers of cells, it cuts those ahead if this is set, and
  /// otherwise those behind.
  bool cutsAhead;
};

/// Cuts each cell that has any part within `radius` of the station, and some cells beyond those.
/// The mesh must be indexed. Its solids give polygons, and with `isWall` its polygons give
/// segments.
Cut cutMesh(const Mesh& mesh, bool isWall, const Plane& plane, double radius);

} // namespace spline::engine
