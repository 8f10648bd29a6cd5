#include "Turns.h"

namespace spline::engine
{
namespace
{

/// The typical turn is estimated from at most this many nodes, which bounds the cost of sorting.
constexpr std::size_t maxTurnSamples = 2000;
/// The strides to try after 1, in order. A longer stride averages out more noise, but blurs a
/// corner over more nodes.
constexpr std::size_t longerStrides[] = {2, 3, 4, 6};
/// A typical turn up to this angle is too small to hide a corner, so no longer stride is tried.
constexpr double negligibleTurn = 10 * degree;
/// The tour must be longer than this many strides, or the turns would measure its overall shape.
constexpr std::size_t minStridesPerTour = 12;
/// A longer stride is adopted only if it cuts the typical turn to below this fraction, which shows
/// that the turning was noise.
constexpr double maxTurnRatioOfLongerStride = 0.9;
/// A turn is sharp if it exceeds this multiple of the typical turn, which bends and noise seldom
/// do.
constexpr double sharpOverTypicalTurn = 2.2;
/// The threshold for a sharp turn stays in this range, so that a slight bend in a nearly straight
/// tour is not sharp, and a right angle in a noisy tour is.
constexpr double minSharpThreshold = 15 * degree;
constexpr double maxSharpThreshold = 65 * degree;
/// A point within this multiple of a corner's longer stride is about as close as the corner's own
/// neighbours on the tour, so the curve could continue there instead.
constexpr double searchRadiusOverStride = 1.3;
/// Such a point belongs to another part of the tour, and not to the corner's own two sides, if it
/// is more than this many search radii away along the tour.
constexpr double minSeparationInRadii = 4;

/// Returns the chords that arrive at and leave the node at `index`. Each spans `stride` steps, or
/// stops at an end of an open tour.
std::pair<Vec3, Vec3> stepsAt(const Tour& tour, Span<const Vec3> points, std::size_t index,
                              std::size_t stride)
{
  const std::size_t size = tour.nodes.size();
  const std::size_t before =
      tour.closed ? (index + size - stride) % size : index - std::min(index, stride);
  const std::size_t after =
      tour.closed ? (index + stride) % size : std::min(index + stride, size - 1);
  const Vec3 point = points[tour.nodes[index]];
  return {point - points[tour.nodes[before]], points[tour.nodes[after]] - point};
}

double turnAt(const Tour& tour, Span<const Vec3> points, std::size_t index, std::size_t stride)
{
  const auto [in, out] = stepsAt(tour, points, index, stride);
  return angleBetween(in, out);
}

double upperQuartileOfTurns(const Tour& tour, Span<const Vec3> points, std::size_t stride)
{
  std::vector<double> turns;
  for (std::size_t i = 0; i < tour.nodes.size(); i += tour.nodes.size() / maxTurnSamples + 1)
  {
    turns.push_back(turnAt(tour, points, i, stride));
  }
  std::sort(turns.begin(), turns.end());
  return turns[3 * turns.size() / 4];
}

} // namespace

SharpTurnDetector::SharpTurnDetector(const Tour& tour, Span<const Vec3> points) : points_(points)
{
  // A longer stride lowers the turning that comes from noise, and raises the turning that comes
  // from real bends.
  double typicalTurn = upperQuartileOfTurns(tour, points, 1);
  for (const std::size_t stride : longerStrides)
  {
    if (typicalTurn > negligibleTurn && minStridesPerTour * stride < tour.nodes.size())
    {
      const double turn = upperQuartileOfTurns(tour, points, stride);
      stride_ = turn < maxTurnRatioOfLongerStride * typicalTurn ? stride : stride_;
      typicalTurn = stride_ == stride ? turn : typicalTurn;
    }
  }
  sharpThreshold_ =
      std::clamp(sharpOverTypicalTurn * typicalTurn, minSharpThreshold, maxSharpThreshold);
}

std::vector<double> SharpTurnDetector::sharpTurnAngles(const Tour& tour) const
{
  std::vector<double> turns(tour.nodes.size());
  for (std::size_t i = 0; i < turns.size(); ++i)
  {
    const double turn = turnAt(tour, points_, i, stride_);
    // Near an end, too few steps remain to measure a direction through the noise.
    const bool isMeasurable = tour.closed || (i >= stride_ && i + stride_ < turns.size());
    turns[i] = isMeasurable && turn > sharpThreshold_ ? turn : 0;
  }
  return turns;
}

Node SharpTurnDetector::findAmbiguity(const Tour& tour, const Neighbours& neighbours,
                                      double maxDistance) const
{
  const std::size_t size = tour.nodes.size();
  std::vector<double> arcLengths(points_.size(), std::nan(""));
  double length = arcLengths[tour.nodes[0]] = 0;
  for (std::size_t i = 1; i < size; ++i)
  {
    arcLengths[tour.nodes[i]] = length += norm(points_[tour.nodes[i]] - points_[tour.nodes[i - 1]]);
  }
  length += norm(points_[tour.nodes.front()] - points_[tour.nodes.back()]);
  const std::vector<double> turns = sharpTurnAngles(tour);
  for (std::size_t i = 0; i < size; ++i)
  {
    if (turns[i] < minCornerAngle)
    {
      continue;
    }
    const Node node = tour.nodes[i];
    const auto [in, out] = stepsAt(tour, points_, i, stride_);
    const double searchRadius = searchRadiusOverStride * std::max(norm(in), norm(out));
    for (const Node other : neighbours.of(node))
    {
      const double apart = std::abs(arcLengths[other] - arcLengths[node]);
      if (norm(points_[other] - points_[node]) < std::min(searchRadius, maxDistance) &&
          (tour.closed ? std::min(apart, length - apart) : apart) >
              minSeparationInRadii * searchRadius)
      {
        return node;
      }
    }
  }
  return noNode;
}

} // namespace spline::engine
