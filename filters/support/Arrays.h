#pragma once

#include "../adapters/Properties.h"

#include <spline/Span.h>

#include <vtkAOSDataArrayTemplate.h>
#include <vtkDataSetAttributes.h>
#include <vtkSmartPointer.h>
#include <vtkStdString.h>

#include <bitset>
#include <string>
#include <vector>

namespace splinevtk
{

using engine::ArrayInterpolation;
using engine::ColumnChoice;
using engine::isSet;
using engine::JoinMode;
using engine::MissingPoints;
using engine::TextureMode;
using spline::Span;
namespace text = spline::text;

/// Arrays with one tuple per point, cell or row.
using Rows = vtkSmartPointer<vtkDataSetAttributes>;

inline std::string nameOf(vtkAbstractArray* array)
{
  return array->GetName() != nullptr ? array->GetName() : "";
}

/// Sizes an array without writing to it. Throws std::bad_alloc if there is no memory.
void allocate(vtkAbstractArray* array, std::size_t tuples);

/// An array of vtkType, or one with the name, the components and by default the type of `model`.
vtkSmartPointer<vtkAbstractArray> newArray(int vtkType, const std::string& name, int components,
                                           std::size_t tuples);
vtkSmartPointer<vtkAbstractArray> newArrayLike(vtkAbstractArray* model, std::size_t tuples,
                                               int vtkType = VTK_VOID);

/// The values of an array that is known to hold T contiguously, as those from newArray() do.
template <class T>
T* valuesOf(vtkAbstractArray* array)
{
  return static_cast<vtkAOSDataArrayTemplate<T>*>(array)->GetPointer(0);
}

/// The same for an array that is known to hold strings.
vtkStdString* stringsOf(vtkAbstractArray* array);

/// `array` itself if it holds vtkType contiguously, or else a copy that does.
vtkSmartPointer<vtkDataArray> contiguous(vtkDataArray* array, int vtkType);

/// Adds a double array to `data`, and gives its values to be filled.
double* addDoubles(vtkFieldData* data, const std::string& name, int components, std::size_t tuples);

/// The attributes that an array is active as, a bit for each. It may be several, such as both the
/// vectors and the normals.
using Roles = std::bitset<vtkDataSetAttributes::NUM_ATTRIBUTES>;
Roles rolesOf(vtkDataSetAttributes* rows, int index);
void addArray(vtkDataSetAttributes* rows, vtkAbstractArray* array, const Roles& roles);

/// Throws an error that names the array if it has fewer tuples.
void requireTuples(vtkAbstractArray* array, vtkIdType count);

/// The given tuples of each array but the ghost flags, with the same active attributes.
Rows selectRows(vtkDataSetAttributes* rows, Span<const vtkIdType> ids);

bool isGhostArray(vtkAbstractArray* array);

/// The array that `property` names. Throws an error that lists those there are.
vtkAbstractArray* requireArray(vtkFieldData* data, const char* property, const std::string& name);

/// The arrays' names, quoted, for a message.
std::string listNames(vtkFieldData* data);

constexpr std::string_view renamingPrefix = "Spline";

/// `name`, with that prefix put before it as often as it takes to be new to `data`.
std::string unusedName(vtkFieldData* data, std::string name);

} // namespace splinevtk
