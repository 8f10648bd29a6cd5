#pragma once

#include "../running/Report.h"
#include "CellPaths.h"

namespace spline::engine
{

/// A dataset's lines, joined as the mode says, or its points in order if it has only vertices.
/// Other cells are reported as ignored. `parameterArray` directs joined lines, unless it is empty.
PathSet findDatasetPaths(const Dataset& dataset, JoinMode mode, const std::string& parameterArray,
                         const Execution& execution, Report& report);

} // namespace spline::engine
