#pragma once

#include "engine/fitting/loading/PathSource.h"
#include "engine/support/execution/Execution.h"

namespace spline::engine
{

/// Fits the paths that share a point with another path, so that their curves meet there, coincide
/// along shared stretches, and have no kink where one path continues another. Returns the fitted
/// paths in input order. Paths that touch no other are left for the caller to fit.
std::vector<std::unique_ptr<PathState>> fitNetwork(const PathSource& source,
                                                   const CurveSettings& settings, const Pool* pool,
                                                   Execution& execution);

} // namespace spline::engine
