#include "vtkLocateOnSplineCurve.h"

#include "adapters/Locating.h"
#include "adapters/Properties.h"
#include "ranks/AlongCurves.h"

#include <vtkDataObject.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>

using namespace splinevtk;

#define OWN_PROPERTIES Properties(engine::Task::LocateOnCurve) SPLINE_LOCATOR_OPTIONS(SPLINE_MEMBER)

vtkStandardNewMacro(vtkLocateOnSplineCurve);

vtkLocateOnSplineCurve::vtkLocateOnSplineCurve() = default;
vtkLocateOnSplineCurve::~vtkLocateOnSplineCurve() = default;

int vtkLocateOnSplineCurve::RequestDataObject(vtkInformation* /*request*/,
                                              vtkInformationVector** inputVector,
                                              vtkInformationVector* outputVector)
{
  const vtkSmartPointer<vtkDataObject> wanted =
      newLocatedOutput(vtkDataObject::GetData(inputVector[0]), this->Straighten);
  vtkDataObject* const output = vtkDataObject::GetData(outputVector);
  if (output == nullptr || output->GetDataObjectType() != wanted->GetDataObjectType())
  {
    outputVector->GetInformationObject(0)->Set(vtkDataObject::DATA_OBJECT(), wanted);
  }
  return 1;
}

void vtkLocateOnSplineCurve::FillOutputs(const AlongCurves& request)
{
  const engine::Lines lines = request.allLines();
  request.ranks.together(
      [&]
      {
        // Every rank has the same lines, so only rank 0 records the warnings about them.
        engine::Report discarded;
        const engine::Locator locator(lines, OWN_PROPERTIES.options(),
                                      request.ranks.rank() == 0 ? request.report : discarded);
        fillLocatedOutput(request.input, vtkDataObject::GetData(request.outputs), locator,
                          request.execution, request.report);
      });
}

void vtkLocateOnSplineCurve::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
}

#undef OWN_PROPERTIES
