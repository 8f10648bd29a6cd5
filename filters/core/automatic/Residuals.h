#pragma once

#include "Series.h"

// Checks that what a model has taken out of the points is like the noise that it assumes.
namespace spline::automatic
{

/// The root mean square of the displacements of the points that count.
double meanDisplacement(const Series& series, const Estimates& estimates);

/// Between each displacement and the next. It is below zero if they are white noise.
double serialCorrelation(const Series& series, const Estimates& estimates);

/// The mean squared displacement over the points' own variance.
double removedShare(const Series& series, const Estimates& estimates);

/// Whether the displacements swing to and fro in step, or come again after a while.
bool arePeriodic(const Series& series, const Estimates& estimates);

/// It is 1 if all displacements are of one size, and at most 3 for normal noise.
double kurtosis(const Series& series, const Estimates& estimates);

/// Whether no eighth of the path has far greater displacements, for their weights, than most.
bool isSteady(const Series& series, const Estimates& estimates);

} // namespace spline::automatic
