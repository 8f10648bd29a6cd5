#include "PathRows.h"

#include "engine/support/arrays/Concatenate.h"

#include <numeric>

namespace spline::engine
{

FieldData pointsAsRows(const PathSet& paths)
{
  Array points = paths.points;
  points.name = "Points";
  return FieldData({points});
}

void PathSelection::add(const PathSet& paths, std::size_t path, bool perStep)
{
  const Span<const Id> ids = paths.idsOf(path);
  for (const Id id : ids)
  {
    paths.point(id); // throws if the id is out of range
    points.push_back(id);
  }
  for (std::size_t i = 0; i < (perStep ? ids.size() : 1); ++i)
  {
    cells.push_back(perStep ? paths.cellAt(path, i) : paths.cellOf(path));
  }
  lengths.push_back(static_cast<Id>(ids.size()));
}

void setConsecutivePaths(PathSet& paths, const FieldData& points,
                         const std::vector<std::vector<Id>>& lengths, bool perStep)
{
  std::vector<Id> offsets{0};
  for (const std::vector<Id>& part : lengths)
  {
    for (const Id length : part)
    {
      offsets.push_back(offsets.back() + length);
    }
  }
  std::vector<Id> ids(offsets.back());
  std::iota(ids.begin(), ids.end(), 0);
  if (points.size() > 0)
  {
    paths.points = points.arrays().front();
  }
  paths.offsets = IdList(std::move(offsets));
  paths.ids = IdList(std::move(ids));
  if (perStep)
  {
    paths.cells = paths.offsets;
    paths.stepCells = paths.ids;
  }
}

PathSet concatenate(const std::vector<PathSet>& parts)
{
  if (parts.size() <= 1)
  {
    return parts.empty() ? PathSet() : parts.front();
  }
  const bool perStep = std::any_of(parts.begin(), parts.end(),
                                   [](const PathSet& part) { return part.stepCells.size() > 0; });
  PathSet joined;
  std::vector<Part> points;
  std::vector<Part> pointData;
  std::vector<Part> cellData;
  std::vector<std::vector<Id>> lengths;
  for (const PathSet& part : parts)
  {
    addNewArrays(part.fieldData, joined.fieldData);
    joined.joined = joined.joined || part.joined;
    PathSelection all;
    for (std::size_t path = 0; path < part.size(); ++path)
    {
      all.add(part, path, perStep);
    }
    points.push_back({pointsAsRows(part).select(all.points), all.points.size()});
    pointData.push_back({part.pointData.select(all.points), all.points.size()});
    cellData.push_back({part.cellData.select(all.cells), all.cells.size()});
    lengths.push_back(std::move(all.lengths));
  }
  joined.pointData = concatenate(pointData);
  joined.cellData = concatenate(cellData);
  setConsecutivePaths(joined, concatenate(points), lengths, perStep);
  return joined;
}

} // namespace spline::engine
