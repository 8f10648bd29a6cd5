#pragma once

#include "engine/tasks/Tasks.h"

// What the task for y(x) can do besides running.
namespace spline::engine
{

/// Returns the input's size, of which the default lengths are fractions.
double measureFunctionTask(const Blocks& input, const Options& options);

/// Returns a decision for every column, and fits nothing.
TaskOutput describeFunctionTask(const Blocks& input, const Options& options);

} // namespace spline::engine
