#include "Cut.h"

#include "engine/support/arrays/Concatenate.h"

#include <spline/Angles.h>

#include <numeric>

namespace spline::engine
{
namespace
{

/// A corner of a polygon that is being clipped, with the flag of the edge that starts at it.
struct FlaggedCorner
{
  Id id;
  std::uint8_t crosswise;
};

/// Keeps the part of a polygon where excess(id) is not positive, by the method of Sutherland and
/// Hodgman. add(blend) must make a new point and return its id.
template <class Excess, class Add>
void clipPolygon(std::vector<FlaggedCorner>& polygon, const Excess& excess, const Add& add)
{
  if (std::none_of(polygon.begin(), polygon.end(),
                   [&](const FlaggedCorner& each) { return excess(each.id) > 0; }))
  {
    return;
  }
  std::vector<FlaggedCorner> kept;
  for (std::size_t i = 0; i < polygon.size(); ++i)
  {
    const Id next = polygon[(i + 1) % polygon.size()].id;
    const double from = excess(polygon[i].id);
    const double to = excess(next);
    if (from <= 0)
    {
      kept.push_back(polygon[i]);
    }
    if ((from <= 0) != (to <= 0))
    {
      kept.push_back({add({polygon[i].id, next, from / (from - to)}),
                      from <= 0 ? std::uint8_t{0} : polygon[i].crosswise});
    }
  }
  polygon = std::move(kept);
}

} // namespace

Cut joinCuts(const std::vector<Cut>& cuts)
{
  Cut all;
  std::vector<Part> points;
  std::vector<Part> cells;
  for (const Cut& cut : cuts)
  {
    const auto appendShifted = [](auto first, auto last, std::size_t shift, std::vector<Id>& to)
    {
      std::transform(first, last, std::back_inserter(to),
                     [&](Id id) { return id + static_cast<Id>(shift); });
    };
    appendShifted(cut.offsets.begin() + 1, cut.offsets.end(), all.ids.size(), all.offsets);
    appendShifted(cut.ids.begin(), cut.ids.end(), all.points.size(), all.ids);
    all.points.insert(all.points.end(), cut.points.begin(), cut.points.end());
    all.crosswise.insert(all.crosswise.end(), cut.crosswise.begin(), cut.crosswise.end());
    points.push_back({cut.pointData, cut.points.size()});
    cells.push_back({cut.cellData, cut.size()});
  }
  all.pointData = concatenate(points);
  all.cellData = concatenate(cells);
  return all;
}

Cut selectCells(const Cut& cut, const std::vector<Id>& cells)
{
  Cut part;
  std::vector<Id> newIds(cut.points.size(), -1);
  std::vector<Id> used;
  for (const Id cell : cells)
  {
    for (Id corner = cut.offsets[cell]; corner < cut.offsets[cell + 1]; ++corner)
    {
      const Id id = cut.ids[corner];
      if (newIds[id] < 0)
      {
        newIds[id] = static_cast<Id>(used.size());
        used.push_back(id);
        part.points.push_back(cut.points[id]);
      }
      part.ids.push_back(newIds[id]);
      part.crosswise.push_back(cut.crosswise[corner]);
    }
    part.offsets.push_back(static_cast<Id>(part.ids.size()));
  }
  part.pointData = cut.pointData.select(used);
  part.cellData = cut.cellData.select(cells);
  return part;
}

Cut clipToDisc(Cut cut, const Station& station, double radius)
{
  // A regular polygon of the same area stands for the disc. Its perimeter is right to 2e-5.
  constexpr int sides = 360;
  const double half = 180 * degree / sides;
  const double apothem = radius * std::sqrt(half / std::tan(half));
  std::vector<Vec3> normals(sides);
  for (int side = 0; side < sides; ++side)
  {
    normals[side] = std::cos(2 * half * side) * station.frame.normal +
                    std::sin(2 * half * side) * station.frame.binormal();
  }

  Cut clipped{std::move(cut.points)};
  std::vector<Vec3>& points = clipped.points;
  const std::size_t firstNew = points.size();
  std::vector<Id> nearest(firstNew);
  std::iota(nearest.begin(), nearest.end(), 0);
  std::vector<Blend> blends;
  const auto add = [&](const Blend& blend)
  {
    blends.push_back(blend);
    nearest.push_back(nearest[blend.t < 0.5 ? blend.a : blend.b]);
    points.push_back(points[blend.a] + blend.t * (points[blend.b] - points[blend.a]));
    return static_cast<Id>(points.size() - 1);
  };
  std::vector<Id> cells;
  std::vector<FlaggedCorner> polygon;
  for (std::size_t cell = 0; cell < cut.size(); ++cell)
  {
    polygon.clear();
    double reach = 0;
    for (Id corner = cut.offsets[cell]; corner < cut.offsets[cell + 1]; ++corner)
    {
      polygon.push_back({cut.ids[corner], cut.crosswise[corner]});
      reach = std::max(reach, norm(points[cut.ids[corner]] - station.point));
    }
    for (int side = 0; side < sides && reach > apothem && !polygon.empty(); ++side)
    {
      clipPolygon(
          polygon, [&](Id id) { return dot(points[id] - station.point, normals[side]) - apothem; },
          add);
    }
    if (!polygon.empty())
    {
      for (const FlaggedCorner& corner : polygon)
      {
        clipped.ids.push_back(corner.id);
        clipped.crosswise.push_back(corner.crosswise);
      }
      clipped.offsets.push_back(static_cast<Id>(clipped.ids.size()));
      cells.push_back(static_cast<Id>(cell));
    }
  }
  clipped.cellData = cut.cellData.select(cells);
  clipped.pointData = cut.pointData.select(nearest);
  for (const Array& array : clipped.pointData.arrays())
  {
    if (!isLabel(array))
    {
      writeBlends(array, blends, array, firstNew);
    }
  }
  return clipped;
}

std::vector<Vec3> flatPoints(const Cut& cut, const Station& station)
{
  std::vector<Vec3> points(cut.points.size());
  std::transform(cut.points.begin(), cut.points.end(), points.begin(),
                 [&](const Vec3& point) { return station.flatten(point); });
  return points;
}

bool holdsPoint(Span<const Id> corners, const std::vector<Vec3>& points, const Vec3& point)
{
  bool inside = false;
  for (std::size_t i = 0; i < corners.size(); ++i)
  {
    Vec3 low = points[corners[i]];
    Vec3 high = points[corners[(i + 1) % corners.size()]];
    if (low.y > high.y)
    {
      std::swap(low, high);
    }
    inside =
        inside != (low.y <= point.y && point.y < high.y && cross(high - low, point - low).z > 0);
  }
  return inside;
}

} // namespace spline::engine
