#pragma once

#include "../engine/paths/Dataset.h"
#include "Arrays.h"

class vtkDataObject;
class vtkPolyData;

// VTK's datasets and tables as the engine's, and back.
namespace splinevtk
{

/// These throw, with a remedy, for an object of another kind. A null table is an empty one.
engine::Dataset datasetOf(vtkDataObject* object);
engine::Table tableOf(vtkDataObject* object);

void setCurves(const engine::Dataset& curves, vtkPolyData* output);

} // namespace splinevtk
