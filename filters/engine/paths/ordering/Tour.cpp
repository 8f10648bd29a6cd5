#include "Tour.h"

#include <spline/Angles.h>

namespace spline::engine
{
namespace
{

/// A loop needs this many steps besides the closing one. Fewer points do not show whether they are
/// a loop or an arc.
constexpr std::size_t minLoopSteps = 4;
/// The direction of an end is measured over up to this many steps, to average out noise.
constexpr std::size_t maxDirectionSteps = 3;
/// An end's direction is measured over one more step for every this many steps of the tour, so that
/// it stays local on a short tour.
constexpr std::size_t tourStepsPerDirectionStep = 8;
/// The gap is aligned with an end if it turns from that end's direction by less than 60 degrees.
constexpr double minAlignedCosine = 0.5;
/// An aligned gap may exceed the longest step by this many standard deviations of the steps,
/// because the widest gap among randomly spaced points can be well above the second widest.
constexpr double maxGapExcessInSigmas = 5;
/// A gap that is aligned with neither end must be about as short as the steps: at most this
/// multiple of the longest.
constexpr double maxUnalignedGapOverLongestStep = 1.2;
/// Ends that face each other are at most this multiple of their two strides apart, since a crossing
/// takes only a few points from a strand.
constexpr double maxFacingGapOverStrides = 2;
/// Each of two facing ends points at the other to within this angle, in radians (29 degrees), which
/// leaves room for curvature and noise.
constexpr double maxFacingAngle = 0.5;

} // namespace

double lengthOf(Span<const Node> nodes, Span<const Vec3> points, std::size_t stride)
{
  double length = 0;
  for (std::size_t i = 0; i + 1 < nodes.size(); i += stride)
  {
    length += norm(points[nodes[std::min(i + stride, nodes.size() - 1)]] - points[nodes[i]]);
  }
  return length;
}

double bendingOf(const Tour& tour, Span<const Vec3> points)
{
  const std::size_t size = tour.nodes.size();
  const auto at = [&](std::size_t i) { return points[tour.nodes[i % size]]; };
  double sum = 0;
  for (std::size_t i = 0; i + (tour.closed ? 0 : 2) < size; ++i)
  {
    sum += 1 - dot(unit(at(i + 1) - at(i)), unit(at(i + 2) - at(i + 1)));
  }
  return sum;
}

bool endsMeet(Span<const Node> nodes, Span<const Vec3> points)
{
  const std::size_t last = nodes.size() - 1;
  const auto stepFrom = [&](std::size_t i) { return points[nodes[i + 1]] - points[nodes[i]]; };
  const double length = lengthOf(nodes, points);
  const double mean = length / static_cast<double>(last);
  double longest = 0;
  double variance = 0;
  for (std::size_t i = 0; i < last; ++i)
  {
    const double step = norm(stepFrom(i));
    longest = std::max(longest, step);
    variance += (step - mean) * (step - mean) / static_cast<double>(last);
  }
  // The shortest open tour of a loop leaves out the loop's longest step, so the gap may be longer
  // than every step. A much longer gap must at least continue the direction of one end.
  const Vec3 gap = points[nodes.front()] - points[nodes.back()];
  const std::size_t directionSteps =
      std::min(maxDirectionSteps, last / tourStepsPerDirectionStep + 1);
  const bool isAligned =
      dot(unit(gap), unit(points[nodes[directionSteps]] - points[nodes[0]])) > minAlignedCosine ||
      dot(unit(gap), unit(points[nodes[last]] - points[nodes[last - directionSteps]])) >
          minAlignedCosine;
  const double maxGap = isAligned ? std::max(maxGapOverLongestStep * longest,
                                             longest + maxGapExcessInSigmas * std::sqrt(variance))
                                  : maxUnalignedGapOverLongestStep * longest;
  return last >= minLoopSteps && norm(gap) <= std::min(maxGap, maxGapOverLength * length);
}

bool endsFaceEachOther(Span<const Node> nodes, Span<const Vec3> points, std::size_t stride)
{
  const Vec3 gap = points[nodes.front()] - points[nodes.back()];
  const Vec3 first = points[nodes[stride]] - points[nodes.front()];
  const Vec3 last = points[nodes.back()] - points[nodes[nodes.size() - 1 - stride]];
  return norm(gap) < maxFacingGapOverStrides * (norm(first) + norm(last)) &&
         std::max(angleBetween(gap, first), angleBetween(gap, last)) < maxFacingAngle;
}

} // namespace spline::engine
