#pragma once

#include "engine/support/arrays/Array.h"

#include <vtkVariant.h>

// The engine has no variant type. It stores each vtkVariant as a string and a VTK type code, from
// which these functions restore it.
namespace splinevtk
{

void appendVariant(const vtkVariant& value, spline::engine::Texts& texts);
vtkVariant variantAt(const spline::engine::Texts& texts, std::size_t index);

} // namespace splinevtk
