#include "Meshes.h"

#include "Datasets.h"

#include <spline/Error.h>

#include <vtkAppendFilter.h>
#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkCompositeDataSet.h>
#include <vtkDataSetTriangleFilter.h>
#include <vtkImageData.h>
#include <vtkMatrix4x4.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkRectilinearGrid.h>
#include <vtkStructuredGrid.h>
#include <vtkUnstructuredGrid.h>

#include <numeric>

namespace splinevtk
{
namespace
{

using engine::Type;

template <class Filter>
vtkSmartPointer<vtkUnstructuredGrid> filteredBy(vtkDataSet* dataset)
{
  vtkNew<Filter> filter;
  filter->SetInputData(dataset);
  filter->Update();
  return filter->GetOutput();
}

void addField(engine::Dataset& mesh, const char* name, Array array)
{
  array.name = name;
  mesh.fieldData.add(array);
}

/// Describes a structured grid that has volume, and returns false for any other dataset.
bool describeGrid(vtkDataSet* dataset, engine::Dataset& mesh)
{
  auto* const image = vtkImageData::SafeDownCast(dataset);
  auto* const rectilinear = vtkRectilinearGrid::SafeDownCast(dataset);
  auto* const curved = vtkStructuredGrid::SafeDownCast(dataset);
  const int* const extent = image != nullptr         ? image->GetExtent()
                            : rectilinear != nullptr ? rectilinear->GetExtent()
                            : curved != nullptr      ? curved->GetExtent()
                                                     : nullptr;
  std::vector<Id> size(3);
  for (std::size_t axis = 0; axis < 3 && extent != nullptr; ++axis)
  {
    size[axis] = extent[2 * axis + 1] - extent[2 * axis] + 1;
  }
  const bool hasVolume = *std::min_element(size.begin(), size.end()) > 1;
  addField(mesh, "Dimensions",
           engine::adopt({"", Type::Int64}, hasVolume ? size : std::vector<Id>(3)));
  const char* const axes[] = {"XCoordinates", "YCoordinates", "ZCoordinates"};
  if (hasVolume && image != nullptr)
  {
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      std::vector<double> indices(size[axis]);
      std::iota(indices.begin(), indices.end(), extent[2 * axis]);
      addField(mesh, axes[axis], engine::adopt({}, std::move(indices)));
    }
    const double* const matrix = image->GetIndexToPhysicalMatrix()->GetData();
    addField(mesh, "Matrix", engine::adopt({}, std::vector<double>(matrix, matrix + 12)));
  }
  else if (hasVolume && rectilinear != nullptr)
  {
    addField(mesh, axes[0], fromVtk(rectilinear->GetXCoordinates()));
    addField(mesh, axes[1], fromVtk(rectilinear->GetYCoordinates()));
    addField(mesh, axes[2], fromVtk(rectilinear->GetZCoordinates()));
  }
  return hasVolume;
}

/// Describes the cells of any dataset, and returns the grid whose points and arrays they refer to.
/// Returns null if some cells are curved or of a rare type, and must first be divided.
vtkSmartPointer<vtkUnstructuredGrid> describeCells(vtkDataSet* dataset, engine::Dataset& mesh)
{
  vtkSmartPointer<vtkUnstructuredGrid> grid = vtkUnstructuredGrid::SafeDownCast(dataset);
  grid = grid != nullptr ? grid : filteredBy<vtkAppendFilter>(dataset);
  std::vector<std::uint8_t> types(grid->GetNumberOfCells());
  std::vector<Id> faces;
  std::vector<Id> faceLocations;
  vtkNew<vtkIdList> stream;
  for (vtkIdType cell = 0; cell < grid->GetNumberOfCells(); ++cell)
  {
    types[cell] = grid->GetCellType(cell);
    if (types[cell] == VTK_POLYHEDRON)
    {
      faceLocations.resize(cell + 1, static_cast<Id>(faces.size()));
      grid->GetFaceStream(cell, stream);
      faces.insert(faces.end(), stream->begin(), stream->end());
    }
    else if (types[cell] > VTK_HEXAGONAL_PRISM)
    {
      return nullptr;
    }
  }
  mesh.cells = {{engine::CellType::Empty, fromVtk(grid->GetCells()->GetOffsetsArray()),
                 fromVtk(grid->GetCells()->GetConnectivityArray()),
                 engine::adopt({"", Type::UInt8}, std::move(types))}};
  addField(mesh, "Faces", engine::adopt({"", Type::Int64}, std::move(faces)));
  addField(mesh, "FaceLocations", engine::adopt({"", Type::Int64}, std::move(faceLocations)));
  return grid;
}

engine::Dataset meshOf(vtkSmartPointer<vtkDataSet> dataset)
{
  engine::Dataset mesh;
  const bool isGrid = describeGrid(dataset, mesh);
  auto* const surface = vtkPolyData::SafeDownCast(dataset);
  if (surface != nullptr && surface->GetNumberOfPolys() == surface->GetNumberOfCells())
  {
    mesh.cells = {datasetOf(surface).cells[2]};
  }
  else if (!isGrid)
  {
    const vtkSmartPointer<vtkUnstructuredGrid> grid = describeCells(dataset, mesh);
    dataset =
        grid != nullptr ? grid : describeCells(filteredBy<vtkDataSetTriangleFilter>(dataset), mesh);
  }
  if (dataset == nullptr)
  {
    throw spline::Error("The input has cells that VTK cannot divide into tetrahedra.");
  }
  if (auto* const set = vtkPointSet::SafeDownCast(dataset); set != nullptr)
  {
    mesh.points = fromVtk(set->GetPoints()->GetData());
  }
  mesh.pointData = fromVtk(dataset->GetPointData());
  mesh.cellData = fromVtk(dataset->GetCellData());
  return mesh;
}

} // namespace

std::vector<vtkDataSet*> datasetsIn(vtkDataObject* input)
{
  std::vector<vtkDataSet*> datasets;
  for (vtkDataObject* object : vtkCompositeDataSet::GetDataSets<vtkDataObject>(input))
  {
    if (datasets.emplace_back(vtkDataSet::SafeDownCast(object)) == nullptr)
    {
      throw spline::Error(std::string("The input holds a ") + object->GetClassName() +
                          ", which is no mesh or image. Convert it to an unstructured grid first.");
    }
  }
  return datasets;
}

engine::Blocks meshesOf(vtkDataObject* input)
{
  engine::Blocks meshes;
  for (vtkDataSet* dataset : datasetsIn(input))
  {
    if (dataset->GetNumberOfCells() > 0)
    {
      meshes.push_back(meshOf(dataset));
    }
  }
  return meshes;
}

} // namespace splinevtk
