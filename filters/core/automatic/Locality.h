#pragma once

#include "Series.h"

// Lets the noise, and how freely the curve bends, vary along the path.
namespace spline::automatic
{

/// Weighs each point by the noise around it, if that varies by more than chance. Tells if it does.
bool followNoise(Series& series, const Estimates& estimates);

/// Frees the curve where it has changed more than the model expects, and stiffens it where less.
void followShape(Series& series, const Model& model, const Estimates& estimates);

} // namespace spline::automatic
