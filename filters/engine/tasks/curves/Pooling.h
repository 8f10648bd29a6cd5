#pragma once

#include "engine/fitting/loading/PathSource.h"
#include "engine/support/execution/Execution.h"

#include <spline/Pool.h>

// Runs the two passes that fill a spline::Pool over the paths of one block, in parallel. Through
// the pool, the paths of one input share their evidence for Automatic smoothing.
namespace spline::engine
{

/// The first pass: calls Pool::countTurns() for each path, and adds the results to `turns`.
void countTurns(const PathSource& source, Execution& execution, Pool::Sums& turns);

/// The second pass: calls Pool::vote() for each path, and adds the results to `votes`. Returns each
/// path's analysis, which is null if it has fewer than two knots. Advances the progress bar by
/// `progressFraction`.
std::vector<Pool::Analysis> collectVotes(const PathSource& source, const Pool& pool,
                                         Execution& execution, double progressFraction,
                                         Pool::Sums& votes);

} // namespace spline::engine
