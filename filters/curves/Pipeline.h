#pragma once

#include "../paths/Blocks.h"
#include "../paths/PathSet.h"
#include "../support/Execution.h"
#include "../support/Report.h"

namespace splinevtk
{

/// Fills each block's output with the curves of its paths. Counts over all blocks and ranks first,
/// and throws before anything is allocated if there would be too many points.
void buildCurves(std::vector<PathSet> paths, const std::vector<Block>& blocks,
                 const CurveSettings& settings, const Ranks& ranks, Execution& execution,
                 Report& report);

} // namespace splinevtk
