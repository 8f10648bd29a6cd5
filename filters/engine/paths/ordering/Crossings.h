#pragma once

#include "Tour.h"

namespace spline::engine
{

/// Repairs the false corners of a shortest tour. Such a tour turns aside where the curve crosses
/// itself, and may jump to a neighbouring winding to avoid a gap in the points. This function cuts
/// the tour at its sharp turns, and reconnects the pieces so that each continues in its own
/// direction. It keeps the result only if that is clearly straighter, and sets tour.ambiguity if a
/// corner remains in a longer tour. Returns whether the tour was changed and has no corner left.
bool straightenCrossings(Tour& tour, Span<const Vec3> points, const Neighbours& neighbours);

} // namespace spline::engine
