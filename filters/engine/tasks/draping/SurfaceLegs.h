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

double totalLength(const SurfaceLeg& leg);

/// Finds the paths between a leg's stations.
void connect(SurfaceLeg& leg, GeodesicFinder& finder);

/// Returns the stations that divide a shortest path into `count` equal parts.
std::vector<SurfacePoint> divide(const Surface& surface, const SurfaceLeg& leg, std::size_t count);

/// Calls work(index, finder) for each of `count` legs, on all threads.
template <class Work>
void forEachLeg(const Surface& surface, std::size_t count, const Execution& execution,
                const Work& work)
{
  forEachBlock(execution.executor(), count, count / 32 + 1,
               [&](std::size_t first, std::size_t last)
               {
                 GeodesicFinder finder(surface);
                 for (std::size_t i = first; i < last; ++i)
                 {
                   execution.checkAbortInLoop();
                   work(i, finder);
                 }
               });
}

} // namespace spline::engine
