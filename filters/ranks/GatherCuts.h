#pragma once

#include "Ranks.h"
#include "engine/tasks/sections/Cut.h"

namespace splinevtk
{

/// Returns, on rank 0, the cuts that all ranks pass. The other ranks get none.
std::vector<spline::engine::Cut> gatherCuts(const spline::engine::Cut& own, const Ranks& ranks);

} // namespace splinevtk
