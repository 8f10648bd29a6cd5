#include "vtkAlongSplineCurveAlgorithm.h"

#include "UpstreamGuard.h"
#include "adapters/TimeSteps.h"
#include "adapters/VtkHost.h"
#include "ranks/AlongCurves.h"
#include "ranks/Controller.h"

#include <vtkCompositeDataPipeline.h>
#include <vtkDataObject.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>

using namespace splinevtk;

vtkAlongSplineCurveAlgorithm::vtkAlongSplineCurveAlgorithm()
{
  this->SetNumberOfInputPorts(2);
}

vtkAlongSplineCurveAlgorithm::~vtkAlongSplineCurveAlgorithm() = default;

void vtkAlongSplineCurveAlgorithm::SetController(vtkMultiProcessController* controller)
{
  setController(this, controller);
}

vtkMultiProcessController* vtkAlongSplineCurveAlgorithm::GetController()
{
  return controllerOf(this);
}

vtkExecutive* vtkAlongSplineCurveAlgorithm::CreateDefaultExecutive()
{
  return DefaultExecutivePrototype != nullptr ? this->Superclass::CreateDefaultExecutive()
                                              : Guarded<vtkCompositeDataPipeline>::New();
}

int vtkAlongSplineCurveAlgorithm::FillInputPortInformation(int port, vtkInformation* info)
{
  // The ports accept any type, and a missing input 1, so that RequestData() can report a more
  // helpful error than the pipeline would.
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), port == 1 ? 1 : 0);
  return 1;
}

int vtkAlongSplineCurveAlgorithm::FillOutputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(),
            this->WorksPointByPoint() ? "vtkDataObject" : "vtkPolyData");
  return 1;
}

int vtkAlongSplineCurveAlgorithm::RequestDataObject(vtkInformation* /*request*/,
                                                    vtkInformationVector** /*inputVector*/,
                                                    vtkInformationVector* /*outputVector*/)
{
  // The executive makes an output of each port's type.
  return 1;
}

int vtkAlongSplineCurveAlgorithm::RequestInformation(vtkInformation* /*request*/,
                                                     vtkInformationVector** inputVector,
                                                     vtkInformationVector* outputVector)
{
  vtkInformation* second =
      this->GetNumberOfInputPorts() > 1 ? inputVector[1]->GetInformationObject(0) : nullptr;
  for (int port = 0; second != nullptr && port < this->GetNumberOfOutputPorts(); ++port)
  {
    addTimesOf(second, outputVector->GetInformationObject(port));
  }
  return 1;
}

int vtkAlongSplineCurveAlgorithm::RequestUpdateExtent(vtkInformation* request,
                                                      vtkInformationVector** inputVector,
                                                      vtkInformationVector* outputVector)
{
  // This request begins each update. If an input then fails, RequestData() is never called.
  this->Summary.clear();
  for (int port = this->WorksPointByPoint() ? 1 : 0; port < this->GetNumberOfInputPorts(); ++port)
  {
    if (vtkInformation* input = inputVector[port]->GetInformationObject(0))
    {
      // The pipeline has copied the output's update extent to the input, to which it does not
      // apply.
      using Pipeline = vtkStreamingDemandDrivenPipeline;
      input->Remove(Pipeline::UPDATE_EXTENT());
      if (input->Has(Pipeline::WHOLE_EXTENT()) != 0)
      {
        input->Set(Pipeline::UPDATE_EXTENT(), input->Get(Pipeline::WHOLE_EXTENT()), 6);
      }
      // If the pieces are streamed, no other rank supplies the rest.
      if (!Ranks(controllerOf(this), request, outputVector).distributed())
      {
        input->Set(Pipeline::UPDATE_PIECE_NUMBER(), 0);
        input->Set(Pipeline::UPDATE_NUMBER_OF_PIECES(), 1);
      }
    }
  }
  return 1;
}

int vtkAlongSplineCurveAlgorithm::RequestData(vtkInformation* request,
                                              vtkInformationVector** inputVector,
                                              vtkInformationVector* outputVector)
{
  const auto run = [&](engine::Execution& execution)
  {
    const Ranks ranks(controllerOf(this), request, outputVector);
    engine::Report report;
    const auto inputAt = [&](int port)
    {
      return port < this->GetNumberOfInputPorts() ? vtkDataObject::GetData(inputVector[port])
                                                  : nullptr;
    };
    this->FillOutputs({inputAt(1 - this->CurvesPort()), inputAt(this->CurvesPort()), outputVector,
                       ranks, execution, report});
    if (this->WorksPointByPoint())
    {
      warn(this, report.warnings(true, ranks));
      return;
    }
    this->Summary = warnAndSummarize(this, conclude(report, "", true, ranks));
  };
  return runGuarded(this, run, [this](const std::string& reason) { this->Summary = reason; });
}

void vtkAlongSplineCurveAlgorithm::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "Controller: " << this->GetController() << "\n";
}
