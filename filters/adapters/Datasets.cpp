#include "Datasets.h"

#include <spline/Error.h>

#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkIdList.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkTable.h>

namespace splinevtk
{
namespace
{

using engine::CellType;

engine::Cells viewCells(vtkCellArray* cells, CellType type)
{
  return {type, fromVtk(cells->GetOffsetsArray()), fromVtk(cells->GetConnectivityArray())};
}

/// Copies the type of every cell, but the point ids of only the lines and vertices, because the
/// engine ignores the other cells.
engine::Cells copyCells(vtkDataSet* dataset)
{
  std::vector<std::uint8_t> types;
  std::vector<Id> offsets{0};
  std::vector<Id> ids;
  vtkNew<vtkIdList> own;
  for (vtkIdType cell = 0; cell < dataset->GetNumberOfCells(); ++cell)
  {
    const auto type = static_cast<CellType>(types.emplace_back(dataset->GetCellType(cell)));
    if (isLine(type) || isVertex(type))
    {
      dataset->GetCellPoints(cell, own);
      ids.insert(ids.end(), own->begin(), own->end());
    }
    offsets.push_back(static_cast<Id>(ids.size()));
  }
  return {CellType::Empty, engine::adopt({"", engine::Type::Int64}, std::move(offsets)),
          engine::adopt({"", engine::Type::Int64}, std::move(ids)),
          engine::adopt({"", engine::Type::UInt8}, std::move(types))};
}

vtkSmartPointer<vtkCellArray> cellArrayOf(const engine::Cells& cells)
{
  auto result = vtkSmartPointer<vtkCellArray>::New();
  result->SetData(vtkDataArray::SafeDownCast(toVtk(cells.offsets)),
                  vtkDataArray::SafeDownCast(toVtk(cells.ids)));
  return result;
}

} // namespace

engine::Dataset datasetOf(vtkDataObject* object)
{
  auto* pointSet = vtkPointSet::SafeDownCast(object);
  if (pointSet == nullptr)
  {
    throw spline::Error(std::string("The input holds a ") + object->GetClassName() +
                        ", which has no lines. Extract them first, as with Slice or Stream Tracer; "
                        "for a table, use Table To Spline Curve or Table To Points.");
  }
  engine::Dataset dataset;
  if (pointSet->GetPoints() != nullptr)
  {
    dataset.points = fromVtk(pointSet->GetPoints()->GetData());
  }
  if (auto* polyData = vtkPolyData::SafeDownCast(object))
  {
    dataset.cells = {viewCells(polyData->GetVerts(), CellType::PolyVertex),
                     viewCells(polyData->GetLines(), CellType::PolyLine),
                     viewCells(polyData->GetPolys(), CellType::Polygon),
                     viewCells(polyData->GetStrips(), CellType::Polygon)};
  }
  else
  {
    dataset.cells = {copyCells(pointSet)};
  }
  dataset.pointData = fromVtk(pointSet->GetPointData());
  dataset.cellData = fromVtk(pointSet->GetCellData());
  dataset.fieldData = fromVtk(pointSet->GetFieldData());
  return dataset;
}

engine::Table tableOf(vtkDataObject* object)
{
  if (object == nullptr)
  {
    return {};
  }
  auto* table = vtkTable::SafeDownCast(object);
  if (table == nullptr)
  {
    throw spline::Error(std::string("The input holds a ") + object->GetClassName() +
                        ", which is not a table. Use Spline Curve for lines and points.");
  }
  return tableWithMetadata(fromVtk(table->GetRowData()), fromVtk(table->GetFieldData()));
}

void setPolyData(const engine::Dataset& dataset, vtkPolyData* output)
{
  vtkNew<vtkPoints> points;
  points->SetData(vtkDataArray::SafeDownCast(toVtk(dataset.points)));
  output->SetPoints(points);
  for (const engine::Cells& cells : dataset.cells)
  {
    isVertex(cells.type) ? output->SetVerts(cellArrayOf(cells))
    : isLine(cells.type) ? output->SetLines(cellArrayOf(cells))
                         : output->SetPolys(cellArrayOf(cells));
  }
  addToVtk(dataset.pointData, output->GetPointData());
  addToVtk(dataset.cellData, output->GetCellData());
  addToVtk(dataset.fieldData, output->GetFieldData());
}

} // namespace splinevtk
