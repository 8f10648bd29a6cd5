#include "Regression.h"

namespace spline::least_squares
{

Span<const Observations::Observation> Regression::observationsOf(std::size_t interval) const
{
  const bool takesEnd = !periodic_ && interval + 2 == breakpoints_.size();
  return {&observations_[breakpoints_[interval]],
          static_cast<std::size_t>(breakpoints_[interval + 1] - breakpoints_[interval] +
                                   (takesEnd ? 1 : 0))};
}

double Regression::widthOf(std::size_t interval) const
{
  return anchored_[interval + 1].time - anchored_[interval].time;
}

IntervalSums Regression::sumInterval(std::size_t interval) const
{
  const Span<const Observations::Observation> own = observationsOf(interval);
  const double perWidth = 1 / widthOf(interval);
  IntervalSums sums;
  for (const Observations::Observation& observation : own)
  {
    sums.add((observation.time - own.front().time) * perWidth, observation.weight,
             observation.point - own.front().point);
  }
  return sums;
}

Regression::Interval Regression::evaluateInterval(std::size_t interval) const
{
  const Span<const Observations::Observation> own = observationsOf(interval);
  const Segment cubic = equations_.cubicOn(interval);
  const double perWidth = 1 / widthOf(interval);
  double maxError = 0;
  double sumOfSquares = 0;
  for (const Observations::Observation& observation : own)
  {
    const Vec3 residual =
        cubic.value((observation.time - own.front().time) * perWidth) - observation.point;
    const double square = dot(residual, residual);
    sumOfSquares += observation.weight * square;
    maxError = std::max(maxError, std::sqrt(square) + observation.spread);
  }
  return {cubic, std::isnan(sumOfSquares) ? HUGE_VAL : maxError, sumOfSquares};
}

const std::vector<Regression::Interval>& Regression::solve(Span<const Index> breakpoints)
{
  breakpoints_ = breakpoints;
  periodic_ =
      observations_.periodic && breakpoints.back() - breakpoints.front() == observations_.last();
  anchored_.clear();
  for (const Index breakpoint : breakpoints)
  {
    anchored_.push_back({observations_.timeOf(breakpoint), observations_[breakpoint].point});
  }
  equations_.reset(anchored_, periodic_);
  intervals_.resize(breakpoints.size() - 1);
  for (std::size_t interval = 0; interval < intervals_.size(); ++interval)
  {
    equations_.add(interval, sumInterval(interval));
  }
  equations_.solve(observations_.pinsStart && breakpoints.front() == 0,
                   observations_.pinsEnd && breakpoints.back() == observations_.last());
  for (std::size_t interval = 0; interval < intervals_.size(); ++interval)
  {
    intervals_[interval] = evaluateInterval(interval);
  }
  return intervals_;
}

} // namespace spline::least_squares
