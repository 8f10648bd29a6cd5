#pragma once

#include "engine/support/arrays/FieldData.h"

#include <vtkAbstractArray.h>
#include <vtkSmartPointer.h>

class vtkFieldData;

// Converts between VTK's arrays and the engine's. Numeric values that are stored contiguously are
// shared, not copied.
namespace splinevtk
{

namespace engine = spline::engine;
using engine::Array;
using engine::FieldData;
using engine::Id;
using spline::Span;

Array fromVtk(vtkAbstractArray* array);
FieldData fromVtk(vtkFieldData* data);

/// Returns the VTK input array that `array` is a view of or was derived from, or null.
vtkAbstractArray* sourceArrayOf(const Array& array);

/// An engine::Allocator whose memory belongs to a new VTK array, which toVtk() then returns without
/// copying.
std::shared_ptr<void> allocateInVtk(const Array& array);

/// Returns the array as a VTK array. If it was derived from an input array, the result has that
/// array's data type, component names and information keys.
vtkSmartPointer<vtkAbstractArray> toVtk(const Array& array);

/// Adds the arrays to `data`, and sets the active attributes (scalars, normals and so on).
void addToVtk(const FieldData& rows, vtkFieldData* data);

} // namespace splinevtk
