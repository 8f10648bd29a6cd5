#include "vtkResampleAlongCurve.h"

#include "adapters/Meshes.h"
#include "adapters/Properties.h"
#include "adapters/VtkHost.h"
#include "engine/tasks/resampling/StraightImage.h"
#include "ranks/Controller.h"
#include "ranks/Probing.h"

#include <vtkImageData.h>
#include <vtkInformation.h>
#include <vtkInformationExecutivePortKey.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkStreamingDemandDrivenPipeline.h>

using namespace splinevtk;

#define OWN_PROPERTIES                                                                             \
  Properties(engine::Task::ResampleAlongCurve) SPLINE_IMAGE_OPTIONS(SPLINE_MEMBER)

// The installed header cannot include the engine, so it forward-declares this wrapper.
struct splinevtk::ImageGrid : engine::ImageGrid
{
};

namespace
{

engine::DataSize sizeOfData(vtkDataObject* input, const Ranks& ranks)
{
  // The lower bounds are negated, so that one maximum combines all ranks.
  std::vector<double> sides(6, -HUGE_VAL);
  double cells = 0;
  ranks.together(
      [&]
      {
        for (vtkDataSet* dataset : datasetsIn(input))
        {
          cells += static_cast<double>(dataset->GetNumberOfCells());
          for (int i = 0; i < 6 && dataset->GetNumberOfCells() > 0; ++i)
          {
            sides[i] = std::max(sides[i], (i % 2 == 0 ? -1 : 1) * dataset->GetBounds()[i]);
          }
        }
      });
  sides = ranks.maximum(sides);
  return {{{-sides[0], -sides[2], -sides[4]}, {sides[1], sides[3], sides[5]}}, ranks.sum(cells)};
}

/// Brings this rank's piece of an input up to date, and returns it. Returns null if that fails.
vtkDataObject* updatedInput(vtkAlgorithm* filter, int port, const Ranks& ranks)
{
  using Pipeline = vtkStreamingDemandDrivenPipeline;
  if (filter->GetNumberOfInputConnections(port) == 0)
  {
    return nullptr;
  }
  vtkInformation* input = filter->GetInputInformation(port, 0);
  input->Set(Pipeline::UPDATE_PIECE_NUMBER(), ranks.rank());
  input->Set(Pipeline::UPDATE_NUMBER_OF_PIECES(), ranks.size());
  vtkExecutive* producer = vtkExecutive::PRODUCER()->GetExecutive(input);
  return producer->Update(vtkExecutive::PRODUCER()->GetPort(input)) != 0
             ? vtkDataObject::GetData(input)
             : nullptr;
}

void announce(const engine::ImageGrid& grid, vtkInformation* output)
{
  const auto [columns, rows, layers] = grid.dimensions;
  const int extent[] = {0, columns - 1, 0, rows - 1, 0, layers - 1};
  output->Set(vtkStreamingDemandDrivenPipeline::WHOLE_EXTENT(), extent, 6);
  output->Set(vtkDataObject::SPACING(), grid.spacing.data(), 3);
  output->Set(vtkDataObject::ORIGIN(), grid.origin().data(), 3);
  output->Remove(vtkDataObject::DIRECTION());
}

} // namespace

vtkStandardNewMacro(vtkResampleAlongCurve);

vtkResampleAlongCurve::vtkResampleAlongCurve() = default;
vtkResampleAlongCurve::~vtkResampleAlongCurve() = default;

void vtkResampleAlongCurve::LimitNumberOfPoints(double limit)
{
  this->SetMaximumNumberOfPoints(toId(limit));
}

int vtkResampleAlongCurve::FillOutputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkImageData");
  return 1;
}

// The filters downstream need the extent of an image before any data flows, and it depends on the
// curve. So the inputs are updated early, as vtkDataObjectToDataSetFilter does.
int vtkResampleAlongCurve::RequestInformation(vtkInformation* request,
                                              vtkInformationVector** inputVector,
                                              vtkInformationVector* outputVector)
{
  // This request does not say whether all ranks take part. In ParaView they always do.
  const bool allRanks =
      controllerOf(this) != nullptr || this->GetExecutive()->IsA("vtkPVCompositeDataPipeline") != 0;
  const Ranks ranks = allRanks ? Ranks(controllerOf(this)) : Ranks();
  this->Grid.reset();
  try
  {
    VtkHost host;
    const engine::Execution execution(host);
    engine::Report discarded;
    const engine::Options options = OWN_PROPERTIES.options();
    const engine::Lines lines =
        gatherLines(updatedInput(this, 1, ranks), ranks, execution, discarded);
    const engine::StraightImage image(lines, options, discarded);
    vtkDataObject* data =
        engine::StraightImage::followsData(options) ? updatedInput(this, 0, ranks) : nullptr;
    const engine::ImageGrid grid = image.plan(sizeOfData(data, ranks));
    this->Grid = std::make_unique<ImageGrid>(ImageGrid{grid});
    announce(grid, outputVector->GetInformationObject(0));
  }
  catch (const std::exception&)
  {
    announce({}, outputVector->GetInformationObject(0)); // RequestData() will report the error.
  }
  return this->Superclass::RequestInformation(request, inputVector, outputVector);
}

void vtkResampleAlongCurve::FillOutputs(const AlongCurves& request)
{
  const engine::Lines lines = request.allLines();
  const Ranks& ranks = request.ranks;
  engine::Report discarded;
  const engine::StraightImage image(lines, OWN_PROPERTIES.options(),
                                    ranks.rank() == 0 ? request.report : discarded);
  const engine::DataSize size = sizeOfData(request.input, ranks);
  engine::ImageGrid grid = this->Grid ? *this->Grid : image.plan(size);
  Array positions;
  ranks.together([&] { positions = image.positions(grid, request.execution, request.report); });
  const FieldData values = probeAllRanks(positions, request);
  if (ranks.rank() == 0 && !hasValidCell(values, grid.dimensions))
  {
    request.report.warn(engine::WarningKind::EmptyImage,
                        "No cell of the image lies in the input. The input must be a volume that "
                        "the curve runs through, and not just its wall. For a flat mesh, set the "
                        "angle so that the image lies in its plane.");
  }

  announce(grid, request.outputs->GetInformationObject(0));
  vtkImageData* output = vtkImageData::GetData(request.outputs);
  output->SetDimensions((ranks.rank() == 0 ? grid : engine::ImageGrid()).dimensions.data());
  output->SetSpacing(grid.spacing.data());
  output->SetOrigin(grid.origin().data());
  ranks.together([&] { addToVtk(values, output->GetPointData()); });
}

void vtkResampleAlongCurve::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
}

#undef OWN_PROPERTIES
