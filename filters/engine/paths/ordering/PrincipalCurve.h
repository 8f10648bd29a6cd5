#pragma once

#include "Tour.h"

#include <optional>

namespace spline::engine
{

/// Orders a cloud of points whose scatter about their curve exceeds their spacing. It estimates the
/// principal curve, a smooth line through the middle of the cloud, and sorts the points by the arc
/// length of their projections onto that line. Returns nothing if the points form a curve at no
/// scale.
std::optional<Tour> orderAlongPrincipalCurve(Span<const Vec3> points, const Neighbours& neighbours,
                                             const Executor& executor);

} // namespace spline::engine
