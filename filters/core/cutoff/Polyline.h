#pragma once

#include <spline/Fit.h>

// Cutoff smoothing approximates the polyline through the knots, and not the knots themselves.
namespace spline::cutoff
{

/// A loop is smoothed with a cutoff of at most this fraction of its length. It then keeps 98% of
/// its size, where a longer cutoff would shrink it to a point.
constexpr double longestCutoffOfLoop = 0.5;
/// Beyond this multiple of its length, any other path is a parabola. A longer cutoff would only
/// cost accuracy.
constexpr double longestCutoffOfArc = 4;

/// A vertex of the polyline: a knot, or a point that divides a long step between two knots.
struct Vertex
{
  Vec3 point;
  /// The step to the next vertex, in length or in the given parameter, as a multiple of the cutoff.
  double step;
  /// The weight relative to Polyline::fullWeight. It is always above zero.
  double weight;
};

struct Polyline
{
  /// `corners` holds indices of knots. The cutoff is in the unit of the parameter if that is an
  /// array, and is otherwise a length.
  Polyline(const Knots& knots, const FitOptions& options, Span<const std::size_t> corners);

  Buffer<Vertex> vertices;
  /// The index of each knot's vertex. It is empty if no step was divided.
  std::vector<std::size_t> vertexOfKnot;
  /// The option's cutoff, within the range in which it makes a difference.
  double cutoff;
  /// The weight at which the cutoff holds: the one that a tenth of the points reach.
  double fullWeight = 1;

private:
  void takeWeights(const Knots& knots);
  void bridgeWeightlessKnots(const Knots& knots, const FitOptions& options,
                             Span<const std::size_t> corners);
  void measureSteps(const Knots& knots, const FitOptions& options);
  void divideLongSteps(bool closed, Span<const std::size_t> corners);
};

} // namespace spline::cutoff
