#include "AlongCurve.h"

#include "../paths/LineEnds.h"
#include "Cloud.h"
#include "Skeleton.h"
#include "Straightening.h"
#include "Tour.h"
#include "Turns.h"

#include <limits>
#include <tuple>

namespace spline::engine
{
namespace
{

/// The distinct places of a path's points, in an order and at a size that are the same for any.
struct Places
{
  Places(const PathSet& paths, Span<const Id> given)
  {
    std::vector<std::tuple<double, double, double, double, Id>> sorted;
    Box box;
    for (const Id id : given)
    {
      const Vec3 point = paths.point(id);
      if (std::isfinite(sweepKey(point)))
      {
        sorted.emplace_back(sweepKey(point), point.x, point.y, point.z, id);
        box = {lesser(box.low, point), greater(box.high, point)};
      }
      else
      {
        missing.push_back(id);
      }
    }
    if (sorted.size() >= std::numeric_limits<Node>::max())
    {
      throw Error("A path has too many points for PointOrder. Split it into groups.");
    }
    std::sort(sorted.begin(), sorted.end());
    const double size = std::max(maxAbs(box.high - box.low), std::numeric_limits<double>::min());
    for (const auto& [key, x, y, z, id] : sorted)
    {
      if (const Vec3 point = (Vec3{x, y, z} - box.low) / size;
          points.empty() || point != points.back())
      {
        points.push_back(point);
        starts.push_back(ids.size());
      }
      ids.push_back(id);
    }
    starts.push_back(ids.size());
  }

  std::vector<Vec3> points;
  /// Place i has the ids from starts[i] to starts[i + 1].
  std::vector<std::size_t> starts;
  std::vector<Id> ids;
  std::vector<Id> missing;
};

double stepAfter(const std::vector<Node>& ring, std::size_t i, Span<const Vec3> points)
{
  return norm(points[ring[(i + 1) % ring.size()]] - points[ring[i]]);
}

Way shortestWay(Span<const Vec3> points, const Neighbours& neighbours, const Skeleton& skeleton,
                Closure closure)
{
  Way open{shorten(skeleton.walk, false, points, neighbours)};
  const bool meets = closure == Closure::Closed || endsMeet(open.nodes, points);
  if (!meets && stepAfter(open.nodes, points.size() - 1, points) > 0.3 * skeleton.length)
  {
    return open;
  }
  Way ring{shorten(open.nodes, true, points, neighbours), true};
  std::size_t widest = 0;
  for (std::size_t i = 1; i < points.size(); ++i)
  {
    widest = stepAfter(ring.nodes, i, points) > stepAfter(ring.nodes, widest, points) ? i : widest;
  }
  // In a thin tip, as of an airfoil, an open way zigzags between the sides and ends far from it.
  const bool untangles =
      stepAfter(ring.nodes, widest, points) <= 2.1 * skeleton.longestEdge &&
      bendingOf(ring, points) <
          std::min(bendingOf(open, points), 3 + 0.05 * static_cast<double>(points.size()));
  // Should it be left open, it is so at its widest gap.
  std::rotate(ring.nodes.begin(), ring.nodes.begin() + static_cast<std::ptrdiff_t>(widest) + 1,
              ring.nodes.end());
  return meets || untangles ? ring : open;
}

/// Whether it takes a step far longer than most, and turns sharply for it. One at an end leads to a
/// stray, and that which closes a ring has been judged already.
bool leaps(const std::vector<Node>& nodes, Span<const Vec3> points)
{
  const auto stepFrom = [&](std::size_t i) { return points[nodes[i + 1]] - points[nodes[i]]; };
  std::vector<double> steps(nodes.size() - 1);
  for (std::size_t i = 0; i < steps.size(); ++i)
  {
    steps[i] = norm(stepFrom(i));
  }
  const std::size_t longest = std::max_element(steps.begin(), steps.end()) - steps.begin();
  const Vec3 leap = stepFrom(longest);
  const auto usual = steps.begin() + static_cast<std::ptrdiff_t>(9 * steps.size() / 10);
  std::nth_element(steps.begin(), usual, steps.end());
  return norm(leap) > 6 * *usual && longest > 0 && longest + 1 < steps.size() &&
         std::min(dot(unit(leap), unit(stepFrom(longest - 1))),
                  dot(unit(leap), unit(stepFrom(longest + 1)))) < 0.5;
}

/// Where the outline of some pixels has a narrow neck it looks like a crossing, but is none.
bool isOutlineOfPixels(const Way& way, Span<const Vec3> points)
{
  std::size_t alongAxes = 0;
  for (std::size_t i = 1; way.closed && i < way.nodes.size(); ++i)
  {
    const Vec3 step = points[way.nodes[i]] - points[way.nodes[i - 1]];
    alongAxes += maxAbs(step) > (1 - 1e-12) * norm(step) ? 1 : 0;
  }
  return 4 * alongAxes > way.nodes.size();
}

Way findWay(Span<const Vec3> points, const CurveSettings& settings, const Executor& executor,
            Report& report)
{
  const Neighbours neighbours(points, executor);
  const Skeleton skeleton(points, {}, neighbours, executor);
  Way way = shortestWay(points, neighbours, skeleton, settings.fit.closure);
  // Among scattered points the shortest way winds about, and gets little farther in many steps.
  const double length = lengthOf(way.nodes, points);
  const double directness = lengthOf(way.nodes, points, 4) / length;
  if (skeleton.share < 0.97 && directness < 0.93)
  {
    if (std::optional<Way> byFeet = orderCloud(points, neighbours, executor))
    {
      const CurveType type = settings.fit.type;
      const bool smooths = type == CurveType::Smoothing || type == CurveType::LeastSquares;
      report.add(Notice::Scatter, settings.advice && !smooths && skeleton.share < 0.7 ? 1 : 0);
      report.add(Notice::UnsureOrder, byFeet->unsure ? 1 : 0);
      return std::move(*byFeet);
    }
  }
  // The way into a branch must also come out of it again.
  const double detour = std::min(skeleton.longestTwig, 2 * (length - skeleton.length));
  const bool branches = !way.closed && detour > std::max(0.03 * length, 3 * skeleton.longestEdge);
  const bool fills = skeleton.share < 0.85 && directness < 0.8;
  const bool mended =
      !fills && !isOutlineOfPixels(way, points) && straighten(way, points, neighbours);
  const bool isNoCurve = (branches && !mended) || fills || leaps(way.nodes, points);
  report.add(Notice::NoCurve, isNoCurve ? 1 : 0);
  const bool unsure = way.unsure || Turns(way, points).isAmbiguous(way, neighbours);
  report.add(Notice::UnsureOrder, unsure && !isNoCurve ? 1 : 0);
  return way;
}

/// An open way starts at its lesser end. A ring starts at its least point, and runs anticlockwise
/// as seen from above.
void orient(Way& way, Span<const Vec3> points, Closure closure)
{
  std::vector<Node>& nodes = way.nodes;
  if (!way.closed || closure == Closure::Open)
  {
    if (nodes.back() < nodes.front())
    {
      std::reverse(nodes.begin(), nodes.end());
    }
    return;
  }
  Vec3 area{};
  for (std::size_t i = 0; i < nodes.size(); ++i)
  {
    area += cross(points[nodes[i]], points[nodes[(i + 1) % nodes.size()]]);
  }
  if (area.z < 0)
  {
    std::reverse(nodes.begin(), nodes.end());
  }
  std::rotate(nodes.begin(), std::min_element(nodes.begin(), nodes.end()), nodes.end());
}

std::vector<Id> inOrder(const PathSet& paths, std::size_t path, const CurveSettings& settings,
                        const Executor& executor, Report& report)
{
  const Closure closure = settings.fit.closure;
  const Places places(paths, paths.idsOf(path));
  std::vector<Id> ids = places.points.size() < 3 ? places.ids : std::vector<Id>();
  if (places.points.size() >= 3)
  {
    Way way = findWay(places.points, settings, executor, report);
    orient(way, places.points, closure);
    for (const Node node : way.nodes)
    {
      ids.insert(ids.end(), &places.ids[places.starts[node]],
                 places.ids.data() + places.starts[node + 1]);
    }
    if (way.closed && closure == Closure::Automatic)
    {
      ids.push_back(ids.front());
    }
  }
  ids.insert(ids.end(), places.missing.begin(), places.missing.end());
  return ids;
}

} // namespace

void orderAlongCurves(PathSet& paths, const CurveSettings& settings, const Execution& execution,
                      Report& report)
{
  if (!paths.parents.empty())
  {
    report.warn("PointOrder has no effect on a tree, whose parents give the order.");
    return;
  }
  const auto isLong = [&](std::size_t path) { return paths.idsOf(path).size() > 50'000; };
  std::vector<std::vector<Id>> orders(paths.size());
  execution.forEach(paths.size(),
                    [&](std::size_t path)
                    {
                      if (!isLong(path))
                      {
                        orders[path] = inOrder(paths, path, settings, {}, report);
                      }
                    });
  PathList list;
  for (std::size_t path = 0; path < paths.size(); ++path)
  {
    for (const Id id : isLong(path) ? inOrder(paths, path, settings, execution.executor(), report)
                                    : std::move(orders[path]))
    {
      list.add(id);
    }
    list.finish(paths.cellOf(path));
  }
  list.replacePathsOf(paths);
}

} // namespace spline::engine
