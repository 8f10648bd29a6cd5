#pragma once

#include "Series.h"

namespace spline::automatic
{

/// Judges every point anew by its distance from the curve. Tells whether any verdict has changed.
bool reviewOutliers(Series& series, const Estimates& estimates);

} // namespace spline::automatic
