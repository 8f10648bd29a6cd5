#pragma once

#include "../paths/PathSet.h"
#include "../running/Execution.h"
#include "../running/Report.h"

namespace spline::engine
{

/// Puts each path's points in order along the curve that they lie on. The order that they came in
/// has no effect. Under Closure Automatic, a path that is a ring ends on its first point again.
void orderAlongCurves(PathSet& paths, const CurveSettings& settings, const Execution& execution,
                      Report& report);

} // namespace spline::engine
