#pragma once

#include "Ranks.h"
#include "engine/paths/lines/PathSet.h"

namespace splinevtk
{

/// Brings paths that touch onto one rank, so that they can be fitted as a network. If any two paths
/// on different ranks share a point, every path that shares a point with another moves to the rank
/// with the most points. Otherwise nothing moves.
void uniteNetworks(spline::engine::PathSet& paths, const Ranks& ranks);

} // namespace splinevtk
