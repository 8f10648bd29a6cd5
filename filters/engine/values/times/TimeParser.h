#pragma once

#include "IsoTime.h"
#include "engine/support/arrays/FieldData.h"

namespace spline::engine
{

/// Parses a time in ISO 8601 or in a common informal format, such as "14/03/2024", "14.03.24 9:05",
/// "2024/03/14", "14 Mar 2024" or "March 14, 2024 2:30 PM". Returns nothing for other text. If
/// `order` is Automatic, a date such as 03/04/2024 is read with the day first.
std::optional<IsoTime> parseTime(std::string_view text, DateOrder order);

/// Infers from a column's dates whether the day or the month comes first. Returns Automatic if the
/// dates are ambiguous.
DateOrder findDateOrder(const Array& texts, int component);

} // namespace spline::engine
