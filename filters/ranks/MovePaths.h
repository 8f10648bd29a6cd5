#pragma once

#include "../adapters/Arrays.h"
#include "Ranks.h"
#include "engine/paths/lines/PathRows.h"

namespace splinevtk
{

/// Sends path i, with its points and arrays, to the rank owners[i], and returns the paths that this
/// rank receives. They are ordered by sending rank, and then by their order on that rank.
engine::PathSet movePaths(const engine::PathSet& paths, const std::vector<int>& owners,
                          const Ranks& ranks);

} // namespace splinevtk
