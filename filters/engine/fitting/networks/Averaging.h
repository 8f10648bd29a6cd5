#pragma once

#include "Topology.h"

namespace spline::engine::networks
{

/// Moves the source of each shared stretch halfway to the member that will copy it, near the places
/// where the two part. Smoothing bends each curve towards its own branch well before a fork, so the
/// source would otherwise leave the whole turn to the other member.
void averageBeforeForks(Topology& topology, const FitOptions& options);

} // namespace spline::engine::networks
