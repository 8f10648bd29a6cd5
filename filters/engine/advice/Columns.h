#pragma once

#include "engine/support/reporting/Warning.h"
#include "engine/values/columns/CoordinateColumns.h"

#include <optional>

namespace spline::engine
{

/// Returns a warning if the columns that were chosen as Cartesian coordinates are probably the
/// wrong ones: they are a longitude and a latitude, their names do not suit coordinates, the first
/// looks like a time, or the table has a second set such as x2 and y2.
std::optional<Warning> checkCartesianColumns(const FieldData& table, const CoordinateColumns& found,
                                             const ColumnChoice& choice);

} // namespace spline::engine
