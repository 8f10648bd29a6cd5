#include "MovePaths.h"

#include "Concatenate.h"
#include "MoveRows.h"

#include <numeric>

namespace splinevtk
{
namespace
{

Rows pointsAsRows(const PathSet& paths)
{
  Rows rows = Rows::New();
  if (paths.points != nullptr)
  {
    // The copy shares the values, and keeps the input's own array from being renamed.
    const auto points =
        vtk::TakeSmartPointer(vtkDataArray::CreateDataArray(paths.points->GetDataType()));
    points->ShallowCopy(vtkDataArray::SafeDownCast(paths.points));
    points->SetName("Points");
    rows->AddArray(points);
  }
  return rows;
}

/// Some paths of a set, as the points and cells to take from it.
struct Selection
{
  std::vector<vtkIdType> points;
  std::vector<vtkIdType> cells;
  std::vector<vtkIdType> lengths;

  void add(const PathSet& paths, std::size_t path)
  {
    for (const vtkIdType id : paths.idsOf(path))
    {
      paths.point(id); // throws for a point that is not there
      points.push_back(id);
    }
    cells.push_back(paths.cellOf(path));
    lengths.push_back(static_cast<vtkIdType>(paths.idsOf(path).size()));
  }
};

/// Makes paths of the given lengths from consecutive points.
void setConsecutivePaths(PathSet& paths, const Rows& points,
                         const std::vector<std::vector<vtkIdType>>& lengths)
{
  std::vector<vtkIdType> offsets{0};
  for (const std::vector<vtkIdType>& part : lengths)
  {
    for (const vtkIdType length : part)
    {
      offsets.push_back(offsets.back() + length);
    }
  }
  std::vector<vtkIdType> ids(offsets.back());
  std::iota(ids.begin(), ids.end(), 0);
  paths.points = points->GetAbstractArray(0);
  paths.offsets = IdList(std::move(offsets));
  paths.ids = IdList(std::move(ids));
}

} // namespace

PathSet concatenate(const std::vector<PathSet>& parts)
{
  if (parts.size() <= 1)
  {
    return parts.empty() ? PathSet() : parts.front();
  }
  PathSet joined;
  std::vector<Part> points;
  std::vector<Part> pointData;
  std::vector<Part> cellData;
  std::vector<std::vector<vtkIdType>> lengths;
  for (const PathSet& part : parts)
  {
    addNewArrays(part.fieldData, joined.fieldData);
    Selection all;
    for (std::size_t path = 0; path < part.size(); ++path)
    {
      all.add(part, path);
    }
    points.push_back({selectRows(pointsAsRows(part), all.points), all.points.size()});
    pointData.push_back({selectRows(part.pointData, all.points), all.points.size()});
    cellData.push_back({selectRows(part.cellData, all.cells), all.cells.size()});
    lengths.push_back(std::move(all.lengths));
  }
  joined.pointData = concatenate(pointData);
  joined.cellData = concatenate(cellData);
  setConsecutivePaths(joined, concatenate(points), lengths);
  return joined;
}

PathSet movePaths(const PathSet& paths, const std::vector<int>& owners, const Ranks& ranks)
{
  RowsPerRank points;
  RowsPerRank cells;
  RowsPerRank lengths;
  ranks.together(
      [&]
      {
        std::vector<Selection> selections(ranks.size());
        for (std::size_t path = 0; path < paths.size(); ++path)
        {
          selections[owners[path]].add(paths, path);
        }
        for (Selection& selection : selections)
        {
          points.push_back(std::move(selection.points));
          cells.push_back(std::move(selection.cells));
          lengths.push_back(std::move(selection.lengths));
        }
      });
  PathSet moved;
  moved.fieldData = paths.fieldData;
  moved.pointData = moveRows(paths.pointData, points, ranks);
  moved.cellData = moveRows(paths.cellData, cells, ranks);
  const Rows coordinates = moveRows(pointsAsRows(paths), points, ranks);
  lengths = ranks.exchange(lengths);
  ranks.together([&] { setConsecutivePaths(moved, coordinates, lengths); });
  return moved;
}

} // namespace splinevtk
