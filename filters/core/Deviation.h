#pragma once

#include "Fit.h"

namespace spline
{

/// How far a path's points lie from its curve. Outliers and points with no weight do not count.
struct Deviation
{
  double maximum = 0;
  double rms = 0;
};

/// The deviation by the measure distance(knot, point), for each point that a knot stands for.
template <class Distance>
Deviation measureDeviation(const Knots& knots, const Distance& distance)
{
  const Path& path = knots.path();
  double maximum = 0;
  double squares = 0; // in units of the maximum, which keeps them from overflowing
  double count = 0;
  for (std::size_t knot = 0; knot < knots.size() - (knots.closed() ? 1 : 0); ++knot)
  {
    for (std::size_t which = 0; which < knots.memberCount(knot); ++which)
    {
      const std::size_t point = knots.member(knot, which);
      if ((!path.weights.empty() && path.weights[point] == 0) ||
          (!knots.weights().empty() && knots.weights()[knot] == 0))
      {
        continue;
      }
      const double length = distance(knot, path.points[point]);
      if (length > maximum)
      {
        squares = 1 + squares * (maximum / length) * (maximum / length);
        maximum = length;
      }
      else if (length > 0)
      {
        squares += (length / maximum) * (length / maximum);
      }
      count += 1;
    }
  }
  return {maximum, count > 0 ? maximum * std::sqrt(squares / count) : 0};
}

/// The distance of one of a knot's points from the curve at its parameter. A B-spline has no such
/// parameter, so there it is the distance from the nearest point of the segments around it.
double deviationOf(const Vec3& point, std::size_t knot, const FitOptions& options, const Fit& fit);

Deviation measureDeviation(const Knots& knots, const FitOptions& options, const Fit& fit);

} // namespace spline
