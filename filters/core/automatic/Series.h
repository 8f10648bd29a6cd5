#pragma once

#include "Constants.h"
#include <spline/Fit.h>

// The working copy of a path that every stage of automatic smoothing reads and updates.
namespace spline::automatic
{

using Index = std::ptrdiff_t;

/// The order of the shape's derivative that is modelled as white noise. It is also the size of the
/// Kalman filter's state, which holds the four coefficients of a cubic.
constexpr int order = 4;

/// The weight that keeps a corner or a pinned end from moving.
constexpr double pinnedWeight = 1e16;

/// Returns whether the parameter is computed from the points' positions. Automatic smoothing is
/// then free to choose its own steps. Otherwise (array or uniform), the parameter is called
/// "given".
inline bool isGeometric(const FitOptions& options)
{
  return options.parameterization == Parameterization::ChordLength ||
         options.parameterization == Parameterization::Centripetal;
}

/// The data that a Series holds for one knot.
struct Node
{
  /// The vector and the parameter step from the previous knot to this knot.
  Vec3 chord;
  double step;
  /// The user's weight, scaled to a mean of 1, or pinnedWeight.
  double givenWeight;
  /// A robustness weight, from 1 for an inlier down to 0 for an outlier or a point with no weight.
  double inlierWeight;
  /// The noise's local standard deviation, divided by its mean over the path.
  double noiseLevel;
  /// The measurement precision (inverse variance) that the Kalman filter uses. It combines the
  /// three fields above with the point's residual; see updateWeight().
  double weight;
  /// The local process noise variance, as a multiple of Model::processVariance().
  double processNoise;
  /// The least correlation of correlated noise with the previous point's, if the two are close.
  double sharedError;

  bool isPinned() const { return givenWeight == pinnedWeight; }
};

/// The knots from `first` to `last`, both included. On a closed path the indices wrap round.
struct Range
{
  Index first;
  Index last;

  Index size() const { return last - first + 1; }
};

/// A path in normalized units, in which the median chord and the typical parameter step are both 1.
/// A closed path does not repeat its first knot, and its indices wrap around.
class Series
{
public:
  /// The initial steps come from the parameter if it is given, otherwise from the path's times if
  /// they are usable. Failing both, the steps are uniform.
  Series(const Knots& knots, const FitOptions& options);

  Index size() const { return static_cast<Index>(nodes_.size()); }
  Index wrap(Index i) const { return i >= 0 && i < size() ? i : (i % size() + size()) % size(); }
  Node& operator[](Index i) { return nodes_[wrap(i)]; }
  const Node& operator[](Index i) const { return nodes_[wrap(i)]; }

  /// Returns the knots that have a chord from a previous knot: all but the first of an open path.
  Range chords() const { return {closed ? 0 : 1, size() - 1}; }
  /// Returns the smaller inlier weight of the two ends of the chord that leads to knot i.
  double chordInlierWeight(Index i) const
  {
    return std::min((*this)[i - 1].inlierWeight, (*this)[i].inlierWeight);
  }
  /// Returns the knots within `radius` of knot i. On an open path, the window is shifted to stay
  /// within `limits`.
  Range window(Index i, Index radius, const Range& limits) const;

  /// Returns whether the path is a closed loop with no corner, so that the filter has no natural
  /// start.
  bool isPeriodic() const { return closed && corners.empty(); }
  /// Returns the ranges between corners and ends. Each is smoothed independently.
  std::vector<Range> pieces() const;

  /// Returns a series of only the given knots, whose indices must increase. The chords and steps of
  /// omitted knots are added to those of the next selected knot.
  Series select(const std::vector<Index>& knots) const;

  /// Scales the steps to a typical length of 1, and keeps each of them above zero.
  void normalizeSteps();

  bool closed;
  /// The value of isGeometric() for the options of this fit.
  bool geometric;
  /// Whether the initial steps came from the path's times.
  bool timed = false;
  /// Whether the parameter is given and only the first coordinate varies, as in a function y(x).
  bool scalar = true;
  /// The length, in the input's coordinates, that is 1 in this series.
  double unit = 1;
  /// The effective number of directions in which the noise varies, from 1 to 3.
  double dimension = 1;
  std::vector<std::size_t> corners;

private:
  bool takeTimes(const Knots& knots);
  void takeWeights(const Knots& knots);
  void measureDimension();

  Buffer<Node> nodes_;
};

/// Calls visit(i) for each knot of a range, on the executor's threads.
template <class Visit>
void forEachKnot(const Executor& executor, const Range& range, const Visit& visit)
{
  forEachBlock(executor, std::max<Index>(range.size(), 0), 4 * segmentsPerBlock,
               [&](std::size_t from, std::size_t to)
               {
                 for (auto i = static_cast<Index>(from); i < static_cast<Index>(to); ++i)
                 {
                   visit(range.first + i);
                 }
               });
}

inline double squared(double value)
{
  return value * value;
}

inline double squared(const Vec3& vector)
{
  return dot(vector, vector);
}

/// Returns the unit vector in the same direction, or zero for the zero vector.
inline Vec3 directionOf(const Vec3& vector)
{
  const double square = squared(vector);
  return square > 0 ? (1 / std::sqrt(square)) * vector : Vec3{};
}

} // namespace spline::automatic
