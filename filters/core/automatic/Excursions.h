#pragma once

#include "Series.h"

// Outliers that show before there is any curve.
namespace spline::automatic
{

/// Rejects short runs of points that are reached by a jump and left by the jump back. A corner has
/// no jump, and a gap has no way back.
void rejectExcursions(Series& series);

/// For points with no noise to measure by: takes back all rejections but of plain spikes.
void keepOnlySpikes(Series& series);

} // namespace spline::automatic
