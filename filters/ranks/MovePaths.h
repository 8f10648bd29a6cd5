#pragma once

#include "../adapters/Arrays.h"
#include "../engine/paths/PathSet.h"
#include "Ranks.h"

namespace splinevtk
{

/// The paths of all parts, one part after the other.
engine::PathSet concatenate(const std::vector<engine::PathSet>& parts);

/// Sends each path, with its points and arrays, to its owner. Those that arrive here come in the
/// order of their ranks, and from each rank in the order that they had there.
engine::PathSet movePaths(const engine::PathSet& paths, const std::vector<int>& owners,
                          const Ranks& ranks);

} // namespace splinevtk
