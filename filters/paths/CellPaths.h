#pragma once

#include "LineEnds.h"

class vtkDataObject;

namespace splinevtk
{

/// How many cells of each kind were seen.
struct Census
{
  double lines = 0;
  double vertices = 0;
  double others = 0;
  /// Ghosts and hidden cells, but for vertices.
  double absent = 0;
};

/// The line cells of one dataset, not yet joined. A line breaks at a hidden point.
/// Adds its cells to the census.
PathSet collectLines(vtkDataObject* part, JoinMode mode, Census& census);

/// The points of one dataset as one path, without those that are ghosts or hidden, or whose
/// vertices are.
PathSet collectPoints(vtkDataObject* part);

} // namespace splinevtk
