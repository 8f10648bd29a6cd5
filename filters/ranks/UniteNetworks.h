#pragma once

#include "../engine/paths/PathSet.h"
#include "Ranks.h"

namespace splinevtk
{

/// If paths of different ranks share a point, moves all that touch any other to one rank.
void uniteNetworks(spline::engine::PathSet& paths, const Ranks& ranks);

} // namespace splinevtk
