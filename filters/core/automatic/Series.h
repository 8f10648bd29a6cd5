#pragma once

#include "../Knots.h"

#include <vector>

namespace spline::automatic
{

/// A longer run of points is part of the path, wherever it lies.
constexpr std::size_t longestBurst = 12;

/// A path as Automatic smoothing sees it, which each of its stages refines. It is in units in which
/// the typical chord, the mean step and the mean weight are 1. A closed path ends on a copy of its
/// first knot.
struct Series
{
  Series(const Knots& knots, bool fromChords);

  std::size_t size() const { return chords.size(); }
  /// The number of different knots.
  std::size_t period() const { return size() - (closed ? 1 : 0); }
  bool counts(std::size_t knot) const { return weights[knot] > 0 && rejected[knot] == 0; }

  Vec3 pace(std::size_t knot) const { return chords[knot] / steps[knot]; }
  /// For each knot, the square of how far it lies from where the two before it lead.
  List<double> surprises() const;

  /// Makes the mean step 1, and none so short that two knots could not be told apart.
  void normalizeSteps();
  /// Takes those knots out of `marks` that can be no outliers.
  void spareCornersAndPins(std::vector<char>& marks) const;

  bool closed;
  /// The steps are not given, but to be found from the points.
  bool geometric;
  /// The length that is 1 here.
  double unit = 0;
  /// These two lead to each knot from the one before it, and are zero for the first.
  List<Vec3> chords;
  List<double> steps;
  /// One over each point's noise variance.
  List<double> weights;
  std::vector<char> rejected;
  /// The variance of the shape's random changes at each knot, as a multiple of the model's.
  List<double> freedom;
  /// If the steps were fitted to the points, the curve's direction at each knot: along it, the
  /// residuals then say nothing. Otherwise empty.
  List<Vec3> tangents;
  /// These stay where they are, and the curve breaks there.
  std::vector<std::size_t> corners;
  /// These stay where they are too, but have no weight, so that the curve beside them is calm.
  std::vector<std::size_t> peaks;
  bool pinEnds = false;
};

constexpr int highestOrder = 4;

/// The shape is a polynomial whose highest derivative changes at random from knot to knot. The
/// noise is each knot's own, plus shares of that of the two before it.
struct Model
{
  /// Of the derivative that is penalized: 2, 3 or 4. Order 1 is only weighed, for comparison.
  int order = 3;
  /// About the number of steps that each point's noise is spread over, to either side.
  double reach = 1;
  double ofLast = 0;
  double ofSecondLast = 0;

  /// The logarithm of the marginal likelihood, for two coordinates and up to a constant.
  double evidence = 0;
  /// The mean squared innovation, in all coordinates that count.
  double variance = 0;

  bool isWhite() const { return ofLast == 0; }
  /// The noise's variance over that of its innovations.
  double memory() const
  {
    return (1 - ofSecondLast) /
           ((1 + ofSecondLast) * ((1 - ofSecondLast) * (1 - ofSecondLast) - ofLast * ofLast));
  }
};

/// What the smoothed curve is at one knot.
struct Estimate
{
  /// From the point to the curve.
  Vec3 displacement;
  Vec3 slope;
  /// The curve's variance here, over that of noise of weight 1.
  double uncertainty;
  /// The square of the shape's change here over its prior variance, and what the model expects of
  /// that for each unit of the noise's variance.
  double change;
  double expectedChange;
};
using Estimates = Buffer<Estimate>;

inline double squared(const Vec3& vector)
{
  return dot(vector, vector);
}

/// The part of a vector that is square to a direction of length 1 or 0.
inline Vec3 across(const Vec3& vector, const Vec3& direction)
{
  return vector - dot(vector, direction) * direction;
}

inline Vec3 directionOf(const Vec3& vector)
{
  const double square = dot(vector, vector);
  return square > 0 ? (1 / std::sqrt(square)) * vector : Vec3{};
}

} // namespace spline::automatic
