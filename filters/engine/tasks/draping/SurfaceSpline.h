#pragma once

#include "SurfaceLegs.h"

namespace spline::engine
{

/// Bends shortest paths into a spline through their ends. Where a border is in its way, the spline
/// passes through points of the border too, so the result has more legs.
std::vector<SurfaceLeg> relaxToSpline(const Surface& surface, std::vector<SurfaceLeg> legs,
                                      bool closed, const Execution& execution);

} // namespace spline::engine
