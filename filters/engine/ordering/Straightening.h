#pragma once

#include "Way.h"

namespace spline::engine
{

/// The shortest way turns off where a curve crosses itself, and leaps to the next turn to avoid a
/// gap. This cuts a way at its sharp turns and joins the runs as they point. It leaves the way
/// alone unless that makes it straighter, and tells whether it has mended every corner.
bool straighten(Way& way, Span<const Vec3> points, const Neighbours& neighbours);

} // namespace spline::engine
