#pragma once

#include "../columns/CoordinateColumns.h"
#include "../running/Report.h"

namespace spline::engine
{

/// Tells if the columns that are used as Cartesian coordinates are probably not the ones meant.
void adviseOfColumns(const Rows& table, const CoordinateColumns& found, const ColumnChoice& choice,
                     Report& report);

} // namespace spline::engine
