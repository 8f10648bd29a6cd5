#include "Piece.h"
#include "engine/paths/lines/DisjointSets.h"
#include "engine/tasks/meshes/Triangulation.h"

#include <set>

namespace spline::engine
{
namespace
{

/// Connected segments. In a loop, segment i runs from point i to the next.
struct Outline
{
  std::vector<Id> points;
  std::vector<Id> segments;
  bool closed = false;
  double area = 0;
};

/// Groups the points that are nearer than `tolerance`, because a wall's cells need not share
/// points.
DisjointSets mergeNearPoints(const std::vector<Vec3>& points, double tolerance)
{
  // No wall is likely to be straight at right angles to this direction, which would be slow.
  std::vector<std::pair<double, std::size_t>> order(points.size());
  for (std::size_t i = 0; i < points.size(); ++i)
  {
    order[i] = {0.8 * points[i].x + 0.57 * points[i].y, i};
  }
  std::sort(order.begin(), order.end());
  DisjointSets nodes(points.size());
  for (auto a = order.begin(); a != order.end(); ++a)
  {
    for (auto b = a + 1; b != order.end() && b->first - a->first <= tolerance; ++b)
    {
      if (norm(points[a->second] - points[b->second]) <= tolerance)
      {
        nodes.unite(a->second, b->second);
      }
    }
  }
  return nodes;
}

std::vector<Outline> outlinesOf(const Cut& cut, const std::vector<Vec3>& points, double tolerance)
{
  DisjointSets nodes = mergeNearPoints(points, tolerance);
  // Each node has its neighbours, with the segment to each. A repeated face counts once.
  std::vector<std::vector<std::pair<Id, Id>>> links(points.size());
  std::set<std::pair<Id, Id>> known;
  for (std::size_t segment = 0; segment < cut.size(); ++segment)
  {
    const auto a = static_cast<Id>(nodes.find(cut.cornersOf(segment)[0]));
    const auto b = static_cast<Id>(nodes.find(cut.cornersOf(segment)[1]));
    if (a != b && known.insert(std::minmax(a, b)).second)
    {
      links[a].emplace_back(b, segment);
      links[b].emplace_back(a, segment);
    }
  }
  std::vector<Outline> outlines;
  std::vector<bool> visited(points.size());
  for (Id start = 0; start < static_cast<Id>(points.size()); ++start)
  {
    if (visited[start] || links[start].empty())
    {
      continue;
    }
    Outline& outline = outlines.emplace_back();
    for (Id node = start; !visited[node];)
    {
      visited[node] = true;
      outline.points.push_back(node);
      if (links[node].size() != 2)
      {
        break;
      }
      const bool leadsBack =
          !outline.segments.empty() && links[node][0].second == outline.segments.back();
      const auto [next, segment] = links[node][leadsBack ? 1 : 0];
      outline.segments.push_back(segment);
      outline.closed = next == start;
      node = next;
    }
    outline.area = signedArea(outline.points, points);
  }
  return outlines;
}

/// Fills the loops with triangles, each of which has the cell data of a segment beside it.
Cut fill(const Cut& cut, const std::vector<Vec3>& points, const std::vector<const Outline*>& loops)
{
  std::vector<std::vector<Id>> rings;
  std::vector<Id> segmentAt(points.size());
  for (const Outline* loop : loops)
  {
    rings.push_back(loop->points);
    for (std::size_t i = 0; i < loop->points.size(); ++i)
    {
      segmentAt[loop->points[i]] = loop->segments[i];
    }
  }
  Cut filled{cut.points, {0}, triangulate(points, std::move(rings)), {}, cut.pointData};
  filled.crosswise.resize(filled.ids.size());
  std::vector<Id> segments;
  std::vector<Id> all;
  for (std::size_t corner = 0; corner < filled.ids.size(); corner += 3)
  {
    all.push_back(static_cast<Id>(all.size()));
    segments.push_back(segmentAt[filled.ids[corner + 1]]);
    filled.offsets.push_back(static_cast<Id>(corner + 3));
  }
  filled.cellData = cut.cellData.select(segments);
  return selectCells(filled, all);
}

} // namespace

Piece pieceOfWall(const Cut& cut, const Station& station, double tolerance)
{
  const std::vector<Vec3> points = flatPoints(cut, station);
  std::vector<Outline> outlines = outlinesOf(cut, points, tolerance);
  std::stable_sort(outlines.begin(), outlines.end(),
                   [](const Outline& a, const Outline& b)
                   { return std::abs(a.area) > std::abs(b.area); });
  const auto outer = std::find_if(outlines.rbegin(), outlines.rend(),
                                  [&](const Outline& outline) {
                                    return outline.closed && holdsPoint(outline.points, points, {});
                                  });
  if (outer == outlines.rend())
  {
    return {Fault::OpenWall};
  }
  const auto countIn = [&](const Outline& loop, const Outline& other)
  {
    return static_cast<std::size_t>(
        std::count_if(other.points.begin(), other.points.end(),
                      [&](Id id) { return holdsPoint(loop.points, points, points[id]); }));
  };
  Piece piece;
  std::vector<const Outline*> loops{&*outer};
  for (const Outline& other : outlines)
  {
    const std::size_t inside = &other == loops[0] ? 0 : countIn(*outer, other);
    const auto isInHole = [&](const Outline* hole) { return countIn(*hole, other) == inside; };
    if (inside == 0 || std::any_of(loops.begin() + 1, loops.end(), isInHole))
    {
      continue;
    }
    if (!other.closed || inside < other.points.size())
    {
      return {other.closed ? Fault::Overlap : Fault::OpenWall};
    }
    loops.push_back(&other);
  }
  std::vector<Id> segments;
  for (const Outline* loop : loops)
  {
    segments.insert(segments.end(), loop->segments.begin(), loop->segments.end());
  }
  for (const Id segment : segments)
  {
    const Span<const Id> ends = cut.cornersOf(segment);
    const double length = norm(points[ends[1]] - points[ends[0]]);
    piece.perimeter += length;
    piece.crosswiseLength += cut.crosswise[cut.offsets[segment]] * length;
  }
  piece.wall = selectCells(cut, segments);
  piece.surface = fill(cut, points, loops);
  return piece;
}

} // namespace spline::engine
