#include "CellPaths.h"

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

} // namespace

PathSet collectLines(vtkDataObject* part, Census& census)
{
  vtkPointSet* dataset = asPointSet(part);
  PathSet paths = withPointsOf(dataset);
  const unsigned char* ghosts = ghostFlags(dataset->GetCellData());
  auto* polyData = vtkPolyData::SafeDownCast(dataset);
  if (polyData != nullptr && ghosts == nullptr)
  {
    if (polyData->GetNumberOfLines() > 0)
    {
      paths.offsets = IdList(polyData->GetLines()->GetOffsetsArray());
      paths.ids = IdList(polyData->GetLines()->GetConnectivityArray());
      paths.firstCell = polyData->GetNumberOfVerts();
    }
    census.vertices += static_cast<double>(polyData->GetNumberOfVerts());
    census.others +=
        static_cast<double>(polyData->GetNumberOfPolys() + polyData->GetNumberOfStrips());
  }
  else
  {
    PathList lines;
    vtkNew<vtkIdList> ids;
    for (vtkIdType cell = 0; cell < dataset->GetNumberOfCells(); ++cell)
    {
      const int type = isGhost(ghosts, cell) ? VTK_EMPTY_CELL : dataset->GetCellType(cell);
      if (type == VTK_LINE || type == VTK_POLY_LINE)
      {
        dataset->GetCellPoints(cell, ids);
        for (const vtkIdType id : *ids)
        {
          lines.add(id);
        }
        lines.finish(cell);
      }
      else if (type != VTK_EMPTY_CELL)
      {
        (type == VTK_VERTEX || type == VTK_POLY_VERTEX ? census.vertices : census.others) += 1;
      }
    }
    lines.replacePathsOf(paths);
  }
  census.lines += static_cast<double>(paths.size());
  return paths;
}

PathSet collectPoints(vtkDataObject* part)
{
  vtkPointSet* dataset = asPointSet(part);
  PathSet paths = withPointsOf(dataset);
  if (dataset->GetNumberOfCells() == 0)
  {
    paths.cellData = Rows::New();
  }
  const unsigned char* ghosts = ghostFlags(dataset->GetPointData());
  PathList list;
  for (vtkIdType id = 0; id < dataset->GetNumberOfPoints(); ++id)
  {
    if (!isGhost(ghosts, id))
    {
      list.add(id);
    }
  }
  if (list.pending() > 0)
  {
    list.finish(0);
  }
  list.replacePathsOf(paths);
  return paths;
}

} // namespace splinevtk
