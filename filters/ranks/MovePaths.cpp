#include "MovePaths.h"

#include "MoveRows.h"
#include "engine/support/arrays/Concatenate.h"

#include <numeric>

namespace splinevtk
{
namespace
{

/// Wraps the coordinates as field data, so that they can be selected and sent like any other array.
FieldData pointsAsRows(const engine::PathSet& paths)
{
  Array points = paths.points;
  points.name = "Points";
  return FieldData({points});
}

/// A subset of a PathSet's paths: their point ids, their cell ids, and the number of points in
/// each. With `perStep`, there is a cell id for each point instead of for each path.
struct Selection
{
  std::vector<Id> points;
  std::vector<Id> cells;
  std::vector<Id> lengths;

  void add(const engine::PathSet& paths, std::size_t path, bool perStep)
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
};

/// Sets the points of `paths`, and divides them into consecutive paths with the given numbers of
/// points. `perStep` says that the cell data has a tuple for each point.
void setConsecutivePaths(engine::PathSet& paths, const FieldData& points,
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
  paths.offsets = engine::IdList(std::move(offsets));
  paths.ids = engine::IdList(std::move(ids));
  if (perStep)
  {
    paths.cells = paths.offsets;
    paths.stepCells = paths.ids;
  }
}

} // namespace

engine::PathSet concatenate(const std::vector<engine::PathSet>& parts)
{
  if (parts.size() <= 1)
  {
    return parts.empty() ? engine::PathSet() : parts.front();
  }
  const bool perStep =
      std::any_of(parts.begin(), parts.end(),
                  [](const engine::PathSet& part) { return part.stepCells.size() > 0; });
  engine::PathSet joined;
  std::vector<engine::Part> points;
  std::vector<engine::Part> pointData;
  std::vector<engine::Part> cellData;
  std::vector<std::vector<Id>> lengths;
  for (const engine::PathSet& part : parts)
  {
    addNewArrays(part.fieldData, joined.fieldData);
    Selection all;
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

engine::PathSet movePaths(const engine::PathSet& paths, const std::vector<int>& owners,
                          const Ranks& ranks)
{
  const bool perStep = ranks.sum(static_cast<double>(paths.stepCells.size())) > 0;
  RowsPerRank points;
  RowsPerRank cells;
  RowsPerRank lengths;
  ranks.together(
      [&]
      {
        std::vector<Selection> selections(ranks.size());
        for (std::size_t path = 0; path < paths.size(); ++path)
        {
          selections[owners[path]].add(paths, path, perStep);
        }
        for (Selection& selection : selections)
        {
          points.push_back(std::move(selection.points));
          cells.push_back(std::move(selection.cells));
          lengths.push_back(std::move(selection.lengths));
        }
      });
  engine::PathSet moved;
  moved.fieldData = paths.fieldData;
  moved.inDegrees = paths.inDegrees;
  moved.joined = paths.joined;
  moved.joints = paths.joints;
  moved.pointNoun = paths.pointNoun;
  if (ranks.sum(paths.lookup ? 1 : 0) > 0)
  {
    moved.lookup = moveRows(paths.lookup.value_or(FieldData()), points, ranks);
  }
  moved.pointData = moveRows(paths.pointData, points, ranks);
  moved.cellData = moveRows(paths.cellData, cells, ranks);
  const FieldData coordinates = moveRows(pointsAsRows(paths), points, ranks);
  lengths = ranks.allToAll(lengths);
  ranks.together([&] { setConsecutivePaths(moved, coordinates, lengths, perStep); });
  return moved;
}

} // namespace splinevtk
