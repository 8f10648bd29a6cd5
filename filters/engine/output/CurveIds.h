#pragma once

#include "engine/paths/lines/Dataset.h"
#include "engine/support/execution/Execution.h"
#include "engine/support/reporting/Report.h"

namespace spline::engine
{

/// Adds CurveId to the cells and the points of the output. The curves are numbered as Locate On
/// Curve numbers them: block by block, and rank by rank within a block. Vertices, which that filter
/// ignores, get the numbers after the last curve's. Every rank must call this function.
void addCurveIds(std::vector<Dataset>& blocks, const Allocator& allocator, Report& report,
                 const Communicator& communicator);

} // namespace spline::engine
