#include "Surface.h"

#include "engine/support/execution/ParallelSort.h"
#include "engine/tasks/meshes/Mesh.h"
#include "engine/tasks/meshes/Triangulation.h"

#include <climits>
#include <numeric>

namespace spline::engine
{
namespace
{

/// Calls add(a, b, c) for each triangle of a polygon. Where it can, it makes a fan from the first
/// corner, because that is how ParaView draws a polygon.
template <class Add>
void dividePolygon(Span<const Id> corners, const Vec3* points, const Add& add)
{
  const auto offset = [&](std::size_t i) { return points[corners[i]] - points[corners[0]]; };
  const Vec3 normal =
      polygonNormal(corners.size(), [&](std::size_t i) { return points[corners[i]]; });
  if (!isFinite(normal))
  {
    return;
  }
  bool isFan = true;
  for (std::size_t i = 2; i < corners.size(); ++i)
  {
    isFan = isFan && dot(cross(offset(i - 1), offset(i)), normal) >= 0;
  }
  if (isFan)
  {
    for (std::size_t i = 2; i < corners.size(); ++i)
    {
      add(corners[0], corners[i - 1], corners[i]);
    }
    return;
  }
  const Vec3 x =
      unit(cross(normal, std::abs(normal.x) < maxAbs(normal) ? Vec3{1, 0, 0} : Vec3{0, 1, 0}));
  const Vec3 y = cross(unit(normal), x);
  std::vector<Vec3> flat(corners.size());
  std::vector<Id> ring(corners.size());
  std::iota(ring.begin(), ring.end(), 0);
  for (const Id i : ring)
  {
    flat[i] = {dot(offset(i), x), dot(offset(i), y), 0};
  }
  const std::vector<Id> ids = triangulate(flat, {ring});
  for (std::size_t i = 0; i < ids.size(); i += 3)
  {
    add(corners[ids[i]], corners[ids[i + 1]], corners[ids[i + 2]]);
  }
}

} // namespace

Surface::Surface(const Blocks& blocks, const Execution& execution)
{
  std::vector<Vec3> points;
  std::vector<int> firstPoints;
  for (std::size_t block = 0; block < blocks.size(); ++block)
  {
    firstPoints.push_back(static_cast<int>(points.size()));
    addBlock(blocks[block], static_cast<int>(block), points);
  }
  Box box;
  for (const Vec3& point : points)
  {
    if (isFinite(point))
    {
      enclose(box, point);
    }
  }
  // In this order, a run of triangles is compact in space, and neighbours are near in memory.
  std::vector<std::pair<std::uint64_t, int>> keys(sources_.size());
  for (std::size_t i = 0; i < keys.size(); ++i)
  {
    const Source& source = sources_[i];
    keys[i] = {mortonKey(points[firstPoints[source.block] + source.corners[0]], box), i};
  }
  sortInParallel(keys, std::less<>(), execution);
  std::vector<GluedTriangles::Triangle> triangles;
  triangles.reserve(keys.size());
  for (const auto& [key, index] : keys)
  {
    const auto& [block, cell, corners] = sources_[index];
    const int first = firstPoints[block];
    triangles.push_back({{first + corners[0], first + corners[1], first + corners[2]}, index});
  }
  glued_ = GluedTriangles(std::move(points), std::move(triangles));

  std::vector<Box> boxes((glued_.size() + runLength - 1) / runLength);
  bool hasArea = false;
  for (int side = 0; side < 3 * glued_.size(); ++side)
  {
    enclose(boxes[side / 3 / runLength], glued_.corner(side / 3, side));
    hasArea = hasArea || normal(side / 3);
  }
  if (!hasArea)
  {
    throw Error("The surface is missing or empty: it has no polygon with an area. Check that the "
                "inputs are not swapped.");
  }
  tree_ = BoxTree(boxes);
}

void Surface::addBlock(const Dataset& dataset, int block, std::vector<Vec3>& points)
{
  Mesh mesh(dataset);
  if (mesh.dimension() == 3)
  {
    throw Error("The surface is a volume. Apply Extract Surface to it first.");
  }
  const std::size_t first = points.size();
  const std::size_t count = dataset.points.tuples;
  for (std::size_t id = 0; id < count; ++id)
  {
    points.push_back(mesh.point(static_cast<Id>(id)));
  }
  std::array<Id, 8> room{};
  std::vector<Id> faces;
  for (const Id cell : mesh.cellsOf(2))
  {
    const auto add = [&](Id a, Id b, Id c)
    {
      sources_.push_back({block,
                          static_cast<int>(cell),
                          {static_cast<int>(a), static_cast<int>(b), static_cast<int>(c)}});
    };
    mesh.listFaces(cell, mesh.cornersOf(cell, room), faces);
    for (std::size_t at = 0; at < faces.size(); at += faces[at] + 1)
    {
      dividePolygon({&faces[at + 1], static_cast<std::size_t>(faces[at])}, &points[first], add);
    }
  }
  if (std::max(points.size(), 3 * sources_.size()) > INT_MAX)
  {
    throw Error("The surface has over 700 million triangles. Clip it to the part that you need.");
  }
}

Vec3 Surface::position(const SurfacePoint& point) const
{
  // Starting from the nearest corner keeps a point on a corner exact.
  const auto& [triangle, weights] = point;
  const int k =
      static_cast<int>(std::max_element(weights.begin(), weights.end()) - weights.begin());
  const Vec3& origin = glued_.corner(triangle, k);
  return origin + (weights[(k + 1) % 3] * (glued_.corner(triangle, k + 1) - origin) +
                   weights[(k + 2) % 3] * (glued_.corner(triangle, k + 2) - origin));
}

double Surface::longestSide(int triangle) const
{
  const auto length = [&](int k)
  { return norm(glued_.corner(triangle, k + 1) - glued_.corner(triangle, k)); };
  return std::max({length(0), length(1), length(2)});
}

std::optional<Vec3> Surface::normal(int triangle) const
{
  const Vec3 u = glued_.corner(triangle, 1) - glued_.corner(triangle, 0);
  const Vec3 v = glued_.corner(triangle, 2) - glued_.corner(triangle, 0);
  const Vec3 area = cross(u, v);
  return maxAbs(area) > 1e-10 * (dot(u, u) + dot(v, v)) ? std::optional(unit(area)) : std::nullopt;
}

Weights Surface::nearestIn(int triangle, const Vec3& point) const
{
  const Vec3 up = normal(triangle).value_or(Vec3{});
  Weights areas{};
  Weights onBorder{1, 0, 0};
  double least = HUGE_VAL;
  for (int k = 0; k < 3; ++k)
  {
    const Vec3 side = glued_.corner(triangle, k + 1) - glued_.corner(triangle, k);
    const Vec3 offset = point - glued_.corner(triangle, k);
    areas[(k + 2) % 3] = dot(cross(side, offset), up);
    const double t = std::clamp(dot(offset, side) / dot(side, side), 0.0, 1.0);
    if (const Vec3 miss = offset - t * side; dot(miss, miss) < least)
    {
      least = dot(miss, miss);
      onBorder = onSide(k, t);
    }
  }
  const double sum = areas[0] + areas[1] + areas[2];
  return std::min({areas[0], areas[1], areas[2]}) > 0
             ? Weights{areas[0] / sum, areas[1] / sum, areas[2] / sum}
             : onBorder;
}

SurfacePoint Surface::nearest(const Vec3& point, int guess) const
{
  SurfacePoint best;
  double least = HUGE_VAL;
  const auto isNearer = [&](const Box& box)
  {
    const Vec3 gap = greater(greater(box.low - point, point - box.high), {});
    return dot(gap, gap) < least;
  };
  const auto consider = [&](int triangle)
  {
    Box box;
    for (int k = 0; k < 3; ++k)
    {
      enclose(box, glued_.corner(triangle, k));
    }
    if (isNearer(box) && normal(triangle))
    {
      const SurfacePoint found{triangle, nearestIn(triangle, point)};
      const Vec3 miss = position(found) - point;
      best = dot(miss, miss) < least ? found : best;
      least = std::min(least, dot(miss, miss));
    }
  };
  consider(guess);
  tree_.search(isNearer,
               [&](std::size_t run)
               {
                 const int first = static_cast<int>(run) * runLength;
                 for (int i = first; i < std::min(first + runLength, glued_.size()); ++i)
                 {
                   consider(i);
                 }
               });
  return best;
}

} // namespace spline::engine
