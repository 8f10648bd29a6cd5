#pragma once

#include "Way.h"

#include <spline/Options.h>

namespace spline::engine
{

struct Finding
{
  Way way;
  /// They fill an area, branch or leap.
  bool isNoCurve = false;
  /// They lie so far about their curve that the way zigzags.
  bool scatters = false;
};

/// The way along three or more distinct points.
Finding findWay(Span<const Vec3> points, Closure closure, const Executor& executor);

} // namespace spline::engine
