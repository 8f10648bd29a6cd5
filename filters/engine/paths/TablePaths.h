#pragma once

#include "../running/Report.h"
#include "Dataset.h"
#include "PathSet.h"

namespace spline::engine
{

/// One path per group of rows. The coordinate columns become the points, and their names the field
/// array "CoordinateColumns" and `chosen`. The other columns become point data.
PathSet findTablePaths(const Table& table, const ColumnChoice& choice, Report& report,
                       std::string& chosen);

} // namespace spline::engine
