#pragma once

#include "engine/paths/lines/PathSet.h"
#include "engine/support/reporting/Warning.h"

#include <optional>

namespace spline::engine
{

/// Returns a warning if points that are treated as Cartesian look like longitudes and latitudes in
/// degrees, in either order. `box` is their bounding box.
std::optional<Warning> checkForDegrees(const Box& box);

} // namespace spline::engine
