#pragma once

#include "Series.h"

namespace spline::automatic
{

/// Adds the corners and cusps that stand so far out of the noise that they cannot be part of it.
void addKinks(Series& series);

} // namespace spline::automatic
