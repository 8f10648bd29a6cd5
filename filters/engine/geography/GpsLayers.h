#pragma once

#include "../paths/PathSet.h"
#include "../running/Report.h"

namespace spline::engine
{

/// Knows the blocks that GDAL reads from GPX and KML by their arrays, and marks them as in degrees.
///
/// A GPX file has each track twice: as flat lines, and as points with their heights and times. The
/// paths are made of the points, and the lines and the waypoints are dropped.
void adoptGpsLayers(std::vector<PathSet>& blocks, Report& report);

} // namespace spline::engine
