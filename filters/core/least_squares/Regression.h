#pragma once

#include "NormalEquations.h"
#include "Observations.h"

namespace spline::least_squares
{

/// The increasing indices of the observations at which the spline has a knot, including both ends.
using Breakpoints = std::vector<Index>;

/// Computes the least-squares C2 cubic spline for given breakpoints, in time linear in the number
/// of observations. One object reuses its memory for many sets of breakpoints.
class Regression
{
public:
  /// The fitted curve between two consecutive breakpoints, and its errors.
  struct Interval
  {
    Segment cubic;
    /// The greatest error of an observation, and the weighted sum of the squared residuals.
    double maxError;
    double sumOfSquares;
  };

  explicit Regression(const Observations& observations) : observations_(observations) {}

  /// Returns the fit on each interval. The result is valid until the next call. If the breakpoints
  /// cover only some of the observations, the fit uses only those and is free at the cut ends.
  const std::vector<Interval>& solve(Span<const Index> breakpoints);

private:
  Span<const Observations::Observation> observationsOf(std::size_t interval) const;
  double widthOf(std::size_t interval) const;
  IntervalSums sumInterval(std::size_t interval) const;
  Interval evaluateInterval(std::size_t interval) const;

  const Observations& observations_;
  Span<const Index> breakpoints_;
  bool periodic_ = false;
  std::vector<NormalEquations::Breakpoint> anchored_;
  NormalEquations equations_;
  std::vector<Interval> intervals_;
};

} // namespace spline::least_squares
