#include "UniteNetworks.h"

#include "MovePaths.h"
#include "engine/paths/lines/SharedPoints.h"

namespace splinevtk
{
namespace
{

/// A point of a path: the hash of its position, and the index of the path on its own rank.
struct PathPoint
{
  std::uint64_t hash;
  std::uint64_t path;
};
using PathPointsPerRank = std::vector<std::vector<PathPoint>>;

/// Lists the points of all paths by home rank. The hash of a position selects its home rank, so
/// equal positions meet on one rank and no rank has to store all points.
PathPointsPerRank pathPointsByHomeRank(const engine::PathSet& paths, int rankCount)
{
  PathPointsPerRank points(rankCount);
  for (std::size_t path = 0; path < paths.size(); ++path)
  {
    for (const Id id : paths.idsOf(path))
    {
      if (const spline::Vec3 point = paths.point(id); isFinite(point))
      {
        const std::uint64_t hash = engine::hashOf(point);
        points[(hash >> 32U) % rankCount].push_back({hash, path});
      }
    }
  }
  return points;
}

/// Removes the points whose position belongs to only one path. Returns true if any position occurs
/// on more than one rank.
bool keepShared(PathPointsPerRank& points)
{
  std::size_t count = 0;
  for (const std::vector<PathPoint>& ofRank : points)
  {
    count += ofRank.size();
  }
  engine::SharedPoints amongPaths(count);
  engine::SharedPoints amongRanks(count);
  for (std::size_t rank = 0; rank < points.size(); ++rank)
  {
    for (const PathPoint& entry : points[rank])
    {
      amongPaths.add(entry.hash, entry.path * points.size() + rank);
      amongRanks.add(entry.hash, rank);
    }
  }
  for (std::vector<PathPoint>& ofRank : points)
  {
    ofRank.erase(std::remove_if(ofRank.begin(), ofRank.end(),
                                [&](const PathPoint& entry)
                                { return !amongPaths.isShared(entry.hash); }),
                 ofRank.end());
  }
  return amongRanks.any();
}

} // namespace

void uniteNetworks(engine::PathSet& paths, const Ranks& ranks)
{
  if (ranks.sum(paths.size() > 0 ? 1 : 0) <= 1)
  {
    return;
  }
  PathPointsPerRank points;
  ranks.together([&] { points = pathPointsByHomeRank(paths, ranks.size()); });
  points = ranks.allToAll(points);
  bool spansRanks = false;
  ranks.together([&] { spansRanks = keepShared(points); });
  if (ranks.sum(spansRanks ? 1 : 0) == 0)
  {
    return;
  }
  // The home ranks send the shared points back to the ranks that they came from.
  points = ranks.allToAll(points);
  const int owner = ranks.rankWithMost(static_cast<double>(paths.ids.size()));
  std::vector<int> owners(paths.size(), ranks.rank());
  for (const std::vector<PathPoint>& ofRank : points)
  {
    for (const PathPoint& entry : ofRank)
    {
      owners[entry.path] = owner;
    }
  }
  paths = movePaths(paths, owners, ranks);
}

} // namespace splinevtk
