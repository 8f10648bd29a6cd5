// The points are merged into ever larger clusters, until a single cluster spans the cloud's width.
// The cluster centres then form one smooth polyline, the centre line, which serves as the principal
// curve.
#include "PrincipalCurve.h"

#include "Crossings.h"
#include "LocalSearch.h"
#include "SpanningTree.h"
#include "Turns.h"

#include <deque>
#include <numeric>

namespace spline::engine
{
namespace
{

struct Clusters
{
  std::vector<Vec3> centres;
  /// The number of points in each cluster.
  std::vector<double> masses;
  double radius = 0;
};

/// Assigns each fine cluster to its nearest seed, and returns the centroids of the groups. This is
/// one step of Lloyd's k-means algorithm.
Clusters assignToSeeds(const Clusters& fine, Span<const Vec3> seeds, double radius,
                       const Executor& executor)
{
  const SpatialIndex index(seeds);
  std::vector<Node> owners(fine.centres.size());
  forEachBlock(executor, owners.size(), segmentsPerBlock,
               [&](std::size_t first, std::size_t last)
               {
                 for (std::size_t i = first; i < last; ++i)
                 {
                   owners[i] = index.nearest(fine.centres[i]);
                 }
               });
  std::vector<Vec3> sums(seeds.size());
  std::vector<double> masses(seeds.size());
  for (std::size_t i = 0; i < owners.size(); ++i)
  {
    sums[owners[i]] += fine.masses[i] * fine.centres[i];
    masses[owners[i]] += fine.masses[i];
  }
  Clusters coarse{{}, {}, radius};
  for (std::size_t i = 0; i < seeds.size(); ++i)
  {
    if (masses[i] > 0)
    {
      coarse.centres.push_back(sums[i] / masses[i]);
      coarse.masses.push_back(masses[i]);
    }
  }
  return coarse;
}

/// Merges clusters into larger ones. Seeds at least `radius` apart are chosen greedily, and then
/// moved by two k-means steps.
Clusters coarsen(const Clusters& fine, double radius, const Executor& executor)
{
  // The heaviest clusters lie in the middle of the cloud, and so make the best seeds.
  std::vector<Node> order(fine.centres.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](Node a, Node b) { return fine.masses[a] > fine.masses[b]; });
  const SpatialIndex index(fine.centres);
  std::vector<bool> covered(order.size());
  std::vector<Vec3> seeds;
  for (const Node node : order)
  {
    if (!covered[node])
    {
      index.markWithinRadius(seeds.emplace_back(fine.centres[node]), radius, covered);
    }
  }
  return assignToSeeds(fine, assignToSeeds(fine, seeds, radius, executor).centres, radius,
                       executor);
}

/// A cluster is light if its mass is below this fraction of a nearby cluster's. Comparing locally
/// lets the density vary along the curve.
constexpr double lightMassRatio = 0.2;
/// The number of nearest clusters in that comparison: about as many as can surround a cluster in a
/// plane.
constexpr std::ptrdiff_t comparedNeighbours = 6;

/// Returns the clusters without the light ones, which come from strays and from the tails of the
/// noise. They would form bridges between windings of the curve that pass close to each other.
Clusters withoutLightClusters(const Clusters& all, const Executor& executor)
{
  const Neighbours neighbours(all.centres, executor);
  Clusters heavy{{}, {}, all.radius};
  for (std::size_t i = 0; i < all.centres.size(); ++i)
  {
    const Span<const Node> near = neighbours.of(i);
    const auto dwarfs = [&](Node other)
    { return lightMassRatio * all.masses[other] > all.masses[i]; };
    if (std::none_of(near.begin(), std::min(near.begin() + comparedNeighbours, near.end()), dwarfs))
    {
      heavy.centres.push_back(all.centres[i]);
      heavy.masses.push_back(all.masses[i]);
    }
  }
  return heavy;
}

/// A polyline through the cluster centres of one level.
struct CentreLine
{
  std::vector<Vec3> points;
  bool closed = false;
  /// The mean cosine of the line's turns, or 0 if no line covers enough of the points.
  double straightness = 0;
  /// A position near which a different line may fit the clusters as well.
  std::optional<Vec3> ambiguity = {};

  /// Returns vertex i, for i from -1 to the number of vertices. A closed line wraps round, and an
  /// open line is extrapolated linearly.
  Vec3 at(std::ptrdiff_t i) const
  {
    const auto size = static_cast<std::ptrdiff_t>(points.size());
    return closed      ? points[(i + size) % size]
           : i < 0     ? 2 * points[0] - points[1]
           : i == size ? 2 * points[size - 1] - points[size - 2]
                       : points[i];
  }
};

/// A centre line needs this many clusters. Any shape, even a disc, merges into a few clusters that
/// can be joined in a line.
constexpr std::size_t minClusters = 6;
/// The clusters on a centre line must hold more than this fraction of the points. The remainder
/// allows for strays, but not for a sizeable branch.
constexpr double minMassFraction = 0.93;
/// A side branch longer than this multiple of the tree's longest edge has several clusters, so it
/// may be a part of the curve that the backbone has missed.
constexpr double minMissedBranchOverLongestEdge = 1.5;
/// A tour through all clusters is tried only if the backbone's straightness exceeds this value. A
/// more crooked backbone means that the clusters are still narrower than the cloud.
constexpr double minStraightnessForFullTour = 0.8;
/// That tour is accepted if it is shorter than this multiple of the tree's length. A tour that had
/// to go into a real branch and out again would be longer.
constexpr double maxFullTourOverTreeLength = 1.05;

/// Returns the line through the clusters, or an empty line if they do not form a single chain.
CentreLine centreLineOf(const Clusters& all, const Executor& executor)
{
  const Clusters heavy = withoutLightClusters(all, executor);
  const Neighbours neighbours(heavy.centres, executor);
  const SpanningTree spanningTree(heavy.centres, heavy.masses, neighbours, executor);
  Tour tour{spanningTree.backbone};
  const auto straightness = [&] {
    return 1 - bendingOf({tour.nodes}, heavy.centres) / static_cast<double>(tour.nodes.size() - 2);
  };
  if (tour.nodes.size() < minClusters)
  {
    return {};
  }
  double massFraction = spanningTree.backboneFraction;
  if ((massFraction < minMassFraction ||
       spanningTree.longestSideBranch >
           minMissedBranchOverLongestEdge * spanningTree.longestEdge) &&
      straightness() > minStraightnessForFullTour)
  {
    // The backbone may miss part of the curve, because the tree jumps to a neighbouring winding to
    // avoid a gap in the points, or forks at a self-crossing. A tour through all the clusters
    // recovers that part.
    std::vector<Node> throughAll =
        shortenTour(spanningTree.preorder, false, heavy.centres, neighbours);
    if (lengthOf(throughAll, heavy.centres) < maxFullTourOverTreeLength * spanningTree.length)
    {
      tour.nodes = std::move(throughAll);
      massFraction = 1;
    }
  }
  massFraction *= std::accumulate(heavy.masses.begin(), heavy.masses.end(), 0.0) /
                  std::accumulate(all.masses.begin(), all.masses.end(), 0.0);
  if (massFraction <= minMassFraction)
  {
    return {};
  }
  tour.closed = endsMeet(tour.nodes, heavy.centres);
  straightenCrossings(tour, heavy.centres, neighbours);
  CentreLine line{
      {}, tour.closed || endsFaceEachOther(tour.nodes, heavy.centres, 1), straightness()};
  const Node ambiguity = std::min(
      tour.ambiguity, SharpTurnDetector(tour, heavy.centres).findAmbiguity(tour, neighbours));
  if (ambiguity != noNode)
  {
    line.ambiguity = heavy.centres[ambiguity];
  }
  for (const Node node : tour.nodes)
  {
    line.points.push_back(heavy.centres[node]);
  }
  return line;
}

/// Smooths the line by one round of Chaikin's corner cutting. An open line is not shortened,
/// because its ends are extrapolated first.
void cutCorners(CentreLine& line)
{
  std::vector<Vec3> finer;
  const auto size = static_cast<std::ptrdiff_t>(line.points.size());
  for (std::ptrdiff_t i = 0; i < size; ++i)
  {
    finer.push_back(0.75 * line.at(i) + 0.25 * line.at(i - 1));
    finer.push_back(0.75 * line.at(i) + 0.25 * line.at(i + 1));
  }
  line.points = std::move(finer);
}

/// For each point, the arc length of its projection onto the centre line, and its index.
using Projections = std::vector<std::pair<double, Node>>;

/// The widest gap opens a loop only if it exceeds this multiple of the second widest, which random
/// spacing seldom does.
constexpr double minGapOverSecondWidest = 2.5;
/// The gap must also exceed this fraction of the distance between clusters. A self-crossing leaves
/// a narrower gap, because its points are divided between the two strands.
constexpr double minGapOverClusterSpacing = 0.2;

/// Rotates the sorted projections on a closed centre line to start after their widest gap. Returns
/// whether that gap is wide enough to make the curve open. The clusters are too far apart to show
/// such a gap themselves. `period` is the length of the closed line.
bool rotateToWidestGap(Projections& projections, double period, std::size_t clusters)
{
  double widest = projections.front().first + period - projections.back().first;
  double second = 0;
  auto start = projections.begin();
  for (auto projection = projections.begin() + 1; projection != projections.end(); ++projection)
  {
    const double gap = projection->first - projection[-1].first;
    second = std::max(second, std::min(gap, widest));
    start = gap > widest ? projection : start;
    widest = std::max(widest, gap);
  }
  std::rotate(projections.begin(), start, projections.end());
  return widest > std::max(minGapOverSecondWidest * second,
                           minGapOverClusterSpacing * period / static_cast<double>(clusters));
}

/// Each round of corner cutting doubles the vertices. With eight per cluster, the tangent at the
/// nearest vertex is a good stand-in for the curve when a point is projected.
constexpr int cornerCuttingRounds = 3;

Tour orderByProjection(Span<const Vec3> points, CentreLine line, const Executor& executor)
{
  const std::size_t clusters = line.points.size();
  for (int i = 0; i < cornerCuttingRounds; ++i)
  {
    cutCorners(line);
  }
  std::vector<double> lengths(line.points.size());
  for (std::size_t i = 1; i < lengths.size(); ++i)
  {
    lengths[i] = lengths[i - 1] + norm(line.points[i] - line.points[i - 1]);
  }
  const SpatialIndex index(line.points);
  Projections projections(points.size());
  forEachBlock(executor, points.size(), segmentsPerBlock,
               [&](std::size_t first, std::size_t last)
               {
                 for (std::size_t i = first; i < last; ++i)
                 {
                   const std::ptrdiff_t near = index.nearest(points[i]);
                   const Vec3 chord = line.at(near + 1) - line.at(near - 1);
                   const double along =
                       chord != Vec3{} ? dot(points[i] - line.at(near), unit(chord)) : 0;
                   projections[i] = {lengths[near] + along, static_cast<Node>(i)};
                 }
               });
  std::sort(projections.begin(), projections.end());
  const double period = lengths.back() + norm(line.points.front() - line.points.back());
  const bool closed = line.closed && !rotateToWidestGap(projections, period, clusters);
  Tour tour{std::vector<Node>(projections.size()), closed};
  if (const std::optional<Vec3> ambiguity = line.ambiguity)
  {
    const auto isNearer = [&](const Vec3& a, const Vec3& b)
    { return norm(a - *ambiguity) < norm(b - *ambiguity); };
    tour.ambiguity = static_cast<Node>(std::min_element(points.begin(), points.end(), isNearer) -
                                       points.begin());
  }
  std::transform(projections.begin(), projections.end(), tour.nodes.begin(),
                 [](const auto& projection) { return projection.second; });
  return tour;
}

/// The first radius is estimated from at most this many points, which is plenty for a median.
constexpr std::size_t maxRadiusSamples = 1000;
/// The first radius reaches this many neighbours, so that the first clusters already merge a few
/// points each.
constexpr std::size_t initialNeighbours = 4;
/// The radius grows by multiplication, so it must not start at zero. This floor is near the
/// rounding error of points in the unit cube.
constexpr double minRadius = 1e-15;

/// Returns the cluster radius of the finest level: the median distance from a point to its fourth
/// nearest neighbour.
double initialRadius(Span<const Vec3> points, const Neighbours& neighbours)
{
  std::vector<double> distances;
  for (std::size_t i = 0; i < points.size(); i += points.size() / maxRadiusSamples + 1)
  {
    distances.push_back(norm(points[neighbours.of(i)[initialNeighbours - 1]] - points[i]));
  }
  std::sort(distances.begin(), distances.end());
  return std::max(distances[distances.size() / 2], minRadius);
}

/// With fewer points than two per cluster of the shortest centre line, there is nothing to average.
constexpr std::size_t minCloudPoints = 2 * minClusters;
/// A centre line must be straighter than this, which is a turn of about 45 degrees at each cluster.
/// A more crooked line is winding about inside the cloud.
constexpr double minStraightness = 0.7;
/// The search ends at this straightness, a turn of about 18 degrees at each cluster, since larger
/// clusters would only lose detail.
constexpr double sufficientStraightness = 0.95;
/// The cluster radius grows by this factor per level. The step is small so as not to skip the
/// scales between the cloud's width and the distance between its windings.
constexpr double radiusGrowth = 1.4;
/// Each level is built from the level this many steps finer. Those clusters are small enough to
/// stand in for the points, and far fewer.
constexpr std::size_t levelsKept = 3;

} // namespace

std::optional<Tour> orderAlongPrincipalCurve(Span<const Vec3> points, const Neighbours& neighbours,
                                             const Executor& executor)
{
  if (points.size() < minCloudPoints)
  {
    return std::nullopt;
  }
  std::deque<Clusters> levels{
      {{points.begin(), points.end()}, std::vector<double>(points.size(), 1.0)}};
  CentreLine best{{}, false, minStraightness};
  for (double radius = initialRadius(points, neighbours);
       levels.back().centres.size() >= minClusters && best.straightness < sufficientStraightness;
       radius *= radiusGrowth)
  {
    if (levels.size() > levelsKept)
    {
      levels.pop_front();
    }
    levels.push_back(coarsen(levels.front(), radius, executor));
    CentreLine line = centreLineOf(levels.back(), executor);
    if (line.straightness > best.straightness)
    {
      best = std::move(line);
    }
    else if (!best.points.empty())
    {
      break;
    }
  }
  if (best.points.empty())
  {
    return std::nullopt;
  }
  return orderByProjection(points, std::move(best), executor);
}

} // namespace spline::engine
