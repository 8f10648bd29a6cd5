#include "CellPaths.h"

#include "../support/Ghosts.h"

#include <spline/Error.h>

#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkIdList.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>

namespace splinevtk
{
namespace
{

vtkPointSet* asPointSet(vtkDataObject* part)
{
  if (vtkPointSet::SafeDownCast(part) == nullptr)
  {
    throw spline::Error(std::string("The input holds a ") + part->GetClassName() +
                        ", which has no lines. Extract them first, as with Slice or Stream Tracer; "
                        "for a table, use Table To Spline Curve.");
  }
  return vtkPointSet::SafeDownCast(part);
}

PathSet withPointsOf(vtkPointSet* dataset)
{
  PathSet paths;
  paths.fieldData->ShallowCopy(dataset->GetFieldData());
  paths.pointData = dataset->GetPointData();
  paths.cellData = dataset->GetCellData();
  vtkDataArray* points =
      dataset->GetPoints() != nullptr ? dataset->GetPoints()->GetData() : nullptr;
  if (points == nullptr)
  {
    paths.points = newArray(VTK_DOUBLE, "", 3, 0);
  }
  else
  {
    paths.points = contiguous(points, points->GetDataType() == VTK_FLOAT ? VTK_FLOAT : VTK_DOUBLE);
  }
  for (int i = 0; i < paths.pointData->GetNumberOfArrays(); ++i)
  {
    vtkAbstractArray* array = paths.pointData->GetAbstractArray(i);
    if (array->GetNumberOfTuples() < paths.points->GetNumberOfTuples())
    {
      throw spline::Error("The point array '" + nameOf(array) +
                          "' has fewer values than there are points. Remove or repair it.");
    }
  }
  return paths;
}

bool isVertex(int type)
{
  return type == VTK_VERTEX || type == VTK_POLY_VERTEX;
}

bool isHigherOrderLine(int type)
{
  return type == VTK_QUADRATIC_EDGE || type == VTK_CUBIC_LINE || type == VTK_LAGRANGE_CURVE ||
         type == VTK_BEZIER_CURVE;
}

/// A higher-order cell lists both its ends before its inner nodes.
void putNodesInOrder(vtkIdList* ids, int type, vtkIdType cell)
{
  if (ids->GetNumberOfIds() <= 2)
  {
    return;
  }
  if (type == VTK_BEZIER_CURVE)
  {
    throw spline::Error("Cell " + std::to_string(cell) +
                        " is a Bezier curve, whose inner nodes do not lie on it. Turn it into "
                        "lines first, as with Tessellate.");
  }
  std::rotate(ids->begin() + 1, ids->begin() + 2, ids->end());
}

/// Adds the stretches between hidden points that still hold a segment, or else the whole line.
void addVisibleStretches(Span<const vtkIdType> ids, vtkIdType cell, const Ghosts& points,
                         PathList& lines)
{
  for (const vtkIdType* first = ids.begin();; ++first)
  {
    const vtkIdType* last =
        std::find_if(first, ids.end(), [&](vtkIdType id) { return points.hidden(id); });
    if (last - first > 1 || (first == ids.begin() && last == ids.end()))
    {
      std::for_each(first, last, [&](vtkIdType id) { lines.add(id); });
      lines.finish(cell);
    }
    if (last == ids.end())
    {
      return;
    }
    first = last;
  }
}

void shareLines(vtkPolyData* polyData, PathSet& paths, Census& census)
{
  if (polyData->GetNumberOfLines() > 0)
  {
    paths.offsets = IdList(polyData->GetLines()->GetOffsetsArray());
    paths.ids = IdList(polyData->GetLines()->GetConnectivityArray());
    paths.firstCell = polyData->GetNumberOfVerts();
  }
  census.lines += static_cast<double>(polyData->GetNumberOfLines());
  census.vertices += static_cast<double>(polyData->GetNumberOfVerts());
  census.others +=
      static_cast<double>(polyData->GetNumberOfPolys() + polyData->GetNumberOfStrips());
}

/// For each point, whether only absent vertices hold it. If all are absent, so is every point.
std::vector<bool> pointsOfAbsentVertices(vtkPointSet* dataset, const Ghosts& cells, bool allAbsent)
{
  std::vector<bool> absent(dataset->GetNumberOfPoints(), allAbsent);
  if (allAbsent || !cells.anyAbsent())
  {
    return absent;
  }
  vtkNew<vtkIdList> ids;
  for (const bool state : {true, false})
  {
    for (vtkIdType cell = 0; cell < dataset->GetNumberOfCells(); ++cell)
    {
      if (cells.absent(cell) != state)
      {
        continue;
      }
      dataset->GetCellPoints(cell, ids);
      for (const vtkIdType id : *ids)
      {
        if (static_cast<std::size_t>(id) < absent.size())
        {
          absent[id] = state;
        }
      }
    }
  }
  return absent;
}

} // namespace

PathSet collectLines(vtkDataObject* part, JoinMode mode, Census& census)
{
  vtkPointSet* dataset = asPointSet(part);
  PathSet paths = withPointsOf(dataset);
  const Ghosts cells = Ghosts::ofCells(paths.cellData, dataset->GetNumberOfCells());
  const Ghosts points = Ghosts::ofPointsOrRows(paths.pointData, dataset->GetNumberOfPoints());
  if (auto* polyData = vtkPolyData::SafeDownCast(dataset);
      polyData != nullptr && !cells.anyAbsent() && !points.anyHidden())
  {
    shareLines(polyData, paths, census);
    return paths;
  }
  PathList lines;
  vtkNew<vtkIdList> ids;
  for (vtkIdType cell = 0; cell < dataset->GetNumberOfCells(); ++cell)
  {
    // A structured grid gives its blanked cells as empty ones.
    const int type = dataset->GetCellType(cell);
    if (cells.absent(cell) || type == VTK_EMPTY_CELL)
    {
      census.absent += isVertex(type) ? 0 : 1;
    }
    else if (type == VTK_LINE || type == VTK_POLY_LINE || isHigherOrderLine(type))
    {
      census.lines += 1;
      dataset->GetCellPoints(cell, ids);
      const auto count = static_cast<std::size_t>(ids->GetNumberOfIds());
      if (isHigherOrderLine(type))
      {
        putNodesInOrder(ids, type, cell);
      }
      // These are a mesh's elements, as segments are, and must join as those do.
      const bool asSegments = isHigherOrderLine(type) && mode != JoinMode::None;
      const std::size_t length = asSegments ? 2 : count;
      for (std::size_t first = 0; first + length <= count; ++first)
      {
        addVisibleStretches({ids->begin() + first, length}, cell, points, lines);
      }
    }
    else
    {
      (isVertex(type) ? census.vertices : census.others) += 1;
    }
  }
  lines.replacePathsOf(paths);
  return paths;
}

PathSet collectPoints(vtkDataObject* part)
{
  vtkPointSet* dataset = asPointSet(part);
  PathSet paths = withPointsOf(dataset);
  const vtkIdType cellCount = dataset->GetNumberOfCells();
  if (cellCount == 0)
  {
    paths.cellData = Rows::New();
  }
  const Ghosts cells = Ghosts::ofCells(paths.cellData, cellCount);
  const Ghosts points = Ghosts::ofPointsOrRows(paths.pointData, dataset->GetNumberOfPoints());
  vtkIdType firstCell = 0;
  while (cells.absent(firstCell))
  {
    ++firstCell;
  }
  const std::vector<bool> absent =
      pointsOfAbsentVertices(dataset, cells, cellCount > 0 && firstCell == cellCount);
  PathList list;
  for (vtkIdType id = 0; id < dataset->GetNumberOfPoints(); ++id)
  {
    if (!absent[id] && !points.absent(id))
    {
      list.add(id);
    }
  }
  if (list.pending() > 0)
  {
    list.finish(firstCell);
  }
  list.replacePathsOf(paths);
  return paths;
}

} // namespace splinevtk
