#pragma once

#include "../support/Arrays.h"

#include <spline/Vec3.h>

#include <memory>

namespace splinevtk
{

/// Ids that either belong to a VTK array or were made here.
class IdList
{
public:
  IdList() = default;
  explicit IdList(vtkDataArray* array);
  explicit IdList(std::vector<vtkIdType> ids);

  Span<const vtkIdType> values() const { return values_; }
  std::size_t size() const { return values_.size(); }
  vtkIdType operator[](std::size_t i) const { return values_[i]; }

private:
  vtkSmartPointer<vtkDataArray> array_;
  std::shared_ptr<const std::vector<vtkIdType>> owned_;
  Span<const vtkIdType> values_;
};

/// Paths as lists of point ids: what a dataset or a table comes down to.
struct PathSet
{
  /// Three floats or doubles per point, contiguous.
  vtkSmartPointer<vtkAbstractArray> points;
  Rows pointData = Rows::New();
  Rows cellData = Rows::New();
  vtkSmartPointer<vtkFieldData> fieldData = vtkSmartPointer<vtkFieldData>::New();
  /// Where parameters and weights are looked up, if that is more than the point data.
  Rows lookup;
  /// What a message calls a point id.
  const char* pointNoun = "point";

  IdList offsets;
  IdList ids;
  /// Each path's tuple in cellData. If there are none, it is firstCell + path.
  IdList cells;
  vtkIdType firstCell = 0;
  /// For each path, whether it is a fragment of one and must stay open; or empty.
  std::vector<bool> fragments;

  std::size_t size() const { return offsets.size() > 0 ? offsets.size() - 1 : 0; }
  Span<const vtkIdType> idsOf(std::size_t path) const
  {
    return {ids.values().data() + offsets[path],
            static_cast<std::size_t>(offsets[path + 1] - offsets[path])};
  }
  vtkIdType cellOf(std::size_t path) const
  {
    return cells.size() > 0 ? cells[path] : firstCell + static_cast<vtkIdType>(path);
  }

  bool singlePrecision() const { return points != nullptr && points->GetDataType() == VTK_FLOAT; }
  double precision() const;

  /// Throws if there is no such point.
  spline::Vec3 point(vtkIdType id) const;

  /// The array that a property names.
  vtkAbstractArray* array(const char* property, const std::string& name) const;
};

/// Collects new paths over the points of a set.
class PathList
{
public:
  void add(vtkIdType id) { ids_.push_back(id); }
  std::size_t pending() const { return ids_.size() - offsets_.back(); }
  /// Makes a path of the ids added since the last one.
  void finish(vtkIdType cell)
  {
    offsets_.push_back(static_cast<vtkIdType>(ids_.size()));
    cells_.push_back(cell);
  }
  void replacePathsOf(PathSet& paths);

private:
  std::vector<vtkIdType> offsets_{0};
  std::vector<vtkIdType> ids_;
  std::vector<vtkIdType> cells_;
};

} // namespace splinevtk
