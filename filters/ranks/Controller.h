#pragma once

class vtkAlgorithm;
class vtkMultiProcessController;

// Every filter keeps its MPI controller in its vtkInformation, and not in a member, so that the
// executive finds it without knowing the filter's class.
namespace splinevtk
{

/// Returns the controller that the user has set, or null.
vtkMultiProcessController* controllerOf(vtkAlgorithm* filter);

void setController(vtkAlgorithm* filter, vtkMultiProcessController* controller);

} // namespace splinevtk
