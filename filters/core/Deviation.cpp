#include "Deviation.h"

namespace spline
{
namespace
{

double distanceToSegment(const Segment& segment, const Vec3& point)
{
  const Vec3 target = point - segment.a;
  const auto distance = [&](double u) { return norm(segment.offset(u) - target); };
  double best = 0;
  double nearest = distance(0);
  const auto consider = [&](double u)
  {
    const double length = u >= 0 && u <= 1 ? distance(u) : HUGE_VAL;
    if (length < nearest)
    {
      nearest = length;
      best = u;
    }
  };
  for (int i = 1; i <= 8; ++i)
  {
    consider(i / 8.0);
  }
  for (int halving = 4; halving < 28; ++halving)
  {
    const double centre = best;
    consider(centre - std::ldexp(1.0, -halving));
    consider(centre + std::ldexp(1.0, -halving));
  }
  return nearest;
}

double distanceNearKnot(const Fit& fit, std::size_t knot, const Vec3& point)
{
  const auto count = static_cast<std::ptrdiff_t>(fit.curve.segmentCount());
  const auto joint = static_cast<std::ptrdiff_t>(knot) + fit.segmentShift();
  double nearest = HUGE_VAL;
  for (std::ptrdiff_t i = joint - 2; i < joint + 2; ++i)
  {
    const std::ptrdiff_t segment = fit.curve.closed() ? (i + 2 * count) % count : i;
    if (segment >= 0 && segment < count)
    {
      nearest = std::min(nearest, distanceToSegment(fit.curve.segments()[segment], point));
    }
  }
  return nearest;
}

} // namespace

double deviationOf(const Vec3& point, std::size_t knot, const FitOptions& options, const Fit& fit)
{
  if (options.type == CurveType::BSpline)
  {
    return distanceNearKnot(fit, knot, point);
  }
  const Curve& curve = fit.curve;
  return norm(point - (knot < curve.segmentCount() ? curve.segments()[knot].a : curve.endPoint()));
}

Deviation measureDeviation(const Knots& knots, const FitOptions& options, const Fit& fit)
{
  return measureDeviation(knots, [&](std::size_t knot, const Vec3& point)
                          { return deviationOf(point, knot, options, fit); });
}

} // namespace spline
