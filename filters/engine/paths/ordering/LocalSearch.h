#pragma once

#include "Neighbours.h"

namespace spline::engine
{

/// Shortens an open or closed tour through all the points by local search, with 2-opt and Or-opt
/// moves between near neighbours. A short tour follows an outline even into a sharp corner, where
/// each point's nearest neighbour lies on the opposite side.
std::vector<Node> shortenTour(std::vector<Node> tour, bool closed, Span<const Vec3> points,
                              const Neighbours& neighbours);

} // namespace spline::engine
