#include "DrapedCurves.h"

#include "engine/support/arrays/Concatenate.h"
#include "engine/support/reporting/Wording.h"
#include "engine/tasks/meshes/Blending.h"

#include <numeric>

namespace spline::engine
{
namespace
{

/// Returns whether two triangles share a side, and face opposite ways.
bool faceOppositeWays(const GluedTriangles& mesh, int triangle, int other)
{
  for (int k = 0; k < 9 && triangle != other; ++k)
  {
    if (mesh.vertex(triangle, k / 3) == mesh.vertex(other, k) &&
        mesh.vertex(triangle, k / 3 + 1) == mesh.vertex(other, k + 1))
    {
      return true;
    }
  }
  return false;
}

/// Returns a block's point arrays at points of its triangles. As on any curve, integers are labels,
/// and come from the nearest corner.
FieldData blendCorners(const Surface& surface, const FieldData& rows,
                       const std::vector<SurfacePoint>& points)
{
  std::vector<Blend> pairs;
  std::vector<Blend> triples;
  std::vector<Id> nearest;
  for (const SurfacePoint& point : points)
  {
    const Weights& weights = point.weights;
    std::array order{0, 1, 2};
    std::sort(order.begin(), order.end(),
              [&](int a, int b) { return std::pair(weights[a], a) > std::pair(weights[b], b); });
    // A corner that has no share may hold NaN, so it is not read.
    const auto corner = [&](int rank) -> Id {
      return surface.sourceOf(point.triangle).corners[order[weights[order[rank]] > 0 ? rank : 0]];
    };
    const auto first = static_cast<Id>(pairs.size());
    pairs.push_back({corner(0), corner(1), weights[order[1]] / (1 - weights[order[2]])});
    pairs.push_back({corner(2), corner(2), 0});
    triples.push_back({first, first + 1, weights[order[2]]});
    nearest.push_back(corner(0));
  }
  std::vector<Array> arrays = blendRows(blendRows(rows, pairs), triples).arrays();
  const FieldData labels = rows.select(nearest);
  for (std::size_t i = 0; i < arrays.size(); ++i)
  {
    arrays[i] = labels.arrays()[i].isReal() ? arrays[i] : labels.arrays()[i];
  }
  return FieldData(std::move(arrays));
}

Array vectorsOf(std::vector<Vec3> vectors)
{
  Array array = adopt({"Points"}, std::move(vectors));
  array.components = 3;
  return array;
}

} // namespace

void DrapedCurves::add(const std::vector<SurfaceLeg>& legs, Id curveId)
{
  const std::size_t first = points_.size();
  const auto addPoint = [&](const SurfacePoint& place)
  {
    places_.push_back(place);
    points_.push_back(surface_.position(place));
  };
  int previous = legs[0].chords[0].triangle;
  Vec3 normal = surface_.normal(previous).value_or(Vec3{});
  // The normals stay on one side of the surface, which is the front of most of the triangles.
  double side = 1;
  double majority = 0;
  addPoint(legs[0].stations[0]);
  for (const SurfaceLeg& leg : legs)
  {
    const std::size_t start = points_.size();
    for (const auto& [triangle, from, to] : leg.chords)
    {
      side *= faceOppositeWays(surface_.triangles(), std::exchange(previous, triangle), triangle)
                  ? -1
                  : 1;
      // A path through a vertex crosses several triangles there, and needs only one point.
      if (norm(surface_.position({triangle, to}) - points_.back()) >
          1e-8 * surface_.longestSide(triangle))
      {
        const std::optional<Vec3> own = surface_.normal(triangle);
        normal = own ? side * *own : normal;
        normals_.push_back(normal);
        triangles_.push_back(triangle);
        majority += side;
        addPoint({triangle, to});
      }
    }
    if (points_.size() > start)
    {
      places_.back() = leg.stations.back();
      points_.back() = surface_.position(places_.back());
    }
  }
  normals_.push_back(normal);
  triangles_.push_back(points_.size() > first + 1 ? triangles_.back() : previous);
  for (std::size_t i = first; i < points_.size(); ++i)
  {
    normals_[i] = majority < 0 ? -normals_[i] : normals_[i];
    arcLengths_.push_back(i > first ? arcLengths_.back() + norm(points_[i] - points_[i - 1]) : 0);
  }
  offsets_.push_back(static_cast<Id>(points_.size()));
  curveIds_.push_back(curveId);
  lengths_.push_back(arcLengths_.back());
}

/// Returns the surface's point arrays and its cell arrays, with a row for each point.
std::pair<FieldData, FieldData> DrapedCurves::sampleArrays() const
{
  // Calls sample(block, indices) for the points whose triangle is in each block, and joins the
  // rows.
  const auto byBlock = [&](const auto& triangleOf, const auto& sample)
  {
    std::vector<std::vector<Id>> members(blocks_.size());
    for (std::size_t i = 0; i < points_.size(); ++i)
    {
      members.at(surface_.sourceOf(triangleOf(i)).block).push_back(static_cast<Id>(i));
    }
    std::vector<Part> parts;
    std::vector<Id> rows(points_.size());
    Id row = 0;
    for (std::size_t block = 0; block < blocks_.size(); ++block)
    {
      std::for_each(members[block].begin(), members[block].end(), [&](Id i) { rows[i] = row++; });
      if (!members[block].empty())
      {
        parts.push_back({sample(blocks_[block], members[block]), members[block].size()});
      }
    }
    return concatenate(parts).select(rows);
  };
  const auto atPoints = [&](const Dataset& block, const std::vector<Id>& indices)
  {
    std::vector<SurfacePoint> places(indices.size());
    std::transform(indices.begin(), indices.end(), places.begin(),
                   [&](Id i) { return places_[i]; });
    return blendCorners(surface_, block.pointData, places);
  };
  const auto inCells = [&](const Dataset& block, std::vector<Id> ids)
  {
    std::transform(ids.begin(), ids.end(), ids.begin(),
                   [&](Id i) { return surface_.sourceOf(triangles_[i]).cell; });
    return block.cellData.select(ids);
  };
  return {byBlock([&](std::size_t i) { return places_[i].triangle; }, atPoints),
          byBlock([&](std::size_t i) { return triangles_[i]; }, inCells)};
}

Dataset DrapedCurves::finish(Report& report)
{
  report.note(Topic::Sizes,
              counted(lengths_.size(), "curve") + " with " + counted(points_.size(), "point") +
                  ". The " + (lengths_.size() > 1 ? "total " : "") + "length on the surface is " +
                  rounded(std::accumulate(lengths_.begin(), lengths_.end(), 0.0), 6) + ".");
  auto [data, cellRows] = sampleArrays();
  noteWholeNumbers(data, "corner", report);
  const bool isPlain = !data.activeAs(role::scalars) && !cellRows.activeAs(role::scalars);
  for (Array array : cellRows.arrays())
  {
    // A point array keeps its name and its roles.
    array.roles = 0;
    array.name =
        data.find(array.name) != nullptr ? unusedName(data, "Cell" + array.name) : array.name;
    data.add(array);
  }
  // In the surface's own colours and light, the curve would be invisible. So it is plain on a
  // coloured surface, and coloured on a plain one. The surface's ids are no longer unique.
  data.clearRoles(role::scalars | role::normals | role::globalIds);
  Array arcLengths = adopt({}, std::move(arcLengths_));
  arcLengths.roles = isPlain ? role::scalars : 0;

  std::vector<Id> idOfPoint;
  for (std::size_t i = 0; i < curveIds_.size(); ++i)
  {
    idOfPoint.resize(offsets_[i + 1], curveIds_[i]);
  }
  for (auto [name, array] : {std::pair("ArcLength", arcLengths),
                             std::pair("SurfaceNormal", vectorsOf(std::move(normals_))),
                             std::pair("CurveId", adopt({"", Type::Int64}, std::move(idOfPoint)))})
  {
    array.name = report.claimName(data, name);
    data.add(array);
  }
  std::vector<Id> ids(points_.size());
  std::iota(ids.begin(), ids.end(), 0);
  return {vectorsOf(std::move(points_)),
          {{CellType::PolyLine, adopt({"", Type::Int64}, std::move(offsets_)),
            adopt({"", Type::Int64}, std::move(ids))}},
          data,
          FieldData({adopt({"CurveId", Type::Int64}, std::move(curveIds_)),
                     adopt({"Length"}, std::move(lengths_))}),
          {}};
}

} // namespace spline::engine
