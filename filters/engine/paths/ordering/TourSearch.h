#pragma once

#include "Tour.h"

#include <spline/Options.h>

namespace spline::engine
{

/// The tour that was found, and the reasons to distrust it.
struct TourSearch
{
  Tour tour;
  /// The points do not lie along one curve: they fill an area, branch, or need a long jump.
  bool isNoCurve = false;
  /// The points scatter so widely about their curve that a line through them in order zigzags.
  bool isNoisyCloud = false;
};

/// Finds the order of three or more distinct points along the curve that they lie on.
/// Points that are exact, or nearly so, get a short travelling salesman tour: the order of their
/// minimum spanning tree, improved by local search and then led straight through the curve's
/// self-crossings. A noisy cloud is instead sorted along its principal curve.
/// The thresholds in this folder are heuristics. Each comment says what its threshold separates,
/// but the exact values are not derived from theory.
TourSearch findTour(Span<const Vec3> points, Closure closure, const Executor& executor);

} // namespace spline::engine
