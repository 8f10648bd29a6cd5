#pragma once

#include "engine/tasks/Lines.h"

namespace spline::engine
{

/// Does the work of Loft Curves, and returns the surface through the paths.
Dataset loftPaths(const PathSet& paths, const Options& options, Execution& execution,
                  Report& report);

} // namespace spline::engine
