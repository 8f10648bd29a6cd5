#pragma once

#include "Series.h"

// Outliers that show as jumps, however far a curve has followed them.
namespace spline::automatic
{

/// Rejects short runs of points that are reached by a jump and left by the jump back. A corner has
/// no jump, and a gap has no way back.
void rejectExcursions(Series& series);

/// Rejects the first or last few points if the path leaps sideways from them, as from a receiver's
/// first fixes.
void rejectStrayEnds(Series& series);

/// Finds smaller excursions, once there is a curve. Tells whether there were any.
bool rejectExcursions(Series& series, const Estimates& estimates);

/// Whether the steps to a run and back are far longer than all around them. That needs no curve,
/// which is too unsure between sparse points to tell.
bool isLeap(const Series& series, std::size_t first, std::size_t last);

/// For points with no noise to measure by: takes back all rejections but of plain spikes.
void keepOnlySpikes(Series& series);

} // namespace spline::automatic
