#include <spline/Deviation.h>

#include "../support/SampleVectors.h"

namespace spline
{
namespace
{

/// The number of evenly spaced points at which a segment is evaluated to start the search.
constexpr std::size_t probes = vectorWidth;

/// Returns the least squared distance of a cubic from the origin near the probe at `u`, or `square`
/// if that is less. It uses Newton's method, safeguarded by bisection.
double refine(const Segment& cubic, double u, double square)
{
  double low = std::max(u - 1.0 / probes, 0.0);
  double high = std::min(u + 1.0 / probes, 1.0);
  for (int iteration = 0; iteration < 40; ++iteration)
  {
    const Vec3 position = cubic.value(u);
    const Vec3 velocity = cubic.first(u);
    const double slope = dot(position, velocity);
    const double convexity = dot(velocity, velocity) + dot(position, cubic.second(u));
    square = std::min(square, dot(position, position));
    (slope > 0 ? high : low) = u;
    // The search stops when the bracket is tiny, or when another Newton step could reduce the
    // squared distance only by a negligible amount.
    if (high - low < 1e-9 ||
        (convexity > 0 && slope * slope <= 1e-14 * convexity * square + 1e-32 * convexity))
    {
      break;
    }
    const double next = u - slope / convexity;
    // If the minimum is at an end of the segment, the search can stop, because the caller has
    // already measured both ends.
    if (convexity > 0 && ((next <= 0 && low == 0 && dot(cubic.a, cubic.b) >= 0) ||
                          (next >= 1 && high == 1 && dot(cubic.value(1), cubic.first(1)) <= 0)))
    {
      break;
    }
    u = next > low && next < high ? next : 0.5 * (low + high);
  }
  return square;
}

/// Returns the distance from `point` to the four B-spline segments that a knot influences.
double distanceNearKnot(const Fit& fit, std::size_t knot, const Vec3& point)
{
  const auto count = static_cast<std::ptrdiff_t>(fit.curve.segmentCount());
  const auto knotBreak = static_cast<std::ptrdiff_t>(knot) + fit.segmentShift();
  double nearest = HUGE_VAL;
  // The two segments that meet at the knot come first. They usually hold the nearest point, and the
  // bound below then skips the other two.
  for (const std::ptrdiff_t i : {knotBreak, knotBreak - 1, knotBreak + 1, knotBreak - 2})
  {
    const bool inside = i >= 0 && i < count;
    if (!inside && !fit.curve.closed())
    {
      continue;
    }
    const Segment& segment = fit.curve.segments()[inside ? i : (i + 2 * count) % count];
    // Lengths are divided by this unit so that their squares cannot overflow.
    const double unit =
        std::max(segment.size() + sumAbs(segment.a - point), std::numeric_limits<double>::min());
    const double inverseUnit = 1 / unit;
    const Segment cubic{inverseUnit * (segment.a - point), inverseUnit * segment.b,
                        inverseUnit * segment.c, inverseUnit * segment.d};
    double squares[probes];
    SPLINE_INDEPENDENT
    for (std::size_t probe = 0; probe < probes; ++probe)
    {
      const Vec3 position = cubic.value((laneNumbers[probe] + 0.5) / probes);
      squares[probe] = dot(position, position);
    }
    const double* best = std::min_element(squares, squares + probes);
    // Every point of the segment is within this distance of a probe.
    const double probeRadius =
        (sumAbs(cubic.b) + 2 * sumAbs(cubic.c) + 3 * sumAbs(cubic.d)) * (0.5 / probes);
    if (std::sqrt(*best) - probeRadius < nearest * inverseUnit)
    {
      const Vec3 end = cubic.value(1);
      const double atEnds = std::min(dot(cubic.a, cubic.a), dot(end, end));
      const double u = (static_cast<double>(best - squares) + 0.5) / probes;
      nearest = std::min(nearest, unit * std::sqrt(refine(cubic, u, atEnds)));
    }
  }
  return nearest;
}

} // namespace

double deviationOf(const Vec3& point, std::size_t knot, const FitOptions& options, const Fit& fit)
{
  if (options.type == CurveType::BSpline)
  {
    return vectorized<distanceNearKnot>(fit, knot, point);
  }
  const Curve& curve = fit.curve;
  const std::size_t i = fit.breakOf(knot);
  return norm(point - (i < curve.segmentCount() ? curve.segments()[i].a : curve.endPoint()));
}

Deviation measureDeviation(const Knots& knots, const FitOptions& options, const Fit& fit,
                           const Executor& executor)
{
  return measureDeviation(
      knots,
      [&](std::size_t knot, const Vec3& point) { return deviationOf(point, knot, options, fit); },
      executor);
}

} // namespace spline
