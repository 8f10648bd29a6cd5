#pragma once

#include "Arrays.h"
#include "engine/paths/lines/Dataset.h"

class vtkDataObject;
class vtkPolyData;

// Converts between VTK's datasets and tables and the engine's.
namespace splinevtk
{

/// Returns a view of a vtkPointSet. Throws spline::Error for an object of any other type.
engine::Dataset datasetOf(vtkDataObject* object);

/// Returns a view of a vtkTable, or an empty table for null. Throws spline::Error for an object of
/// any other type.
engine::Table tableOf(vtkDataObject* object);

/// Stores the points, cells and arrays of `dataset` in `output`.
void setPolyData(const engine::Dataset& dataset, vtkPolyData* output);

} // namespace splinevtk
