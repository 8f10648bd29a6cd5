#pragma once

#include "Arrays.h"
#include "engine/tasks/locating/Locator.h"

class vtkDataObject;

// Runs the engine's Locator on any kind of VTK dataset, for vtkLocateOnSplineCurve.
namespace splinevtk
{

/// Creates an empty output of the input's type. An image or a rectilinear grid cannot store moved
/// points, so its output is a structured grid if it is to be straightened.
vtkSmartPointer<vtkDataObject> newLocatedOutput(vtkDataObject* input, bool straighten);

/// Fills `output` with a shallow copy of `input` and the locator's results. Throws spline::Error if
/// the input is neither a dataset nor a composite of datasets.
void fillLocatedOutput(vtkDataObject* input, vtkDataObject* output, const engine::Locator& locator,
                       engine::Execution& execution, engine::Report& report);

} // namespace splinevtk
