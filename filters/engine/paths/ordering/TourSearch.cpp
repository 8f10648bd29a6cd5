#include "TourSearch.h"

#include "Crossings.h"
#include "LocalSearch.h"
#include "PrincipalCurve.h"
#include "SpanningTree.h"
#include "Turns.h"

namespace spline::engine
{
namespace
{

double stepAfter(const std::vector<Node>& loop, std::size_t i, Span<const Vec3> points)
{
  return norm(points[loop[(i + 1) % loop.size()]] - points[loop[i]]);
}

/// A loop of n points is smooth if its bendingOf() is below the first value plus n times the
/// second. The first leaves room for a sharp tip, which adds up to 2, and the second for a turn of
/// 18 degrees at every point.
constexpr double smoothLoopBaseBending = 3;
constexpr double smoothLoopBendingPerPoint = 0.05;

/// Improves the spanning tree's order by local search. The tour is closed if `mustClose` is set, if
/// its ends meet, or if closing it removes a zigzag.
Tour findShortTour(Span<const Vec3> points, const Neighbours& neighbours,
                   const SpanningTree& spanningTree, bool mustClose)
{
  Tour open{shortenTour(spanningTree.preorder, false, points, neighbours)};
  const bool meets = mustClose || endsMeet(open.nodes, points);
  if (!meets &&
      stepAfter(open.nodes, points.size() - 1, points) > maxGapOverLength * spanningTree.length)
  {
    return open;
  }
  Tour loop{shortenTour(open.nodes, true, points, neighbours), true};
  std::size_t widest = 0;
  for (std::size_t i = 1; i < points.size(); ++i)
  {
    widest = stepAfter(loop.nodes, i, points) > stepAfter(loop.nodes, widest, points) ? i : widest;
  }
  // In a thin tip, such as an airfoil's trailing edge, an open tour zigzags between the two sides
  // and its ends do not meet. The closed tour follows each side in turn, and so bends less.
  const bool untangles =
      stepAfter(loop.nodes, widest, points) <= maxGapOverLongestStep * spanningTree.longestEdge &&
      bendingOf(loop, points) <
          std::min(bendingOf(open, points),
                   smoothLoopBaseBending +
                       smoothLoopBendingPerPoint * static_cast<double>(points.size()));
  // Start the loop after its widest step, so that this step is the one left out under Closure Open.
  std::rotate(loop.nodes.begin(), loop.nodes.begin() + static_cast<std::ptrdiff_t>(widest) + 1,
              loop.nodes.end());
  return meets || untangles ? loop : open;
}

/// A step is a jump if it exceeds this multiple of the 90th percentile of the steps and has a sharp
/// turn at either end. The multiple is large because random spacing alone makes some long steps.
constexpr double minJumpRatio = 6;
/// Among evenly spaced points, a step of only this multiple of the 90th percentile is a jump, if it
/// has a sharp turn at both ends.
constexpr double minJumpRatioIfEven = 2.5;
/// The spacing is even if the 90th percentile of the steps is below this multiple of their median.
/// For points placed at random the ratio is about 3.3.
constexpr double maxEvenSpacingRatio = 1.5;
/// A turn at the end of a jump is sharp above 60 degrees. A long step that goes straight on is only
/// a gap in the curve.
constexpr double maxJumpTurnCosine = 0.5;

/// Returns whether the tour's longest step is far longer than most and turns sharply, as a step
/// between two separate curves does. A first or last step is exempt because it only leads to a
/// stray point, and the step that closes a loop has been judged already.
bool hasJump(const std::vector<Node>& nodes, Span<const Vec3> points)
{
  const auto stepFrom = [&](std::size_t i) { return points[nodes[i + 1]] - points[nodes[i]]; };
  std::vector<double> steps(nodes.size() - 1);
  for (std::size_t i = 0; i < steps.size(); ++i)
  {
    steps[i] = norm(stepFrom(i));
  }
  const std::size_t longest = std::max_element(steps.begin(), steps.end()) - steps.begin();
  const Vec3 jump = stepFrom(longest);
  std::sort(steps.begin(), steps.end());
  const double percentile90 = steps[9 * steps.size() / 10];
  if (longest == 0 || longest + 1 == steps.size())
  {
    return false;
  }
  const Vec3 before = stepFrom(longest - 1);
  const Vec3 after = stepFrom(longest + 1);
  const auto [sharperCosine, milderCosine] =
      std::minmax({dot(unit(jump), unit(before)), dot(unit(jump), unit(after))});
  const bool isEven = percentile90 < maxEvenSpacingRatio * steps[steps.size() / 2];
  return (norm(jump) > minJumpRatio * percentile90 && sharperCosine < maxJumpTurnCosine) ||
         (isEven && norm(jump) > minJumpRatioIfEven * percentile90 &&
          milderCosine < maxJumpTurnCosine);
}

/// A step runs along an axis if one component equals its length to within this relative rounding
/// error.
constexpr double axisTolerance = 1e-12;
/// A loop is an outline of pixels if more than one step in this many runs along an axis. Off a
/// grid, a curved outline has almost no such steps.
constexpr std::size_t stepsPerAxisStep = 4;

/// Returns whether the tour is a closed outline of pixels. A narrow neck in such an outline looks
/// like a self-crossing, but must not be treated as one.
bool isOutlineOfPixels(const Tour& tour, Span<const Vec3> points)
{
  std::size_t alongAxes = 0;
  for (std::size_t i = 1; tour.closed && i < tour.nodes.size(); ++i)
  {
    const Vec3 step = points[tour.nodes[i]] - points[tour.nodes[i - 1]];
    alongAxes += maxAbs(step) > (1 - axisTolerance) * norm(step) ? 1 : 0;
  }
  return stepsPerAxisStep * alongAxes > tour.nodes.size();
}

/// The nodes within this many strides of an end belong to that end, and cannot be the strand that
/// crosses between the ends.
constexpr std::size_t stridesPerEnd = 3;
/// The tour must have more than this multiple of the nodes that belong to one end, to leave room
/// for a loop between its ends.
constexpr std::size_t minTourOverEndSteps = 4;

/// Returns whether an open tour is really a loop, whose ends are apart only because another strand
/// of it passes between them.
bool isCutByCrossing(const Tour& tour, const SharpTurnDetector& turns, Span<const Vec3> points)
{
  const std::size_t stride = turns.stride() + 1;
  const std::size_t endSteps = stridesPerEnd * stride;
  if (tour.nodes.size() <= minTourOverEndSteps * endSteps ||
      !endsFaceEachOther(tour.nodes, points, stride))
  {
    return false;
  }
  const Vec3 first = points[tour.nodes.front()];
  const Vec3 last = points[tour.nodes.back()];
  const auto margin = static_cast<std::ptrdiff_t>(endSteps);
  return std::any_of(tour.nodes.begin() + margin, tour.nodes.end() - margin,
                     [&](Node node) { return dot(points[node] - first, points[node] - last) < 0; });
}

/// Two pixels touch if they are within this multiple of the mean step, which includes diagonal
/// neighbours at 1.41.
constexpr double touchingPixelDistance = 1.5;

/// Leads the tour straight through the curve's self-crossings, and records a node at which the
/// order stays ambiguous. Returns whether the tour was changed and has no corner left.
bool resolveCrossings(Tour& tour, Span<const Vec3> points, const Neighbours& neighbours)
{
  const bool isOutline = isOutlineOfPixels(tour, points);
  const bool isSmooth = !isOutline && straightenCrossings(tour, points, neighbours);
  const SharpTurnDetector turns(tour, points);
  tour.closed = tour.closed || isCutByCrossing(tour, turns, points);
  // Pixels have no noise, so their order is ambiguous only where two parts of the outline touch.
  const double step = lengthOf(tour.nodes, points) / static_cast<double>(tour.nodes.size());
  tour.ambiguity = std::min(
      tour.ambiguity,
      turns.findAmbiguity(tour, neighbours, isOutline ? touchingPixelDistance * step : HUGE_VAL));
  return isSmooth;
}

/// A tour's directness is its length through every n-th node over its full length, and this is n.
/// Directness is near 1 along a smooth curve, and lower where the tour winds among scattered
/// points.
constexpr std::size_t directnessStride = 4;
/// The points may be a noisy cloud if both the spanning tree's backbone fraction and the tour's
/// directness are below these values. Both are needed, since a clean branch lowers only the first
/// and a jagged outline only the second.
constexpr double maxCloudBackboneFraction = 0.97;
constexpr double maxCloudDirectness = 0.93;
/// Below this backbone fraction a cloud is several points wide, so that it needs a smoothing fit.
constexpr double maxWideCloudBackboneFraction = 0.7;
/// Points that have no principal curve fill an area or a volume if both measures are below these
/// values. They are stricter than those for a cloud, because they lead to a warning.
constexpr double maxAreaBackboneFraction = 0.85;
constexpr double maxAreaDirectness = 0.8;
/// A tour that enters a real branch must come out again, and so is longer than the tree. A side
/// branch therefore counts only up to this multiple of the tour's excess length.
constexpr double maxBranchOverExcessLength = 2;
/// A side branch is reported if it exceeds both this fraction of the tour's length and this
/// multiple of the tree's longest edge. A shorter one may be noise or a few stray points.
constexpr double minBranchOverLength = 0.03;
constexpr double minBranchOverLongestEdge = 3;

} // namespace

TourSearch findTour(Span<const Vec3> points, Closure closure, const Executor& executor)
{
  const Neighbours neighbours(points, executor);
  const SpanningTree spanningTree(points, {}, neighbours, executor);
  Tour tour = findShortTour(points, neighbours, spanningTree, false);
  const double length = lengthOf(tour.nodes, points);
  const double directness = lengthOf(tour.nodes, points, directnessStride) / length;
  if (spanningTree.backboneFraction < maxCloudBackboneFraction && directness < maxCloudDirectness)
  {
    if (std::optional<Tour> cloudTour = orderAlongPrincipalCurve(points, neighbours, executor))
    {
      return {std::move(*cloudTour), false,
              spanningTree.backboneFraction < maxWideCloudBackboneFraction};
    }
  }
  const bool fillsArea =
      spanningTree.backboneFraction < maxAreaBackboneFraction && directness < maxAreaDirectness;
  const double detour = std::min(spanningTree.longestSideBranch,
                                 maxBranchOverExcessLength * (length - spanningTree.length));
  bool branches =
      !tour.closed && detour > std::max(minBranchOverLength * length,
                                        minBranchOverLongestEdge * spanningTree.longestEdge);
  if (!fillsArea && resolveCrossings(tour, points, neighbours))
  {
    branches = false;
  }
  if (closure == Closure::Closed && !tour.closed)
  {
    tour = findShortTour(points, neighbours, spanningTree, true);
    resolveCrossings(tour, points, neighbours);
    branches = false;
  }
  const bool isNoCurve = fillsArea || branches || hasJump(tour.nodes, points);
  return {std::move(tour), isNoCurve};
}

} // namespace spline::engine
