#pragma once

#include <spline/Fit.h>

namespace spline
{

/// Removes the wiggles that are shorter than FitOptions::cutoffLength. The caller must set the
/// fit's corners. This sets the whole curve, with its breaks, and divides long steps into several
/// segments. Unless the parameter is an array, the knots' parameters become the smoothed lengths.
void fitWithCutoff(Knots& knots, const FitOptions& options, const Executor& executor, Fit& fit);

} // namespace spline
