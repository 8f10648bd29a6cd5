#pragma once

#include "../paths/PathSet.h"
#include "../running/Report.h"

namespace spline::engine
{

/// Makes a table's coordinate columns the points of `paths`, in one unit, and the other columns its
/// point data. The field arrays "CoordinateColumns" and, if any was converted, "CoordinateScales"
/// say how. Gives the same in words. Throws an error that lists the columns if they cannot be told.
std::string takePoints(const Rows& typed, const ColumnChoice& choice, Report& report,
                       PathSet& paths);

} // namespace spline::engine
