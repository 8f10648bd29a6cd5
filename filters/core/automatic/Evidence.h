#pragma once

#include "../Executor.h"
#include "Lanes.h"
#include "Nodes.h"

#include <array>

namespace spline::automatic
{

using Models = std::array<Model, laneCount>;

/// Sets the evidence and the variance of models of one order, side by side in one sweep. A long
/// series is judged by some stretches of it, which are the same for all models up to `longest`
/// reach.
void weigh(Models& models, Span<const Node> nodes, Span<const Vec3> tangents, double longest,
           const Executor& executor);

} // namespace spline::automatic
