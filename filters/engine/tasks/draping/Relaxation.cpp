// Rolling a surface on a plane, along a curve, prints the curve's development. It has the same
// lengths as the curve, and turns as much as the curve does within the surface. The spline on the
// surface is the curve whose development is a natural cubic spline.
//
// It is found by iteration. The present curve is developed, a spline is fitted in the plane, and
// each station walks on the surface by its offset from that spline. That is exact on a surface that
// unrolls, such as a cylinder. Elsewhere a long walk goes astray, so each step is limited to a
// trust radius, by fitting a smoothing spline that is also drawn to the present stations.
#include "Relaxation.h"

#include <spline/Angles.h>
#include <spline/Fit.h>

namespace spline::engine
{
namespace
{

/// The curve turns by about this much at each station.
constexpr double turnPerStation = 2 * degree;

/// The trust radius, as a fraction of a leg's length, and the factor by which each step shrinks it
/// after the first few. The radius must shrink, because a curve that passes a saddle vertex would
/// hop across it for ever.
constexpr double firstRadius = 0.1;
constexpr double shrinking = 0.8;
constexpr int fullSteps = 12;
constexpr int mostSteps = 40;
/// A leg has settled if it would move by less than this fraction of its length.
constexpr double settled = 1e-4;

/// For this many steps, the curve may hop over small holes that lie between it and the spline.
constexpr int hoppingSteps = 6;

/// A loop's development need not close, so it is continued by this many legs at either end. The
/// influence of an end falls by half or more at each leg.
constexpr std::size_t overlap = 16;

/// Gives each shortest path as many stations as the spline's turning there needs.
void placeStations(const Surface& surface, std::vector<MovingLeg>& legs, bool closed,
                   const Execution& execution)
{
  const Curve curve = fitDevelopment(legs, closed);
  // Eight stations follow any leg to 1% of its length, which is enough for a dense path.
  const double most = std::clamp(20000 / static_cast<double>(legs.size()), 8.0, 128.0);
  forEachLeg(surface, legs.size(), execution,
             [&](std::size_t i, GeodesicFinder& finder)
             {
               MovingLeg& leg = legs[i];
               // A leg that crosses many triangles may come to turn more than it first seems to.
               double count = std::min(16.0, static_cast<double>(leg.chords.size()) / 4);
               for (const double t : {leg.start, leg.start + leg.length})
               {
                 const double rate = norm(curve.derivative(t, 2)) / norm(curve.derivative(t));
                 count = std::max(count, rate * leg.length / turnPerStation);
               }
               SurfaceLeg divided{divide(surface, leg, std::ceil(std::min(count, most))), {}, {}};
               connect(divided, finder);
               leg.dampings.resize(divided.stations.size());
               static_cast<SurfaceLeg&>(leg) = std::move(divided);
             });
}

/// Walks a leg's stations by their steps. If a border is in the way, the leg stays where it is, and
/// gets the obstacle that holds it back the most. With `mayHop`, it first tries to get past.
void moveStations(const Surface& surface, MovingLeg& leg, bool mayHop, GeodesicFinder& finder)
{
  std::optional<SurfacePoint> obstacle;
  double worst = leg.tolerance;
  const auto noteObstacle = [&](const SurfacePoint& point, double depth)
  {
    obstacle = depth > worst ? point : obstacle;
    worst = std::max(worst, depth);
  };
  SurfaceLeg moved{leg.stations, {}, {}};
  for (std::size_t k = 1; k < leg.strides.size(); ++k)
  {
    const auto [reached, rest] = walk(surface, leg.stations[k], leg.steps[k]);
    moved.stations[k] = reached;
    noteObstacle(reached, norm(rest));
    if (mayHop && norm(rest) > leg.tolerance)
    {
      const Vec3 beyond = surface.position(reached) + rest;
      moved.stations[k] = surface.nearest(beyond, reached.triangle);
    }
  }
  connect(moved, finder);
  const bool isConnected = moved.strides.size() == leg.strides.size();
  // Two stations can also pass on either side of a corner, which catches the path between them.
  for (const Stride& stride : moved.strides)
  {
    noteObstacle(stride.corner, isConnected ? stride.detour : 0);
  }
  // A station that has hopped across more than a small hole leaves the leg torn or much longer.
  const bool isWhole = isConnected && totalLength(moved) < 1.5 * totalLength(leg);
  if (obstacle && !(mayHop && isWhole))
  {
    leg.obstacle = obstacle;
    return;
  }
  static_cast<SurfaceLeg&>(leg) = std::move(moved);
}

/// Sets the steps of the legs, with enough damping to keep each within the trust radius.
void planSteps(std::vector<MovingLeg>& legs, bool closed, double radius)
{
  // A damping of this size halves the step of a whole leg that is free to turn at its ends.
  constexpr double leastDamping = 100;
  for (MovingLeg& leg : legs)
  {
    for (double& damping : leg.dampings)
    {
      damping = damping > 2 * leastDamping ? damping / 2 : 0;
    }
  }
  bool isTooFar = true;
  for (int tries = 0; tries < 12 && isTooFar; ++tries)
  {
    fitDevelopment(legs, closed);
    isTooFar = false;
    for (MovingLeg& leg : legs)
    {
      for (std::size_t k = 0; k < leg.steps.size() && !leg.obstacle; ++k)
      {
        if (const double excess = lengthOf(leg.steps[k]) / (radius * leg.length); excess > 1)
        {
          leg.dampings[k] = std::min(2 * excess * std::max(leg.dampings[k], leastDamping), 1e15);
          isTooFar = true;
        }
      }
    }
  }
}

} // namespace

Curve fitDevelopment(std::vector<MovingLeg>& legs, bool closed)
{
  std::vector<Vec3> points;
  std::vector<double> parameters;
  std::vector<double> weights;
  std::vector<Axes> allAxes;
  Complex at = 0;
  Axes axes;
  double parameter = 0;
  std::size_t first = 0;
  const std::size_t extra = closed ? overlap : 0;
  for (std::size_t i = 0; i < legs.size() + 2 * extra; ++i)
  {
    MovingLeg& leg = legs[(i + extra * (legs.size() - 1)) % legs.size()];
    first = i == extra ? points.size() : first;
    leg.start = i < legs.size() + extra ? parameter : leg.start;
    // The bending energy of a given shape goes with the inverse cube of the leg's length.
    const double weight = 1 / (leg.length * leg.length * leg.length);
    const auto count = static_cast<double>(leg.strides.size());
    for (std::size_t k = i > 0 ? 1 : 0; k < leg.stations.size(); ++k)
    {
      at += k > 0 ? axes.toPlane(leg.strides[k - 1].offset) : 0;
      axes = k > 0 ? axes.toPlane(leg.strides[k - 1].axes) : axes;
      points.push_back({at.real(), at.imag(), 0});
      parameters.push_back(parameter + static_cast<double>(k) / count * leg.length);
      weights.push_back(weight * (k % leg.strides.size() == 0 ? 1e30 : leg.dampings[k] / count));
      allAxes.push_back(axes);
    }
    parameter += leg.length;
  }
  FitOptions options;
  options.type = CurveType::Smoothing;
  options.smoothingMode = SmoothingMode::Lambda;
  options.parameterization = Parameterization::Array;
  options.closure = Closure::Open;
  Curve curve = fit({points, parameters, weights}, options);

  std::size_t index = closed ? first - 1 : 0;
  for (MovingLeg& leg : legs)
  {
    leg.steps.assign(leg.stations.size(), 0);
    leg.longestStep = 0;
    leg.axes = allAxes[index];
    for (std::size_t k = 1; k < leg.strides.size(); ++k)
    {
      const Vec3 step = curve.value(parameters[index + k]) - points[index + k];
      leg.steps[k] = allAxes[index + k].toOwn({step.x, step.y});
      leg.longestStep = std::max(leg.longestStep, norm(step));
    }
    index += leg.strides.size();
  }
  return curve;
}

bool anyObstacle(const std::vector<MovingLeg>& legs)
{
  return std::any_of(legs.begin(), legs.end(),
                     [](const MovingLeg& leg) { return leg.obstacle.has_value(); });
}

void relax(const Surface& surface, std::vector<MovingLeg>& legs, bool closed, bool isLast,
           const Execution& execution)
{
  placeStations(surface, legs, closed, execution);
  const auto moves = [](const MovingLeg& leg)
  {
    const auto isCaught = [&](const Stride& stride) { return stride.detour > leg.tolerance; };
    return !leg.obstacle && (leg.longestStep > settled * leg.length ||
                             std::any_of(leg.strides.begin(), leg.strides.end(), isCaught));
  };
  for (int step = 0; step < mostSteps; ++step)
  {
    planSteps(legs, closed, firstRadius * std::pow(shrinking, std::max(step - fullSteps, 0)));
    if (std::none_of(legs.begin(), legs.end(), moves) ||
        (!isLast && step == hoppingSteps + 1 && anyObstacle(legs)))
    {
      return;
    }
    forEachLeg(surface, legs.size(), execution,
               [&](std::size_t i, GeodesicFinder& finder)
               {
                 if (moves(legs[i]))
                 {
                   moveStations(surface, legs[i], step < hoppingSteps, finder);
                 }
               });
  }
}

} // namespace spline::engine
