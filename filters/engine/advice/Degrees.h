#pragma once

#include "../paths/PathSet.h"
#include "../running/Report.h"

namespace spline::engine
{

/// Advises if points that are taken as Cartesian look like places on the Earth, in degrees.
void adviseOfDegrees(const std::vector<PathSet>& blocks, Report& report);

} // namespace spline::engine
