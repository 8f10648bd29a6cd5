#pragma once

#include "ShapeProblem.h"

#include <spline/Fit.h>

namespace spline::engine
{

/// Looks for signs that the curve fitted to a path is not the one that the user wanted: spikes,
/// jumps, misplaced ends and overshoots (LongSteps.h), bulges (ShortSteps.h) and rounded corners
/// (RoundedCorners.h). It takes a few operations per knot, and never changes the fit.
///
/// The thresholds of the checks in this folder are heuristics, and are not derived from a model.
/// They separate faults from what random walks, slices of meshes and real roads normally have.
ShapeProblems examineCurve(const Knots& knots, const FitOptions& options, const Fit& fit,
                           const ShapeContext& context, const Executor& executor);

} // namespace spline::engine
