#pragma once

#include "Ellipsoid.h"

#include <spline/Fit.h>

// Draping makes a geographic curve follow the Earth's curvature. A spline in 3D between two distant
// cities passes underground. The draped curve has the same longitude and latitude as that spline,
// but its height is a separate spline through the heights of the points.
namespace spline::engine
{

/// Returns whether any segment is long enough to depart noticeably from the Earth's surface.
bool needsDraping(const Fit& fit, const Knots& knots);

/// Returns the draped curve and its corners. It has the same parameter as `fit`, but each long
/// segment is divided into several pieces. Also moves the breaks of `fit` to their draped heights
/// (those of a B-spline sink underground), so that deviations are measured from the right
/// positions.
Fit drape(Fit& fit, const Knots& knots, const FitOptions& options, const LocalFrame& frame);

} // namespace spline::engine
