#pragma once

#include "engine/support/options/Option.h"

namespace spline::c
{

/// Returns the task's option table in the format that spline_curves_options() documents.
std::string optionsAsJson(engine::Task task);

} // namespace spline::c
