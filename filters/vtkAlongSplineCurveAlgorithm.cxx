#include "vtkAlongSplineCurveAlgorithm.h"

#include "UpstreamGuard.h"
#include "adapters/TimeSteps.h"
#include "adapters/VtkHost.h"
#include "ranks/AlongCurves.h"
#include "ranks/Blocks.h"
#include "ranks/Controller.h"
#include "ranks/Gathering.h"

#include <vtkCompositeDataPipeline.h>
#include <vtkDataObject.h>

using namespace splinevtk;

namespace
{

/// Returns, on every rank, the lines of all blocks and all ranks.
engine::Lines gatherLines(vtkDataObject* curves, const Ranks& ranks,
                          const engine::Execution& execution, engine::Report& report)
{
  const engine::CurveSettings settings;
  engine::Lines all;
  for (const Block& block : listBlocks(curves, nullptr, ranks))
  {
    const engine::PathSet paths =
        gatherDatasetPaths({block.parts, settings, ranks, execution, report}, {});
    engine::Lines own;
    ranks.together([&] { own.add(paths); });
    for (const std::vector<spline::Vec3>& points : ranks.allGather(own.points))
    {
      all.points.insert(all.points.end(), points.begin(), points.end());
    }
    for (const std::vector<std::size_t>& sizes : ranks.allGather(own.sizes))
    {
      all.sizes.insert(all.sizes.end(), sizes.begin(), sizes.end());
    }
  }
  return all;
}

} // namespace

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

int vtkAlongSplineCurveAlgorithm::RequestInformation(vtkInformation* /*request*/,
                                                     vtkInformationVector** inputVector,
                                                     vtkInformationVector* outputVector)
{
  if (vtkInformation* curves = inputVector[1]->GetInformationObject(0))
  {
    addTimesOf(curves, outputVector->GetInformationObject(0));
  }
  return 1;
}

int vtkAlongSplineCurveAlgorithm::RequestUpdateExtent(vtkInformation* request,
                                                      vtkInformationVector** inputVector,
                                                      vtkInformationVector* outputVector)
{
  // The pipeline copies the output's update extent to both inputs, but the extent of an image on
  // input 0 does not apply to the curves.
  if (vtkInformation* curves = inputVector[1]->GetInformationObject(0))
  {
    using Pipeline = vtkStreamingDemandDrivenPipeline;
    curves->Remove(Pipeline::UPDATE_EXTENT());
    if (curves->Has(Pipeline::WHOLE_EXTENT()) != 0)
    {
      curves->Set(Pipeline::UPDATE_EXTENT(), curves->Get(Pipeline::WHOLE_EXTENT()), 6);
    }
    // If the pieces are streamed, no other rank supplies the rest of the curves.
    if (!Ranks(controllerOf(this), request, outputVector).distributed())
    {
      curves->Set(Pipeline::UPDATE_PIECE_NUMBER(), 0);
      curves->Set(Pipeline::UPDATE_NUMBER_OF_PIECES(), 1);
    }
  }
  return 1;
}

int vtkAlongSplineCurveAlgorithm::RequestData(vtkInformation* request,
                                              vtkInformationVector** inputVector,
                                              vtkInformationVector* outputVector)
{
  return runGuarded(this,
                    [&](engine::Execution& execution)
                    {
                      const Ranks ranks(controllerOf(this), request, outputVector);
                      engine::Report report;
                      const engine::Lines lines = gatherLines(
                          vtkDataObject::GetData(inputVector[1]), ranks, execution, report);
                      this->FillOutputs({vtkDataObject::GetData(inputVector[0]), outputVector,
                                         lines, ranks, execution, report});
                      warn(this, report.warnings(true, ranks));
                    });
}

void vtkAlongSplineCurveAlgorithm::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "Controller: " << this->GetController() << "\n";
}
