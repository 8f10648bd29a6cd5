#pragma once

#include "../columns/CoordinateColumns.h"
#include "Gathering.h"
#include "PathSet.h"

namespace splinevtk
{

/// One path per group of rows. The coordinate columns become the points, and their names the field
/// array "CoordinateColumns" and `chosen`. The other columns become point data.
PathSet gatherTablePaths(const Gathering& block, const ColumnChoice& choice,
                         const std::string& groupColumn, const std::string& orderColumn,
                         std::string& chosen);

/// The columns of a table, which must all have one length. `table` may be null.
Rows rowsOf(vtkDataObject* table);
/// The same without ghost and hidden rows.
Rows presentRowsOf(vtkDataObject* table);

} // namespace splinevtk
