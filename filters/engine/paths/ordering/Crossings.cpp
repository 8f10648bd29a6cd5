#include "Crossings.h"

#include "Insertion.h"
#include "Turns.h"
#include "engine/paths/lines/DisjointSets.h"

#include <tuple>

namespace spline::engine
{
namespace
{

/// The weight of a link's squared turning angles, in radians, against its length. A right angle at
/// one end makes a link cost six times its length, so a longer link that goes straight on wins.
constexpr double turnPenalty = 2;
/// A turning angle that differs by no more than this between two tours is unchanged but for
/// rounding.
constexpr double angleTolerance = 1e-9;
/// A reconnected tour is accepted if less than this fraction of the sharp turning remains. At a
/// real crossing nearly all of it goes. Where two strands only pass close by, as at a narrow waist,
/// much of it stays.
constexpr double maxRemainingTurnFraction = 0.4;
/// One reconnection can expose another, so the repair is repeated. This limit bounds its time.
constexpr int maxRelinkRounds = 3;
/// A repaired tour that still has a corner is ambiguous if it is longer than this multiple of the
/// shortest tour, since it is then neither smooth nor short.
constexpr double maxUnambiguousLengthRatio = 1.03;

/// The runs of a tour: the stretches between its sharp turns that are long enough to have a
/// direction. The two ends of run i are numbered 2 i and 2 i + 1.
struct Runs
{
  Runs(const Tour& tour, const SharpTurnDetector& turns, Span<const Vec3> points)
      : nodes(tour.nodes)
  {
    std::vector<double> angles = turns.sharpTurnAngles(tour);
    const auto isSharp = [](double angle) { return angle > 0; };
    if (const auto cut = std::find_if(angles.begin(), angles.end(), isSharp); tour.closed)
    {
      std::rotate(nodes.begin(), nodes.begin() + (cut - angles.begin()), nodes.end());
      std::rotate(angles.begin(), cut, angles.end());
    }
    for (auto from = angles.begin(); from != angles.end();)
    {
      const auto to = std::find_if(from, angles.end(), isSharp);
      if (static_cast<std::size_t>(to - from) > turns.stride())
      {
        const std::size_t first = from - angles.begin();
        const std::size_t last = to - angles.begin() - 1;
        for (const auto& [end, inner] :
             {std::pair(first, first + turns.stride()), std::pair(last, last - turns.stride())})
        {
          ends.push_back(end);
          endPoints.push_back(points[nodes[end]]);
          directions.push_back(endPoints.back() - points[nodes[inner]]);
        }
      }
      from = std::find_if_not(to, angles.end(), isSharp);
    }
  }

  /// Returns the cost of linking two run ends: their distance, increased by the turns into and out
  /// of the link.
  double cost(Node from, Node to) const
  {
    const Vec3 gap = endPoints[to] - endPoints[from];
    const double leaving = angleBetween(directions[from], gap);
    const double arriving = angleBetween(directions[to], -1 * gap);
    return norm(gap) * (1 + turnPenalty * (leaving * leaving + arriving * arriving));
  }

  /// The tour's nodes. Those of a closed tour are rotated to start between two runs.
  std::vector<Node> nodes;
  /// For each run end: its index in `nodes`, its position, and the direction out of the run.
  std::vector<std::size_t> ends;
  std::vector<Vec3> endPoints;
  std::vector<Vec3> directions;
};

/// Links the runs into one chain by greedy matching, cheapest link first, and returns the partner
/// of each run end. The chain's two free ends are recorded as partners, and `outerEnd` is set to
/// one of them.
std::vector<Node> matchRunEnds(const Runs& runs, Node& outerEnd)
{
  const std::size_t count = runs.ends.size();
  std::vector<Node> partners(count, noNode);
  std::vector<Node> unlinked(count);
  std::iota(unlinked.begin(), unlinked.end(), 0);
  DisjointSets chains(count / 2);
  while (unlinked.size() > 2)
  {
    std::vector<Vec3> endPoints(unlinked.size());
    std::transform(unlinked.begin(), unlinked.end(), endPoints.begin(),
                   [&](Node end) { return runs.endPoints[end]; });
    const Neighbours near(endPoints, {});
    std::vector<std::tuple<double, Node, Node>> links;
    for (std::size_t i = 0; i < unlinked.size(); ++i)
    {
      const Node end = unlinked[i];
      for (const Node j : near.of(i))
      {
        links.emplace_back(runs.cost(end, unlinked[j]), end, unlinked[j]);
      }
      if (const auto next = static_cast<Node>((end + 1) % count); end % 2 == 1)
      {
        links.emplace_back(runs.cost(end, next), end, next);
      }
    }
    std::sort(links.begin(), links.end());
    for (const auto& [cost, from, to] : links)
    {
      if (partners[from] == noNode && partners[to] == noNode && chains.unite(from / 2, to / 2))
      {
        partners[from] = to;
        partners[to] = from;
      }
    }
    unlinked.erase(std::remove_if(unlinked.begin(), unlinked.end(),
                                  [&](Node end) { return partners[end] != noNode; }),
                   unlinked.end());
  }
  outerEnd = partners[unlinked[1]] = unlinked[0];
  partners[outerEnd] = unlinked[1];
  return partners;
}

/// Returns the tour through the runs as matchRunEnds() links them, or an empty tour if no link has
/// changed.
Tour relinked(const Runs& runs, Span<const Vec3> points, const Neighbours& neighbours)
{
  Node end = 0;
  const std::vector<Node> partners = matchRunEnds(runs, end);
  const auto wasLinked = [&](std::size_t one)
  { return partners[one] == (one + (one % 2 == 1 ? 1 : partners.size() - 1)) % partners.size(); };
  std::vector<Node> chain;
  bool changed = false;
  for (std::size_t left = partners.size() / 2; left > 0; --left, end = partners[end ^ 1])
  {
    changed = changed || !wasLinked(end);
    // An unchanged link keeps the points along it, such as those of a true corner.
    const bool keepsLink = left > 1 && wasLinked(end ^ 1);
    const std::size_t size = runs.nodes.size();
    const std::size_t step = end % 2 == 0 ? 1 : size - 1;
    const std::size_t stop =
        keepsLink ? runs.ends[partners[end ^ 1]] : (runs.ends[end ^ 1] + step) % size;
    for (std::size_t index = runs.ends[end]; index != stop; index = (index + step) % size)
    {
      chain.push_back(runs.nodes[index]);
    }
  }
  return changed ? insertRemainingNodes(chain, runs.nodes, points, neighbours) : Tour{};
}

/// Returns whether `after` has lost most of the sharp turning of `before`, counting only the nodes
/// at which the turn has changed.
bool isStraighter(const Tour& after, const Tour& before, const SharpTurnDetector& turns,
                  std::size_t nodeCount)
{
  std::vector<double> oldAngles(nodeCount);
  const std::vector<double> anglesBefore = turns.sharpTurnAngles(before);
  for (std::size_t i = 0; i < anglesBefore.size(); ++i)
  {
    oldAngles[before.nodes[i]] = anglesBefore[i];
  }
  double removed = 0;
  double added = 0;
  const std::vector<double> anglesAfter = turns.sharpTurnAngles(after);
  for (std::size_t i = 0; i < anglesAfter.size(); ++i)
  {
    if (const double oldAngle = oldAngles[after.nodes[i]];
        std::abs(anglesAfter[i] - oldAngle) > angleTolerance)
    {
      removed += oldAngle;
      added += anglesAfter[i];
    }
  }
  return added < maxRemainingTurnFraction * removed;
}

} // namespace

bool straightenCrossings(Tour& tour, Span<const Vec3> points, const Neighbours& neighbours)
{
  const SharpTurnDetector turns(tour, points);
  const double originalLength = lengthOf(tour.nodes, points);
  int round = 0;
  for (; round < maxRelinkRounds; ++round)
  {
    const Runs runs(tour, turns, points);
    Tour other = runs.ends.size() > 2 ? relinked(runs, points, neighbours) : Tour{};
    if (other.nodes.empty() || !isStraighter(other, tour, turns, points.size()))
    {
      break;
    }
    tour = std::move(other);
  }
  if (round == 0)
  {
    return false;
  }
  const std::vector<double> left = turns.sharpTurnAngles(tour);
  const auto sharpest = std::max_element(left.begin(), left.end());
  const bool isSmooth = *sharpest < minCornerAngle;
  if (!isSmooth && lengthOf(tour.nodes, points) > maxUnambiguousLengthRatio * originalLength)
  {
    tour.ambiguity = tour.nodes[sharpest - left.begin()];
  }
  return isSmooth;
}

} // namespace spline::engine
