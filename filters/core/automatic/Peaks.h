#pragma once

#include "Series.h"

namespace spline::automatic
{

/// Finds the narrow peaks that stand far out of the noise. Unlike outliers they have flanks, and
/// unlike wider ones they are too few points for the model to follow.
void sparePeaks(Series& series);

/// What was rejected right beside a peak is its tail.
void spareTails(Series& series);

/// Steps that were found along the baseline are too short for the way up and down.
void makeRoomForPeaks(Series& series);

} // namespace spline::automatic
