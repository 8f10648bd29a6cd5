#pragma once

#include <spline/Buffer.h>
#include <spline/Span.h>
#include <spline/Vec3.h>

#include <algorithm>

// Decides which way one path's tangents, parameter and times run. These decisions are made as each
// path is loaded, because a path may still be split after the input has been interpreted.
namespace spline::engine
{

/// Returns the chord from point i - 1 to point i + 1. At an end of the path it is one-sided.
inline Vec3 chordAround(Span<const Vec3> points, std::size_t i)
{
  return points[std::min(i + 1, points.size() - 1)] - points[i > 0 ? i - 1 : 0];
}

/// Returns the cosine of the angle between two vectors, or NaN if either is zero or not finite.
inline double cosineBetween(const Vec3& a, const Vec3& b)
{
  return dot(unit(a), unit(b));
}

/// Returns whether the tangents consistently point against the order of the points, as the
/// velocities do on a streamline that was integrated upstream.
bool pointBackwards(Span<const Vec3> tangents, Span<const Vec3> points);

/// Returns whether the parameter decreases in more steps than it increases. Taking the majority
/// lets a later error about a non-monotonic parameter name the point that is out of order.
bool mostlyDecreases(Span<const double> parameters, Span<const Vec3> points);

/// Makes times of day continuous. A step back of more than half a day is taken to cross midnight,
/// and adds a day to all later times.
void unwrapMidnights(Buffer<double>& seconds);

} // namespace spline::engine
