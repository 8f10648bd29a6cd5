#pragma once

#include "../support/Arrays.h"

#include <array>

namespace splinevtk
{

/// What the user has said about a table's columns.
struct ColumnChoice
{
  /// XColumn, YColumn and ZColumn; any may be unset.
  std::array<std::string, 3> axes;
  bool planar = false;
  /// The columns that have another job, such as grouping or ordering.
  std::vector<std::string> reserved;
};

/// The columns that hold x, y and maybe z: two or three with one component, or one with several.
/// Throws an error that lists the columns if they cannot be told.
std::vector<vtkAbstractArray*> findCoordinateColumns(vtkFieldData* table,
                                                     const ColumnChoice& choice);

/// Those columns as a double array of points.
vtkSmartPointer<vtkAbstractArray> readCoordinates(const std::vector<vtkAbstractArray*>& columns,
                                                  bool planar);

} // namespace splinevtk
