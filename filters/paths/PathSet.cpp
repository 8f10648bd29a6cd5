#include "PathSet.h"

#include <spline/Error.h>

#include <limits>

namespace splinevtk
{

IdList::IdList(vtkDataArray* array)
    : array_(contiguous(array, VTK_ID_TYPE)),
      values_(valuesOf<vtkIdType>(array_), array_->GetNumberOfValues())
{
}

IdList::IdList(std::vector<vtkIdType> ids)
    : owned_(std::make_shared<const std::vector<vtkIdType>>(std::move(ids))), values_(*owned_)
{
}

double PathSet::precision() const
{
  return singlePrecision() ? std::numeric_limits<float>::epsilon()
                           : std::numeric_limits<double>::epsilon();
}

spline::Vec3 PathSet::point(vtkIdType id) const
{
  if (id < 0 || 3 * id >= points->GetNumberOfValues())
  {
    throw spline::Error("A line refers to point " + std::to_string(id) +
                        ", which the input does not have. Repair the dataset.");
  }
  const auto read = [id](const auto* values) {
    return spline::Vec3{values[3 * id], values[3 * id + 1], values[3 * id + 2]};
  };
  return singlePrecision() ? read(valuesOf<float>(points)) : read(valuesOf<double>(points));
}

vtkAbstractArray* PathSet::array(const char* property, const std::string& name) const
{
  return requireArray(lookup != nullptr ? lookup : pointData, property, name);
}

void PathList::replacePathsOf(PathSet& paths)
{
  paths.offsets = IdList(std::move(offsets_));
  paths.ids = IdList(std::move(ids_));
  paths.cells = IdList(std::move(cells_));
}

} // namespace splinevtk
