#pragma once

#include "Tour.h"

namespace spline::engine
{

/// Completes a partial tour by cheapest insertion: each node of `all` that `partial` lacks goes
/// where it adds the least length. `all` is an earlier order of all the nodes. A node is tried
/// beside its neighbour in that order, and beside its nearest neighbours in space. `partial` needs
/// at least two nodes. The result is closed if its ends meet.
Tour insertRemainingNodes(Span<const Node> partial, Span<const Node> all, Span<const Vec3> points,
                          const Neighbours& neighbours);

} // namespace spline::engine
