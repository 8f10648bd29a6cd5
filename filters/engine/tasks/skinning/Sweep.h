#pragma once

#include "Profile.h"

namespace spline::engine
{

/// Does the work of Sweep Along Curve on this rank's paths. Every rank must call this function,
/// with the same `profileLines`.
Dataset sweepPaths(const PathSet& paths, const Lines& profileLines, const Options& options,
                   Execution& execution, Report& report, const Communicator& ranks = {});

} // namespace spline::engine
