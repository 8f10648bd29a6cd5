#pragma once

#include "engine/paths/lines/PathSet.h"
#include "engine/support/execution/Execution.h"
#include "engine/support/reporting/Report.h"

namespace spline::engine
{

/// Puts each path's points in order along the curve that they lie on, for PointOrder Along Curve.
/// The input order has no effect on the result. Under Closure Automatic, a path that is a closed
/// loop repeats its first point at its end. Points that are not finite go last. An order that may
/// be wrong is reported as a warning.
void orderAlongCurves(PathSet& paths, const CurveSettings& settings, const Execution& execution,
                      Report& report);

} // namespace spline::engine
