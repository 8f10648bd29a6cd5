#pragma once

#include "Pipeline.h"
#include "engine/tasks/Tasks.h"

// What the two curve tasks can do besides running.
namespace spline::engine
{

/// Returns the input's size, of which the default lengths are fractions.
double measureCurveTask(const Blocks& input, const Options& options, const Execution& execution);

/// Returns a decision for every column, and fits nothing.
TaskOutput describeCurveTask(const Blocks& input, const Options& options,
                             const Execution& execution);

/// Fills `fitted` with the curves as polynomials. The output's blocks are those of fitCurves().
TaskOutput fitCurveTask(const Blocks& input, const Options& options, Execution& execution,
                        std::vector<FittedCurve>& fitted);

} // namespace spline::engine
