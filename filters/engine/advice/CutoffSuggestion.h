#pragma once

#include <spline/Knots.h>

namespace spline::engine
{

/// Returns a round CutoffLength that removes the wiggles of a rough path and keeps its shape. The
/// path has a parameter for each point if the parameterization is Array, and otherwise none.
double suggestCutoff(const Path& path);

} // namespace spline::engine
