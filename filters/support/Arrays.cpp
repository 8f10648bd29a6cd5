#include "Arrays.h"

#include <spline/Buffer.h>
#include <spline/Error.h>

#include <vtkIdList.h>
#include <vtkInformation.h>
#include <vtkNew.h>
#include <vtkStringArray.h>

namespace splinevtk
{

namespace
{

bool isContiguous(vtkAbstractArray* array)
{
  switch (array->GetDataType())
  {
    vtkTemplateMacro(return vtkAOSDataArrayTemplate<VTK_TT>::FastDownCast(array) != nullptr);
  default:
    return false;
  }
}

} // namespace

void allocate(vtkAbstractArray* array, std::size_t tuples)
{
  if (static_cast<double>(tuples) * array->GetNumberOfComponents() > 1e17)
  {
    throw std::bad_alloc();
  }
  const vtkIdType values = static_cast<vtkIdType>(tuples) * array->GetNumberOfComponents();
  if (isContiguous(array) && values > 0)
  {
    array->SetVoidArray(spline::allocateUntouched(values * array->GetDataTypeSize()), values, 0,
                        vtkAbstractArray::VTK_DATA_ARRAY_FREE);
  }
  else if (!array->SetNumberOfValues(values))
  {
    throw std::bad_alloc();
  }
}

vtkSmartPointer<vtkAbstractArray> newArray(int vtkType, const std::string& name, int components,
                                           std::size_t tuples)
{
  auto array = vtk::TakeSmartPointer(vtkAbstractArray::CreateArray(vtkType));
  array->SetName(name.empty() ? nullptr : name.c_str());
  array->SetNumberOfComponents(components);
  allocate(array, tuples);
  return array;
}

vtkSmartPointer<vtkAbstractArray> newArrayLike(vtkAbstractArray* model, std::size_t tuples,
                                               int vtkType)
{
  auto array = newArray(vtkType == VTK_VOID ? model->GetDataType() : vtkType, nameOf(model),
                        model->GetNumberOfComponents(), tuples);
  array->CopyComponentNames(model);
  if (model->HasInformation())
  {
    array->CopyInformation(model->GetInformation());
    array->Modified(); // drops the model's cached ranges
  }
  return array;
}

vtkStdString* stringsOf(vtkAbstractArray* array)
{
  return static_cast<vtkStringArray*>(array)->GetPointer(0);
}

vtkSmartPointer<vtkDataArray> contiguous(vtkDataArray* array, int vtkType)
{
  if (isContiguous(array) && vtkDataTypesCompare(array->GetDataType(), vtkType) != 0)
  {
    return array;
  }
  auto copy = vtk::TakeSmartPointer(vtkDataArray::CreateDataArray(vtkType));
  copy->DeepCopy(array);
  return copy;
}

double* addDoubles(vtkFieldData* data, const std::string& name, int components, std::size_t tuples)
{
  const auto array = newArray(VTK_DOUBLE, name, components, tuples);
  data->AddArray(array);
  return valuesOf<double>(array);
}

Roles rolesOf(vtkDataSetAttributes* rows, int index)
{
  int active[vtkDataSetAttributes::NUM_ATTRIBUTES];
  rows->GetAttributeIndices(active);
  Roles roles;
  for (std::size_t role = 0; role < roles.size(); ++role)
  {
    roles[role] = active[role] == index;
  }
  return roles;
}

void addArray(vtkDataSetAttributes* rows, vtkAbstractArray* array, const Roles& roles)
{
  const int index = rows->AddArray(array);
  for (std::size_t role = 0; role < roles.size(); ++role)
  {
    if (roles[role])
    {
      rows->SetActiveAttribute(index, static_cast<int>(role));
    }
  }
}

void requireTuples(vtkAbstractArray* array, vtkIdType count)
{
  if (array->GetNumberOfTuples() < count)
  {
    throw spline::Error("The array '" + nameOf(array) +
                        "' has too few values. Remove or repair it.");
  }
}

Rows selectRows(vtkDataSetAttributes* rows, Span<const vtkIdType> ids)
{
  Rows selected = Rows::New();
  if (rows->GetNumberOfArrays() == 0)
  {
    return selected;
  }
  vtkNew<vtkIdList> list;
  list->SetNumberOfIds(static_cast<vtkIdType>(ids.size()));
  std::copy(ids.begin(), ids.end(), list->begin());
  const vtkIdType needed = ids.empty() ? 0 : *std::max_element(ids.begin(), ids.end()) + 1;
  for (int i = 0; i < rows->GetNumberOfArrays(); ++i)
  {
    vtkAbstractArray* from = rows->GetAbstractArray(i);
    if (isGhostArray(from))
    {
      continue;
    }
    requireTuples(from, needed);
    const auto to = newArrayLike(from, ids.size());
    if (from->IsNumeric() != 0 && !ids.empty())
    {
      from->GetTuples(list, to);
    }
    // The GetTuples() of text takes no account of components.
    for (std::size_t row = 0; from->IsNumeric() == 0 && row < ids.size(); ++row)
    {
      to->SetTuple(static_cast<vtkIdType>(row), ids[row], from);
    }
    addArray(selected, to, rolesOf(rows, i));
  }
  return selected;
}

bool isGhostArray(vtkAbstractArray* array)
{
  return nameOf(array) == vtkDataSetAttributes::GhostArrayName();
}

vtkAbstractArray* requireArray(vtkFieldData* data, const char* property, const std::string& name)
{
  vtkAbstractArray* array = isSet(name) ? data->GetAbstractArray(name.c_str()) : nullptr;
  if (array == nullptr)
  {
    throw spline::Error(
        property +
        (isSet(name) ? " is '" + name + "', which the input does not have" : " is not set") +
        (data->GetNumberOfArrays() > 0 ? ". Choose one of: " + listNames(data) + "."
                                       : ". The input has no arrays; add one first."));
  }
  return array;
}

std::string listNames(vtkFieldData* data)
{
  constexpr int most = 40;
  std::string names;
  for (int i = 0; i < std::min(data->GetNumberOfArrays(), most); ++i)
  {
    names += (i > 0 ? ", '" : "'") + nameOf(data->GetAbstractArray(i)) + "'";
  }
  return data->GetNumberOfArrays() > most ? names + ", ..." : names;
}

std::string unusedName(vtkFieldData* data, std::string name)
{
  while (data->HasArray(name.c_str()) != 0)
  {
    name.insert(0, renamingPrefix);
  }
  return name;
}

} // namespace splinevtk
