#pragma once

#include "engine/support/arrays/FieldData.h"

namespace spline::engine
{

/// Returns the table with its longitude and latitude columns converted to decimal degrees, where
/// they hold text such as 47.3N or 8°30'36"W. Throws if only some cells of such a column can be
/// parsed.
FieldData withDecimalDegrees(const FieldData& table);

} // namespace spline::engine
