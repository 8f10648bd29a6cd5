#pragma once

#include "Series.h"

// How far along its curve each point lies, where no parameter says so.
namespace spline::automatic
{

/// The share of the residuals along the curve that noise, as seen across it, does not explain.
double unexplainedShare(const Series& series, const Estimates& estimates);

/// Whether even steps may not do: the points stray more along the curve than across it, or it
/// changes its speed.
bool progressIsUneven(const Series& series, const Estimates& estimates);

/// Sets the steps to the chords between the points that count, and the tangents to their direction.
void stepByChords(Series& series);

/// Sets the steps to the curve's length between the points' feet on it, as far as those differ from
/// where the points are now by more than noise. Sets the tangents too.
void stepByFeet(Series& series, const Estimates& estimates);

} // namespace spline::automatic
