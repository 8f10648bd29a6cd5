#pragma once

#include "../support/Arrays.h"

#include <array>

namespace splinevtk
{

/// The columns that hold x, y and maybe z: two or three with one component, or one with several.
/// Throws an error that lists the columns if they cannot be told.
std::vector<vtkAbstractArray*> findCoordinateColumns(vtkFieldData* table,
                                                     const ColumnChoice& choice);

/// Those columns as a double array of points.
vtkSmartPointer<vtkAbstractArray> readCoordinates(const std::vector<vtkAbstractArray*>& columns,
                                                  bool planar);

} // namespace splinevtk
