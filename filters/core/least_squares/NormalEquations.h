#pragma once

#include <spline/Curve.h>

namespace spline::least_squares
{

/// What the observations on one interval of a spline contribute to its normal equations. Below, u
/// runs from 0 to 1 across the interval, and v = 1 - u.
struct IntervalSums
{
  /// moments[k] is the weighted sum of v^(6 - k) u^k.
  double moments[7] = {};
  /// rightSides[k] is the weighted sum of v^(3 - k) u^k times the observation's offset.
  Vec3 rightSides[4] = {};

  /// Adds an observation. `offset` leads to it from the anchor at the interval's start.
  void add(double u, double weight, const Vec3& offset)
  {
    const double v = 1 - u;
    const double powers[4] = {v * v * v, v * v * u, v * u * u, u * u * u};
#pragma GCC unroll 4
    for (int k = 0; k < 4; ++k)
    {
      rightSides[k] += (weight * powers[k]) * offset;
      moments[k] += (weight * powers[k]) * powers[0];
    }
    for (int k = 1; k < 4; ++k)
    {
      moments[3 + k] += (weight * powers[k]) * powers[3];
    }
  }

  /// Adds a penalty of `weight` times the square of the cubic's coefficient of u^3.
  void penalizeCubicTerm(double weight)
  {
    for (int k = 0; k < 7; ++k)
    {
      moments[k] += k % 2 == 0 ? weight : -weight;
    }
  }
};

/// The normal equations of a C2 cubic spline with given breakpoints. Call reset(), add() for each
/// interval, solve(), and then cubicOn(). One object reuses its memory for many splines.
class NormalEquations
{
public:
  struct Breakpoint
  {
    double time;
    /// A point near the spline. Only offsets from it are computed, which keeps them accurate.
    Vec3 anchor;
  };

  /// The last breakpoint of a periodic spline repeats the first, one period later.
  void reset(Span<const Breakpoint> breakpoints, bool periodic);
  void add(std::size_t interval, const IntervalSums& sums);
  /// A pinned end of the spline lies on its anchor.
  void solve(bool pinsStart, bool pinsEnd);
  Segment cubicOn(std::size_t interval) const;

private:
  /// The Bezier extraction matrix of an interval: weights[k][i] is the weight of B-spline control
  /// point i in Bezier point k.
  struct Extraction
  {
    double weights[4][4];
  };

  std::size_t controlOf(std::size_t interval, int which) const;
  double* row(std::size_t i) { return matrix_.data() + rowEnds_[i] - i - 1; }

  /// The knot vector: the times of the breakpoints, and two more knots beyond each end.
  Buffer<double> times_;
  Buffer<Extraction> extractions_;
  /// Each control point is an anchor plus an unknown offset. `offsets_` holds the right-hand side
  /// of the equations until they are solved.
  Buffer<Vec3> anchors_;
  Buffer<Vec3> offsets_;
  /// The lower triangle of the equations in skyline storage: each row is stored from its first
  /// nonzero column to the diagonal.
  Buffer<double> matrix_;
  Buffer<std::size_t> firstColumns_;
  Buffer<std::size_t> rowEnds_;
};

} // namespace spline::least_squares
