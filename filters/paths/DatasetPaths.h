#pragma once

#include "Gathering.h"
#include "LineEnds.h"

namespace splinevtk
{

/// A dataset's lines, joined as the mode says, or its points in order if it has only vertices.
/// Other cells are reported as ignored.
PathSet gatherDatasetPaths(const Gathering& block, JoinMode mode);

} // namespace splinevtk
