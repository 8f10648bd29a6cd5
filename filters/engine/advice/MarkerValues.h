#pragma once

#include "engine/support/arrays/FieldData.h"
#include "engine/support/reporting/Warning.h"

#include <optional>

namespace spline::engine
{

/// Returns a warning if a column seems to have a number such as -999 in place of missing values.
/// The columns that are named in `coordinates` are checked first.
std::optional<Warning> checkForMarkers(const FieldData& table,
                                       const std::vector<std::string>& coordinates);

} // namespace spline::engine
