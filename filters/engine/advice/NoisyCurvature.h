#pragma once

#include <spline/Span.h>
#include <spline/Vec3.h>

namespace spline::engine
{

/// Returns whether a path looks smooth although its discrete curvature changes erratically from
/// point to point. Noise and the facets of a mesh cause this, and the curvature of an interpolating
/// spline then shows the noise and not the shape.
bool hasNoisyCurvature(Span<const Vec3> points);

/// Returns whether smoothed points still have wiggles a few steps long, which account for most of
/// their turning. Such wiggles may be noise, as on a centerline, or shape, as on a coast.
bool isRough(Span<const Vec3> points);

} // namespace spline::engine
