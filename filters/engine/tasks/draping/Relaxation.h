#pragma once

#include "SurfaceLegs.h"

#include <spline/Curve.h>

#include <climits>

namespace spline::engine
{

/// A leg while it is being relaxed.
struct MovingLeg : SurfaceLeg
{
  /// The length of its shortest path, which is the step of the spline's parameter.
  double length = 0;
  /// How far a border may hold it back unnoticed.
  double tolerance = 0;
  /// If its start is a point of a border, that point may be released after this round.
  int heldUntil = INT_MAX;
  /// How strongly the fit is drawn to each present station.
  std::vector<double> dampings{};
  /// The spline's parameter at its start, and the axes of its first triangle in the development.
  double start = 0;
  Axes axes{};
  /// The walk that would take each station to the spline.
  std::vector<Complex> steps{};
  double longestStep = 0;
  std::optional<SurfacePoint> obstacle{};
};

/// Develops the legs, fits a spline in the plane, and sets their steps to it.
Curve fitDevelopment(std::vector<MovingLeg>& legs, bool closed);

bool anyObstacle(const std::vector<MovingLeg>& legs);

/// Moves the legs until they settle. Unless it `isLast`, it gives up once the obstacles are known.
void relax(const Surface& surface, std::vector<MovingLeg>& legs, bool closed, bool isLast,
           const Execution& execution);

} // namespace spline::engine
