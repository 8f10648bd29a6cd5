#include "PathDirection.h"

#include "engine/values/times/IsoTime.h"

#include <limits>

namespace spline::engine
{

bool pointBackwards(Span<const Vec3> tangents, Span<const Vec3> points)
{
  double sum = 0;
  double count = 0;
  for (std::size_t i = 0; i < points.size(); ++i)
  {
    if (const double cosine = cosineBetween(tangents[i], chordAround(points, i));
        std::isfinite(cosine))
    {
      sum += cosine;
      count += 1;
    }
  }
  return count > 1 && sum < -0.8 * count;
}

bool mostlyDecreases(Span<const double> parameters, Span<const Vec3> points)
{
  std::ptrdiff_t rises = 0;
  double previous = std::numeric_limits<double>::quiet_NaN();
  for (std::size_t i = 0; i < parameters.size(); ++i)
  {
    if (std::isfinite(parameters[i]) && isFinite(points[i]))
    {
      rises += (parameters[i] > previous ? 1 : 0) - (parameters[i] < previous ? 1 : 0);
      previous = parameters[i];
    }
  }
  return rises < 0;
}

void unwrapMidnights(Buffer<double>& seconds)
{
  double previous = -HUGE_VAL;
  double days = 0;
  for (double& time : seconds)
  {
    if (std::isfinite(time))
    {
      days += previous - time > secondsPerDay / 2.0 ? 1 : 0;
      previous = time;
      time += days * secondsPerDay;
    }
  }
}

} // namespace spline::engine
