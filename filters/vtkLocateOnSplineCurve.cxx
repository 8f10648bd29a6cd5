#include "vtkLocateOnSplineCurve.h"

#include "UpstreamGuard.h"
#include "adapters/Locating.h"
#include "adapters/Properties.h"
#include "adapters/TimeSteps.h"
#include "adapters/VtkHost.h"
#include "ranks/Blocks.h"
#include "ranks/Controller.h"
#include "ranks/Gathering.h"

#include <vtkCompositeDataPipeline.h>
#include <vtkDataObject.h>
#include <vtkMultiProcessController.h>
#include <vtkObjectFactory.h>

using namespace splinevtk;

#define OWN_PROPERTIES Properties(engine::Task::LocateOnCurve) SPLINE_LOCATOR_OPTIONS(SPLINE_MEMBER)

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

vtkStandardNewMacro(vtkLocateOnSplineCurve);

vtkLocateOnSplineCurve::vtkLocateOnSplineCurve()
{
  this->SetNumberOfInputPorts(2);
}

vtkLocateOnSplineCurve::~vtkLocateOnSplineCurve() = default;

void vtkLocateOnSplineCurve::SetController(vtkMultiProcessController* controller)
{
  setController(this, controller);
}

vtkMultiProcessController* vtkLocateOnSplineCurve::GetController()
{
  return controllerOf(this);
}

vtkExecutive* vtkLocateOnSplineCurve::CreateDefaultExecutive()
{
  return DefaultExecutivePrototype != nullptr ? this->Superclass::CreateDefaultExecutive()
                                              : Guarded<vtkCompositeDataPipeline>::New();
}

int vtkLocateOnSplineCurve::FillInputPortInformation(int port, vtkInformation* info)
{
  // The ports accept any type, and a missing input 1, so that RequestData() can report a more
  // helpful error than the pipeline would.
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), port == 1 ? 1 : 0);
  return 1;
}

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

int vtkLocateOnSplineCurve::RequestInformation(vtkInformation* /*request*/,
                                               vtkInformationVector** inputVector,
                                               vtkInformationVector* outputVector)
{
  if (vtkInformation* curves = inputVector[1]->GetInformationObject(0))
  {
    addTimesOf(curves, outputVector->GetInformationObject(0));
  }
  return 1;
}

int vtkLocateOnSplineCurve::RequestUpdateExtent(vtkInformation* request,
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

int vtkLocateOnSplineCurve::RequestData(vtkInformation* request, vtkInformationVector** inputVector,
                                        vtkInformationVector* outputVector)
{
  return runGuarded(
      this,
      [&](engine::Execution& execution)
      {
        const Ranks ranks(controllerOf(this), request, outputVector);
        engine::Report report;
        const engine::Lines lines =
            gatherLines(vtkDataObject::GetData(inputVector[1]), ranks, execution, report);
        ranks.together(
            [&]
            {
              // Every rank has the same lines, so only rank 0 records the warnings about them.
              engine::Report discarded;
              const engine::Locator locator(lines, OWN_PROPERTIES.options(),
                                            ranks.rank() == 0 ? report : discarded);
              fillLocatedOutput(vtkDataObject::GetData(inputVector[0]),
                                vtkDataObject::GetData(outputVector), locator, execution, report);
            });
        warn(this, report.warnings(true, ranks));
      });
}

void vtkLocateOnSplineCurve::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
  os << indent << "Controller: " << this->GetController() << "\n";
}

#undef OWN_PROPERTIES
