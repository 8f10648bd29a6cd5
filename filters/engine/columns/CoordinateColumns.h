#pragma once

#include "../arrays/Rows.h"

namespace spline::engine
{

/// The columns that hold x, y and maybe z: two or three with one component, or one with several.
/// Throws an error that lists the columns if they cannot be told.
std::vector<const Array*> findCoordinateColumns(const Rows& table, const ColumnChoice& choice);

/// Those columns as a double array of points.
Array readCoordinates(const std::vector<const Array*>& columns, bool planar);

} // namespace spline::engine
