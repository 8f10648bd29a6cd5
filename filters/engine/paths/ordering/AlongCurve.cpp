#include "AlongCurve.h"

#include "TourSearch.h"
#include "engine/paths/lines/LineEnds.h"

#include <limits>
#include <tuple>
#include <unordered_map>

namespace spline::engine
{
namespace
{

/// Fewer points than this have only one order, apart from its direction.
constexpr std::size_t minPointsToOrder = 3;
/// Paths of up to this many points are ordered side by side, one per thread. A longer path has
/// enough work to use all threads by itself.
constexpr std::size_t maxPointsForOneThread = 50'000;

/// The distinct positions of a path's points, sorted by sweepKey() and scaled into the unit cube.
/// The search therefore depends on neither the order nor the scale of the input.
struct DistinctPoints
{
  DistinctPoints(const PathSet& paths, Span<const Id> given)
  {
    std::vector<std::tuple<double, double, double, double, Id>> sorted;
    Box box;
    for (const Id id : given)
    {
      const Vec3 point = paths.point(id);
      if (std::isfinite(sweepKey(point)))
      {
        sorted.emplace_back(sweepKey(point), point.x, point.y, point.z, id);
        enclose(box, point);
      }
      else
      {
        missing.push_back(id);
      }
    }
    if (sorted.size() >= std::numeric_limits<Node>::max())
    {
      throw Error(marked("A path has too many points for {PointOrder}. Split it into groups."));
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
  /// The input points at points[i] are ids[starts[i]] up to, but not including, ids[starts[i + 1]].
  std::vector<std::size_t> starts;
  std::vector<Id> ids;
  /// The points that are NaN or infinite.
  std::vector<Id> missing;
};

/// Gives the tour a reproducible start and direction. An open tour starts at the end with the lower
/// sweepKey(). A closed loop starts at its point with the lowest key, and runs anticlockwise as
/// seen from +z.
void orient(Tour& tour, Span<const Vec3> points, Closure closure)
{
  std::vector<Node>& nodes = tour.nodes;
  if (!tour.closed || closure == Closure::Open)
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

/// One path's point ids in order, with the warning that the order deserves, if any, and the point
/// that the warning is about.
struct OrderedPath
{
  std::vector<Id> ids;
  std::optional<WarningKind> warning;
  std::optional<Id> ambiguity;
};

OrderedPath orderPath(const PathSet& paths, std::size_t path, const CurveSettings& settings,
                      const Executor& executor)
{
  const Closure closure = settings.fit.closure;
  const DistinctPoints distinct(paths, paths.idsOf(path));
  OrderedPath order;
  std::vector<Id>& ids = order.ids;
  if (distinct.points.size() < minPointsToOrder)
  {
    ids = distinct.ids;
  }
  else
  {
    auto [tour, isNoCurve, isNoisyCloud] = findTour(distinct.points, closure, executor);
    const CurveType type = settings.fit.type;
    const bool smooths = type == CurveType::Smoothing || type == CurveType::LeastSquares;
    if (isNoCurve)
    {
      order.warning = WarningKind::NoCurve;
    }
    else if (tour.ambiguity != noNode)
    {
      order.warning = WarningKind::UnsureOrder;
      order.ambiguity = distinct.ids[distinct.starts[tour.ambiguity]];
    }
    else if (isNoisyCloud && settings.advice && !smooths)
    {
      order.warning = WarningKind::Scatter;
    }
    orient(tour, distinct.points, closure);
    for (const Node node : tour.nodes)
    {
      ids.insert(ids.end(), &distinct.ids[distinct.starts[node]],
                 distinct.ids.data() + distinct.starts[node + 1]);
    }
    if (tour.closed && closure == Closure::Automatic)
    {
      ids.push_back(ids.front());
    }
  }
  ids.insert(ids.end(), distinct.missing.begin(), distinct.missing.end());
  return order;
}

/// Adds the cell of each point of a path that has been reordered as `ids`. A joined line that the
/// new order runs through backwards is left by the point that it used to lead to.
void addStepCells(const PathSet& paths, std::size_t path, Span<const Id> ids, PathList& list)
{
  std::unordered_map<Id, std::size_t> places;
  for (std::size_t i = 0; i < paths.idsOf(path).size(); ++i)
  {
    places.emplace(paths.idsOf(path)[i], i);
  }
  for (std::size_t i = 0; i < ids.size(); ++i)
  {
    const std::size_t place = places[ids[i]];
    const bool backwards = paths.joined && i + 1 < ids.size() && place > 0 &&
                           paths.idsOf(path)[place - 1] == ids[i + 1];
    list.addStepCell(paths.cellAt(path, backwards ? place - 1 : place));
  }
}

} // namespace

void orderAlongCurves(PathSet& paths, const CurveSettings& settings, const Execution& execution,
                      Report& report)
{
  if (!paths.parents.empty())
  {
    report.warn(WarningKind::IdleOption,
                marked("{PointOrder} has no effect on a tree, whose parents give the order."));
    return;
  }
  const auto isLong = [&](std::size_t path)
  { return paths.idsOf(path).size() > maxPointsForOneThread; };
  std::vector<OrderedPath> orders(paths.size());
  execution.forEach(paths.size(),
                    [&](std::size_t path)
                    {
                      if (!isLong(path))
                      {
                        orders[path] = orderPath(paths, path, settings, {});
                      }
                    });
  PathList list;
  for (std::size_t path = 0; path < paths.size(); ++path)
  {
    const OrderedPath order = isLong(path) ? orderPath(paths, path, settings, execution.executor())
                                           : std::move(orders[path]);
    if (order.warning)
    {
      report.addAt(*order.warning, paths.describeLocation(path, order.ambiguity));
    }
    for (const Id id : order.ids)
    {
      list.add(id);
    }
    if (paths.stepCells.size() > 0)
    {
      addStepCells(paths, path, order.ids, list);
    }
    list.finish(paths.cellOf(path));
  }
  list.replacePathsOf(paths);
}

} // namespace spline::engine
