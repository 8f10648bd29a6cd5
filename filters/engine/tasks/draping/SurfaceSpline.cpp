// An active-set method keeps the spline on the surface. Each round relaxes the curve, adds a point
// of each border that is in its way, and releases the points that it no longer leans on.
#include "SurfaceSpline.h"

#include "Relaxation.h"

#include <spline/Angles.h>

namespace spline::engine
{
namespace
{

/// A border that holds the curve back by this fraction of a leg's length becomes one of its points.
/// Each round adds at most one such point to a leg.
constexpr double obstructed = 1e-3;
constexpr int mostRounds = 24;

/// Appends a shortest path to `legs`, in two parts if it has an obstacle. `corners` holds the
/// corners that have been used so far.
void addSplit(const Surface& surface, const MovingLeg& leg,
              const std::optional<SurfacePoint>& obstacle, int round, const Execution& execution,
              std::vector<Vec3>& corners, std::vector<MovingLeg>& legs)
{
  if (obstacle)
  {
    // A spline that passes through the corners of a hole clears its walls, so corners come first.
    const bool isCorner = leg.strides[0].detour > leg.tolerance;
    const SurfacePoint& via = isCorner ? leg.strides[0].corner : *obstacle;
    // A corner that comes back is held for longer, or two corners could take turns for ever.
    const bool isBack = std::count(corners.begin(), corners.end(), surface.position(via)) > 0;
    if (isCorner)
    {
      corners.push_back(surface.position(via));
    }
    const std::vector<SurfaceLeg> parts =
        shortestLegs(surface, {leg.stations[0], via, leg.stations[1]}, execution);
    if (!isNegligible(surface, parts[0]) && !isNegligible(surface, parts[1]))
    {
      legs.push_back({parts[0], parts[0].strides[0].length, leg.tolerance, leg.heldUntil});
      legs.push_back(
          {parts[1], parts[1].strides[0].length, leg.tolerance, isBack ? round + 3 : round});
      return;
    }
  }
  legs.push_back(leg);
}

/// Returns whether the spline would move away from the border, if the start of `leg` let it go.
bool pullsAway(const Surface& surface, const Curve& curve, const MovingLeg& before,
               const MovingLeg& leg)
{
  // The bending energy falls if the point moves against the jump of the third derivative.
  const Vec3 pull = curve.derivative(leg.start - before.length / 2, 3) -
                    curve.derivative(leg.start + leg.length / 2, 3);
  const Vec3 tangent = unit(curve.derivative(leg.start));
  const double side = cross(tangent, pull).z > 0 ? 1 : -1;
  // Short walks in all directions show on which side the border lies.
  const auto isBlocked = [&](double angle)
  {
    const Complex step = Complex(tangent.x, tangent.y) * std::polar(leg.tolerance, angle);
    return norm(walk(surface, leg.stations[0], leg.axes.toOwn(step)).rest) > leg.tolerance / 2;
  };
  int balance = 0;
  for (int angle = 5; angle < 180; angle += 10)
  {
    balance += isBlocked(-side * angle * degree) - isBlocked(side * angle * degree);
  }
  return balance > 0;
}

/// Joins the shortest paths at the points of a border that the spline no longer leans on.
/// Returns whether there was one.
bool releaseBorderPoints(const Surface& surface, std::vector<MovingLeg>& legs, bool closed,
                         int round, const Execution& execution)
{
  const auto mayGo = [&](const MovingLeg& leg) { return leg.heldUntil < round; };
  if (std::none_of(legs.begin(), legs.end(), mayGo))
  {
    return false;
  }
  const Curve curve = fitDevelopment(legs, closed);
  std::vector<MovingLeg> kept;
  for (std::size_t i = 0; i < legs.size(); ++i)
  {
    const MovingLeg& leg = kept.emplace_back(legs[i]);
    if (i + 1 < legs.size() && mayGo(legs[i + 1]) && pullsAway(surface, curve, leg, legs[i + 1]))
    {
      const SurfaceLeg joined =
          shortestLegs(surface, {leg.stations[0], legs[i + 1].stations[1]}, execution)[0];
      if (!isNegligible(surface, joined))
      {
        kept.back() = {joined, joined.strides[0].length, leg.tolerance, leg.heldUntil};
        ++i;
      }
    }
  }
  std::swap(legs, kept);
  return legs.size() < kept.size();
}

} // namespace

std::vector<SurfaceLeg> relaxToSpline(const Surface& surface, std::vector<SurfaceLeg> legs,
                                      bool closed, const Execution& execution)
{
  std::vector<MovingLeg> shortest;
  for (SurfaceLeg& leg : legs)
  {
    const double length = leg.strides[0].length;
    shortest.push_back({std::move(leg), length, obstructed * length});
  }
  std::vector<MovingLeg> relaxed;
  std::vector<Vec3> corners;
  bool isLast = false;
  for (int round = 1;; ++round)
  {
    relaxed = shortest;
    relax(surface, relaxed, closed, isLast, execution);
    if (isLast)
    {
      break;
    }
    const bool isObstructed = anyObstacle(relaxed);
    if (isObstructed)
    {
      std::vector<MovingLeg> split;
      for (std::size_t i = 0; i < relaxed.size(); ++i)
      {
        addSplit(surface, shortest[i], relaxed[i].obstacle, round, execution, corners, split);
      }
      shortest = std::move(split);
    }
    const bool hasAdded = shortest.size() > relaxed.size();
    const bool hasReleased = releaseBorderPoints(surface, shortest, closed, round, execution);
    if (!hasReleased && !isObstructed)
    {
      break;
    }
    isLast = !(hasAdded || hasReleased) || round == mostRounds;
  }
  // A leg that is still obstructed may be caught on a hole, so its shortest path replaces it.
  legs.clear();
  for (std::size_t i = 0; i < relaxed.size(); ++i)
  {
    legs.push_back(std::move(relaxed[i].obstacle ? shortest[i] : relaxed[i]));
  }
  return legs;
}

} // namespace spline::engine
