#pragma once

#include "../least_squares/NormalEquations.h"
#include "Polyline.h"

namespace spline::cutoff
{

/// Smooths one piece of a polyline p, from corner to corner. The result c is the cubic spline that
/// minimizes the integral of  w |c - p|^2 + (cutoff / 2 pi)^6 |c'''|^2.  A wave of length W then
/// keeps the share 1 / (1 + (cutoff / W)^6) of its amplitude.
class LowPass
{
public:
  struct Ends
  {
    /// Whether the piece is a whole closed path, and whether it also has no corner.
    bool closed;
    bool periodic;
    bool pinsStart;
    bool pinsEnd;
  };

  LowPass(Span<Vertex> vertices, Ends ends, const Executor& executor)
      : vertices_(vertices), ends_(ends), executor_(executor)
  {
  }

  /// Replaces the steps, which must be lengths, by those of the smoothed curve. Noise makes a
  /// polyline longer than its path, and would otherwise shorten the cutoff. `unit` is the length of
  /// a step of 1.
  void removeLengthOfNoise(double unit);

  /// Writes a segment for each step. Returns false if the cutoff had to be shortened for a loop.
  bool smooth(Segment* segments);

private:
  /// Sets the cutoff to `scale` times the usable one, and divides the piece for it.
  void chooseBreakpoints(double intervalsPerCutoff, double scale);
  /// Calls visit(interval, cubic) for each interval, on several threads.
  template <class Visit>
  void solve(const Visit& visit) const;
  least_squares::IntervalSums sumInterval(std::size_t interval) const;
  double updateSteps(double unit, double share);

  Span<Vertex> vertices_;
  Ends ends_;
  const Executor& executor_;
  /// The cutoff in the unit of the steps. It is 1 unless the piece is short.
  double cutoff_ = 1;
  /// The distance between the ends in the unit of the steps, if those are lengths.
  double span_ = HUGE_VAL;
  /// The index of the vertex at each breakpoint.
  Buffer<std::size_t> firstVertices_;
  Buffer<least_squares::NormalEquations::Breakpoint> breakpoints_;
  /// The sum of the steps of each interval.
  Buffer<double> widths_;
};

} // namespace spline::cutoff
