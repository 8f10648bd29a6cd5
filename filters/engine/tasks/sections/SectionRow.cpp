#include "SectionRow.h"

#include <spline/Angles.h>

namespace spline::engine
{
namespace
{

/// The area or the length that each point and each cell stands for.
struct Shares
{
  std::vector<double> points;
  std::vector<double> cells;
  double total = 0;
};

/// A polygon is taken as a fan of triangles round the mean of its corners, which integrates any
/// linear field exactly.
Shares sharesOf(const Cut& cut, const Station& station)
{
  const std::vector<Vec3> points = flatPoints(cut, station);
  Shares shares{std::vector<double>(points.size()), std::vector<double>(cut.size())};
  for (std::size_t cell = 0; cell < cut.size(); ++cell)
  {
    const Span<const Id> ids = cut.cornersOf(cell);
    const auto count = static_cast<double>(ids.size());
    const bool isSegment = ids.size() == 2;
    const double size = isSegment ? norm(points[ids[1]] - points[ids[0]]) : signedArea(ids, points);
    Vec3 middle{};
    std::for_each(ids.begin(), ids.end(), [&](Id id) { middle += points[id] / count; });
    for (std::size_t i = 0; i < ids.size(); ++i)
    {
      const Id next = ids[(i + 1) % ids.size()];
      const double third = cross(points[ids[i]] - middle, points[next] - middle).z / 6;
      shares.points[ids[i]] += isSegment ? size / 2 : third + size / (3 * count);
      shares.points[next] += isSegment ? 0 : third;
    }
    shares.cells[cell] = size;
    shares.total += size;
  }
  return shares;
}

std::vector<Vec3> convexHullOf(std::vector<Vec3> points)
{
  std::sort(points.begin(), points.end(),
            [](const Vec3& a, const Vec3& b) { return std::pair(a.x, a.y) < std::pair(b.x, b.y); });
  std::vector<Vec3> hull;
  for (int side = 0; side < 2 && !points.empty(); ++side)
  {
    const std::size_t kept = hull.size();
    for (const Vec3& point : points)
    {
      while (hull.size() > kept + 1 &&
             cross(hull.back() - hull[hull.size() - 2], point - hull.back()).z <= 0)
      {
        hull.pop_back();
      }
      hull.push_back(point);
    }
    hull.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return hull;
}

/// Returns the least and the greatest width that calipers would measure.
std::pair<double, double> feretDiameters(const std::vector<Vec3>& points)
{
  const std::vector<Vec3> hull = convexHullOf(points);
  double least = std::nan("");
  double greatestSquare = least;
  for (std::size_t i = 0; i < hull.size(); ++i)
  {
    const Vec3 along = unit(hull[(i + 1) % hull.size()] - hull[i]);
    double low = 0;
    double high = 0;
    double farthest = 0;
    for (const Vec3& point : hull)
    {
      const Vec3 offset = point - hull[i];
      low = std::min(low, cross(along, offset).z);
      high = std::max(high, cross(along, offset).z);
      farthest = std::max(farthest, dot(offset, offset));
    }
    least = std::fmin(least, high - low);
    greatestSquare = std::fmax(greatestSquare, farthest);
  }
  return {least, std::sqrt(greatestSquare)};
}

void addColumn(FieldData& row, const std::string& name, std::vector<double> values)
{
  const auto components = static_cast<int>(values.size());
  row.add(adopt({name, Type::Double, components}, std::move(values)));
}

std::vector<double> averageOf(const Array& array, const std::vector<double>& shares, double total)
{
  std::vector<double> sums(array.components);
  array.visit(
      [&](const auto* values)
      {
        for (const double share : shares)
        {
          for (double& sum : sums)
          {
            sum += share * static_cast<double>(*values++);
          }
        }
      });
  std::for_each(sums.begin(), sums.end(), [&](double& sum) { sum /= total; });
  return sums;
}

} // namespace

FieldData measureSection(const Piece& piece, const Station& station, bool isWall)
{
  const Cut& surface = piece.surface;
  Shares areas = sharesOf(surface, station);
  const double area = areas.total = surface.size() > 0 ? areas.total : std::nan("");
  Vec3 moment{};
  for (std::size_t i = 0; i < surface.points.size(); ++i)
  {
    moment += areas.points[i] * (surface.points[i] - station.point);
  }
  const Vec3 centroid = station.point + moment / area;
  const auto [least, greatest] = feretDiameters(flatPoints(surface, station));
  FieldData row;
  addColumn(row, "Area", {area});
  addColumn(row, "Perimeter", {surface.size() > 0 ? piece.perimeter : area});
  addColumn(row, "EquivalentDiameter", {2 * std::sqrt(area / (180 * degree))});
  addColumn(row, "MinimumDiameter", {least});
  addColumn(row, "MaximumDiameter", {greatest});
  addColumn(row, "Centroid", {centroid.x, centroid.y, centroid.z});

  const Cut& carrier = piece.wall.size() > 0 ? piece.wall : surface;
  const Shares shares = piece.wall.size() > 0 ? sharesOf(carrier, station) : std::move(areas);
  for (const bool ofCells : {true, false})
  {
    for (const Array& array : (ofCells ? carrier.cellData : carrier.pointData).arrays())
    {
      if (isLabel(array))
      {
        continue;
      }
      // A solver that writes both kinds of array under one name has computed the cells' values.
      const std::string name =
          array.name + (!ofCells && carrier.cellData.find(array.name) != nullptr ? "_point" : "");
      const std::vector<double> mean =
          averageOf(array, ofCells ? shares.cells : shares.points, shares.total);
      addColumn(row, name + "_average", mean);
      if (!isWall && mean.size() == 3)
      {
        addColumn(row, name + "_flux",
                  {area * dot({mean[0], mean[1], mean[2]}, station.frame.tangent)});
      }
    }
  }
  return row;
}

} // namespace spline::engine
