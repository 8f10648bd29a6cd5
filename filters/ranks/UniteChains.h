#pragma once

#include "../adapters/Arrays.h"
#include "Ranks.h"
#include "engine/paths/lines/Chains.h"

namespace splinevtk
{

/// Finds which line ends are joined, with the same result as in a single process. A chain of joined
/// lines that spans several ranks is moved to the rank that has its largest piece. Returns the end
/// pairs of the lines that this rank then holds, or an empty list if no rank has a line that may be
/// joined.
engine::EndPairs uniteChains(engine::PathSet& lines, engine::JoinMode mode,
                             const engine::Execution& execution, const Ranks& ranks);

} // namespace splinevtk
