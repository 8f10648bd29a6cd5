#pragma once

#include "Way.h"

namespace spline::engine
{

/// The way along `row` that also takes in the other nodes of `all`, each where it is least out of
/// the way. `all` is an earlier order of them, which says where else to look. The way is closed if
/// its ends meet.
Way thread(Span<const Node> row, Span<const Node> all, Span<const Vec3> points,
           const Neighbours& neighbours);

} // namespace spline::engine
