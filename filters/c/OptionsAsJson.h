#pragma once

#include "../engine/options/Option.h"

namespace spline::c
{

std::string optionsAsJson(engine::Task task);

} // namespace spline::c
