#pragma once

#include "Geodesics.h"

namespace spline::engine
{

/// The part of a curve from one of its points to the next. It is a chain of shortest paths.
struct SurfaceLeg
{
  /// The ends of those paths, from the leg's start to its end.
  std::vector<SurfacePoint> stations;
  std::vector<Stride> strides;
  /// The chords of all of the paths.
  std::vector<Chord> chords;
};

/// Returns the shortest path from each point to the next. A leg has no stride if there is no path.
std::vector<SurfaceLeg> shortestLegs(const Surface& surface,
                                     const std::vector<SurfacePoint>& points,
                                     const Execution& execution);

/// Returns whether a shortest path is too short to have a direction.
bool isNegligible(const Surface& surface, const SurfaceLeg& leg);

/// Bends shortest paths into a spline through their ends. Where a border is in its way, the spline
/// passes through points of the border too, so the result has more legs.
std::vector<SurfaceLeg> relaxToSpline(const Surface& surface, std::vector<SurfaceLeg> legs,
                                      bool closed, const Execution& execution);

} // namespace spline::engine
