#pragma once

#include "../arrays/Rows.h"

namespace spline::engine
{

/// The table with numbers in place of a longitude and a latitude that are typed as 47.3N or as
/// 8°30'36"W. Throws if only some of such a column's cells can be read.
Rows withDecimalDegrees(const Rows& table);

} // namespace spline::engine
