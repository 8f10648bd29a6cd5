#include "Gluing.h"

#include <cstring>
#include <numeric>

namespace spline::engine
{

GluedTriangles::GluedTriangles(std::vector<Vec3> points, std::vector<Triangle> triangles)
    : points_(std::move(points)), triangles_(std::move(triangles))
{
  merge(findEqualPoints());
  findTwins();
  if (merge(findNearBorderPoints()))
  {
    findTwins();
  }
}

/// Returns, for each point, the first point that has the same coordinates.
std::vector<int> GluedTriangles::findEqualPoints() const
{
  std::vector<int> table(2 * points_.size() + 1, -1);
  std::vector<int> first(points_.size());
  for (std::size_t i = 0; i < points_.size(); ++i)
  {
    const Vec3& point = points_[i];
    // Adding zero turns -0 into 0.
    const Vec3 key = point + Vec3{};
    std::array<std::uint64_t, 3> words{};
    std::memcpy(words.data(), &key, sizeof(key));
    std::uint64_t hash = 0;
    for (const std::uint64_t word : words)
    {
      hash = (hash ^ word ^ (word >> 32U)) * 0x9e3779b97f4a7c15U;
    }
    std::size_t slot = (hash >> 32U) * table.size() >> 32U;
    while (table[slot] >= 0 && isFinite(point) && points_[table[slot]] != point)
    {
      slot = (slot + 1) % table.size();
    }
    first[i] = table[slot] = table[slot] < 0 ? static_cast<int>(i) : table[slot];
  }
  return first;
}

/// Works as findEqualPoints(), for points on borders that differ only by rounding. The seam of a
/// parametric surface has such points, and so do blocks that were transformed one by one.
std::vector<int> GluedTriangles::findNearBorderPoints() const
{
  std::vector<double> longestSides(points_.size());
  double magnitude = 0;
  for (int side = 0; side < 3 * size(); ++side)
  {
    for (int k = side; k < side + 2 && twin(side) == side; ++k)
    {
      double& longest = longestSides[vertex(side / 3, k)];
      longest = std::max(longest, norm(corner(side / 3, side + 1) - corner(side / 3, side)));
      magnitude = std::max(magnitude, maxAbs(corner(side / 3, k)));
    }
  }
  std::vector<int> first(points_.size());
  std::iota(first.begin(), first.end(), 0);
  std::vector<int> ids;
  std::vector<Box> boxes;
  for (const int id : first)
  {
    // Files and floats keep about seven digits. Far from the origin, that may be a whole side.
    if (const double reach = std::min(1e-6 * magnitude, 0.01 * longestSides[id]); reach > 0)
    {
      ids.push_back(id);
      boxes.push_back(
          {points_[id] - Vec3{reach, reach, reach}, points_[id] + Vec3{reach, reach, reach}});
    }
  }
  const BoxTree tree(boxes);
  for (const int id : ids)
  {
    tree.search([&](const Box& box)
                { return lesser(greater(points_[id], box.low), box.high) == points_[id]; },
                [&](std::size_t other) { first[id] = std::min(first[id], first[ids[other]]); });
  }
  return first;
}

/// Replaces each vertex v with into[v], and returns whether that changed any.
bool GluedTriangles::merge(const std::vector<int>& into)
{
  bool changed = false;
  for (Triangle& triangle : triangles_)
  {
    for (int& vertex : triangle.vertices)
    {
      changed = changed || into[vertex] != vertex;
      vertex = into[vertex];
    }
  }
  return changed;
}

void GluedTriangles::findTwins()
{
  if (!tryFindTwins())
  {
    tryFindTwins();
  }
}

/// Fails if some triangles repeat others. It collapses those, so that the next try leaves them out.
bool GluedTriangles::tryFindTwins()
{
  const auto isCollapsed = [](const Triangle& triangle)
  {
    const auto& [a, b, c] = triangle.vertices;
    return a == b || b == c || c == a;
  };
  triangles_.erase(std::remove_if(triangles_.begin(), triangles_.end(), isCollapsed),
                   triangles_.end());

  // A counting sort groups the sides by their lower vertex.
  const auto endsOf = [&](int side) -> std::pair<int, int> {
    return std::minmax({vertex(side / 3, side), vertex(side / 3, side + 1)});
  };
  std::vector<int> starts(points_.size() + 1);
  for (int side = 0; side < 3 * size(); ++side)
  {
    ++starts[endsOf(side).first];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  // Each entry is a side's higher vertex, the vertex opposite it, and the side.
  std::vector<std::array<int, 3>> sides(3 * triangles_.size());
  for (int side = 0; side < 3 * size(); ++side)
  {
    const auto [lower, higher] = endsOf(side);
    sides[--starts[lower]] = {higher, vertex(side / 3, side + 2), side};
  }

  twins_.resize(sides.size());
  bool hasRepeats = false;
  for (std::size_t lower = 0; lower < points_.size(); ++lower)
  {
    std::sort(sides.begin() + starts[lower], sides.begin() + starts[lower + 1]);
    for (int i = starts[lower]; i < starts[lower + 1]; ++i)
    {
      const auto& [higher, opposite, side] = sides[i];
      twins_[side] = side;
      if (i > starts[lower] && sides[i - 1][0] == higher)
      {
        std::swap(twins_[side], twins_[sides[i - 1][2]]);
        if (sides[i - 1][1] == opposite)
        {
          triangles_[side / 3].vertices = {};
          hasRepeats = true;
        }
      }
    }
  }
  return !hasRepeats;
}

} // namespace spline::engine
