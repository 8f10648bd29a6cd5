#include "Controller.h"

#include <vtkAlgorithm.h>
#include <vtkInformation.h>
#include <vtkInformationObjectBaseKey.h>
#include <vtkMultiProcessController.h>

namespace splinevtk
{
namespace
{

vtkInformationObjectBaseKey* controllerKey()
{
  // VTK registers each key, and deletes it when the program ends.
  static auto* const key = new vtkInformationObjectBaseKey("CONTROLLER", "SplineCurves");
  return key;
}

} // namespace

vtkMultiProcessController* controllerOf(vtkAlgorithm* filter)
{
  return vtkMultiProcessController::SafeDownCast(filter->GetInformation()->Get(controllerKey()));
}

void setController(vtkAlgorithm* filter, vtkMultiProcessController* controller)
{
  if (controller != controllerOf(filter))
  {
    filter->GetInformation()->Set(controllerKey(), controller);
    filter->Modified();
  }
}

} // namespace splinevtk
