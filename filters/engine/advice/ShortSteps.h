#pragma once

#include "ShapeProblem.h"

#include <spline/Fit.h>

namespace spline::engine
{

/// Finds the steps in [first, last) that are tiny and point aside. Under a chord-length parameter,
/// the curve takes the direction of such a step at full speed, and so bulges on the steps around
/// it.
void findNearDuplicates(const Knots& knots, const FitOptions& options, const Fit& fit,
                        std::size_t first, std::size_t last, ShapeProblems& problems);

} // namespace spline::engine
