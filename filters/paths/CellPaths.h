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
};

/// The line cells of one dataset, not yet joined. Adds its cells to the census.
PathSet collectLines(vtkDataObject* part, Census& census);

/// The points of one dataset as one path.
PathSet collectPoints(vtkDataObject* part);

} // namespace splinevtk
