#pragma once

#include "Arrays.h"
#include "engine/tasks/Tasks.h"

class vtkDataObject;
class vtkDataSet;

namespace splinevtk
{

/// Returns the datasets of a simple or composite input. Throws spline::Error for anything else.
std::vector<vtkDataSet*> datasetsIn(vtkDataObject* input);

/// Returns each dataset of the input in the form that the engine's Mesh reads.
engine::Blocks meshesOf(vtkDataObject* input);

} // namespace splinevtk
