#pragma once

#include "../Executor.h"
#include "Regression.h"

// Where a least-squares spline's joints go. No fast method finds the very best places, so they are
// added or spread to where the error is, and then polished.
namespace spline::compact
{

/// With so many arcs the curve passes through every reading.
std::size_t mostArcs(const Readings& readings);

/// Few joints with which no reading lies farther than `bound`, or all that there is room for.
Joints placeWithin(const Readings& readings, double bound, const Executor& executor);

/// The joints of so many arcs, or of the nearest number possible, with a small sum of squares.
Joints placeCounted(const Readings& readings, std::size_t arcs, const Executor& executor);

} // namespace spline::compact
