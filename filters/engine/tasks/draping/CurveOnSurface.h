#pragma once

#include "Surface.h"
#include "engine/tasks/Lines.h"

namespace spline::engine
{

/// Does the work of Curve On Surface, and returns a polyline for each of the lines. `blocks` are
/// those that the surface was made from.
Dataset drapeLines(const Surface& surface, const Blocks& blocks, const Lines& lines,
                   const Options& options, Execution& execution, Report& report);

} // namespace spline::engine
