#pragma once

#include "engine/support/reporting/Warning.h"

#include <spline/Fit.h>

namespace spline::engine
{

/// Returns warnings where the spline through a loft's section is probably not the shape that the
/// user drew: a corner was rounded, or a straight side bulges. `number` names the section.
std::vector<Warning> examineSection(const Knots& knots, const FitOptions& options, const Fit& fit,
                                    double radius, std::size_t number);

} // namespace spline::engine
