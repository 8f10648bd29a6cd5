#include "Concatenate.h"

#include "../columns/NumericColumn.h"

#include <spline/Error.h>

#include <limits>
#include <set>

namespace splinevtk
{
namespace
{

/// An array with no name is known by its place.
vtkAbstractArray* counterpart(const Part& part, vtkAbstractArray* model, int index)
{
  vtkAbstractArray* array = nameOf(model).empty() ? part.rows->GetAbstractArray(index)
                                                  : part.rows->GetAbstractArray(model->GetName());
  return array != nullptr && nameOf(array) == nameOf(model) ? array : nullptr;
}

bool fitsDoubles(vtkAbstractArray* array)
{
  for (int component = 0; component < array->GetNumberOfComponents(); ++component)
  {
    if (NumericColumn(array, component).kind() != NumericColumn::Kind::Doubles)
    {
      return false;
    }
  }
  return true;
}

/// Null stands for a part that lacks the array.
int commonType(const std::vector<vtkAbstractArray*>& arrays, vtkAbstractArray* model)
{
  const int type = model->GetDataType();
  const bool hasBlank = model->IsNumeric() == 0 || type == VTK_FLOAT || type == VTK_DOUBLE;
  const bool alike = std::all_of(arrays.begin(), arrays.end(),
                                 [&](vtkAbstractArray* array) {
                                   return array != nullptr
                                              ? vtkDataTypesCompare(array->GetDataType(), type) != 0
                                              : hasBlank;
                                 });
  for (vtkAbstractArray* array : arrays)
  {
    if (array != nullptr && (array->GetNumberOfComponents() != model->GetNumberOfComponents() ||
                             (!alike && (array->IsNumeric() == 0 || !fitsDoubles(array)))))
    {
      throw spline::Error("The array '" + nameOf(model) +
                          "' has different types in different pieces of the input, or only some "
                          "have it. Give it to all in one type, or remove it.");
    }
  }
  return alike ? type : VTK_DOUBLE;
}

vtkSmartPointer<vtkAbstractArray> concatenateArray(const std::vector<Part>& parts,
                                                   vtkAbstractArray* model, int index)
{
  std::vector<vtkAbstractArray*> arrays;
  std::size_t total = 0;
  for (const Part& part : parts)
  {
    arrays.push_back(counterpart(part, model, index));
    total += part.count;
  }
  auto joined = newArrayLike(model, total, commonType(arrays, model));
  if (joined->IsNumeric() != 0 && std::count(arrays.begin(), arrays.end(), nullptr) > 0)
  {
    vtkDataArray::SafeDownCast(joined)->Fill(std::numeric_limits<double>::quiet_NaN());
  }
  vtkIdType first = 0;
  for (std::size_t i = 0; i < parts.size(); ++i)
  {
    const auto count = static_cast<vtkIdType>(parts[i].count);
    if (arrays[i] != nullptr)
    {
      joined->InsertTuples(first, count, 0, arrays[i]);
    }
    first += count;
  }
  return joined;
}

} // namespace

Rows concatenate(const std::vector<Part>& parts)
{
  std::vector<Part> filled;
  std::copy_if(parts.begin(), parts.end(), std::back_inserter(filled),
               [](const Part& part) { return part.count > 0; });
  if (filled.size() == 1)
  {
    return filled.front().rows;
  }
  Rows joined = Rows::New();
  std::set<std::pair<std::string, int>> seen;
  for (const Part& part : filled)
  {
    for (int i = 0; i < part.rows->GetNumberOfArrays(); ++i)
    {
      vtkAbstractArray* model = part.rows->GetAbstractArray(i);
      if (!isGhostArray(model) && seen.emplace(nameOf(model), nameOf(model).empty() ? i : 0).second)
      {
        addArray(joined, concatenateArray(filled, model, i),
                 &part == &filled.front() ? rolesOf(part.rows, i) : Roles());
      }
    }
  }
  return joined;
}

void addNewArrays(vtkFieldData* from, vtkFieldData* to)
{
  for (int i = 0; i < from->GetNumberOfArrays(); ++i)
  {
    if (to->HasArray(from->GetArrayName(i)) == 0)
    {
      to->AddArray(from->GetAbstractArray(i));
    }
  }
}

} // namespace splinevtk
