#include "vtkSplineCurveAlgorithm.h"

#include "SharedOptionMethods.h"
#include "UpstreamGuard.h"
#include "adapters/Datasets.h"
#include "adapters/Properties.h"
#include "adapters/VtkHost.h"
#include "engine/tasks/curves/Pipeline.h"
#include "ranks/Blocks.h"
#include "ranks/Gathering.h"
#include "ranks/MoveRows.h"

#include <vtkCompositeDataPipeline.h>
#include <vtkDataObjectTree.h>
#include <vtkDemandDrivenPipeline.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>

using namespace splinevtk;

#define OWN_PROPERTIES                                                                             \
  Properties(engine::Task::SplineCurve) SPLINE_SHARED_OPTIONS(SPLINE_MEMBER)                       \
      SPLINE_CURVE_OPTIONS(SPLINE_MEMBER)

namespace
{

/// Makes the output a composite of the input's type if the input is a tree of datasets, and
/// otherwise a vtkPolyData.
void createOutputFor(vtkDataObject* input, vtkInformation* outputInfo)
{
  vtkDataObject* output = vtkDataObject::GetData(outputInfo);
  const bool composite = vtkDataObjectTree::SafeDownCast(input) != nullptr;
  if (output == nullptr ||
      output->GetDataObjectType() != (composite ? input->GetDataObjectType() : VTK_POLY_DATA))
  {
    outputInfo->Set(vtkDataObject::DATA_OBJECT(),
                    vtk::TakeSmartPointer(composite ? input->NewInstance() : vtkPolyData::New()));
  }
}

} // namespace

vtkSplineCurveAlgorithm::vtkSplineCurveAlgorithm() = default;
vtkSplineCurveAlgorithm::~vtkSplineCurveAlgorithm() = default;

SPLINE_DEFINE_SHARED_OPTIONS(vtkSplineCurveAlgorithm)

void vtkSplineCurveAlgorithm::SetSamplePositions(const std::vector<double>& positions)
{
  setList(this, this->SamplePositions, positions);
}
void vtkSplineCurveAlgorithm::AddSamplePosition(double position)
{
  this->SamplePositions.push_back(position);
  this->Modified();
}

void vtkSplineCurveAlgorithm::SetMeasurementArrays(const std::vector<std::string>& names)
{
  setList(this, this->MeasurementArrays, names);
}
void vtkSplineCurveAlgorithm::AddMeasurementArray(const char* name)
{
  addName(this, this->MeasurementArrays, name);
}

void vtkSplineCurveAlgorithm::SetLabelArrays(const std::vector<std::string>& names)
{
  setList(this, this->LabelArrays, names);
}
void vtkSplineCurveAlgorithm::AddLabelArray(const char* name)
{
  addName(this, this->LabelArrays, name);
}

void vtkSplineCurveAlgorithm::SetSpacing(double value)
{
  setOptional(this, this->Spacing, value);
}
void vtkSplineCurveAlgorithm::SetTolerance(double value)
{
  setOptional(this, this->Tolerance, value);
}

double vtkSplineCurveAlgorithm::GetSpacing()
{
  return this->Spacing ? *this->Spacing : defaultFractionOf("Spacing") * this->GetInputSize();
}
double vtkSplineCurveAlgorithm::GetTolerance()
{
  return this->Tolerance ? *this->Tolerance : defaultFractionOf("Tolerance") * this->GetInputSize();
}

double vtkSplineCurveAlgorithm::GetCutoffLength()
{
  return this->CutoffLength ? *this->CutoffLength
                            : defaultFractionOf("CutoffLength") * this->GetInputSize();
}

double vtkSplineCurveAlgorithm::MeasureInput(const Ranks& ranks)
{
  try
  {
    VtkHost host;
    const engine::Execution execution(host);
    engine::Report discarded;
    const engine::CurveSettings settings = engine::readInputSettings(OWN_PROPERTIES.options());
    std::vector<engine::PathSet> paths;
    for (const Block& block : listBlocks(
             this->GetNumberOfInputConnections(0) > 0 ? this->GetInputDataObject(0, 0) : nullptr,
             nullptr, ranks))
    {
      paths.push_back(this->GatherPaths({block.parts, settings, ranks, execution, discarded}));
    }
    return measureInput(std::move(paths), settings, ranks);
  }
  catch (const std::exception&)
  {
    return 1; // Update() will report the error
  }
}

vtkExecutive* vtkSplineCurveAlgorithm::CreateDefaultExecutive()
{
  return DefaultExecutivePrototype != nullptr ? this->Superclass::CreateDefaultExecutive()
                                              : Guarded<vtkCompositeDataPipeline>::New();
}

int vtkSplineCurveAlgorithm::FillInputPortInformation(int /*port*/, vtkInformation* info)
{
  // The port accepts any type, so that RequestData() can report a more helpful error than the
  // pipeline would. The pipeline then also passes a composite whole, instead of block by block.
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  return 1;
}

int vtkSplineCurveAlgorithm::FillOutputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkDataObject");
  return 1;
}

vtkTypeBool vtkSplineCurveAlgorithm::ProcessRequest(vtkInformation* request,
                                                    vtkInformationVector** inputVector,
                                                    vtkInformationVector* outputVector)
{
  if (request->Has(vtkDemandDrivenPipeline::REQUEST_DATA_OBJECT()) != 0)
  {
    createOutputFor(vtkDataObject::GetData(inputVector[0]), outputVector->GetInformationObject(0));
    return 1;
  }
  return this->Superclass::ProcessRequest(request, inputVector, outputVector);
}

CurveSettings vtkSplineCurveAlgorithm::ReadSettings()
{
  return {engine::readCurveSettings(OWN_PROPERTIES.options())};
}

void vtkSplineCurveAlgorithm::ForgetResult(const std::string& reason)
{
  this->ChosenSmoothing.clear();
  this->Summary = reason;
  // Any option may be the cause of an error, or its remedy.
  std::fill(std::begin(this->InputTraits), std::end(this->InputTraits), 1);
}

int vtkSplineCurveAlgorithm::RequestUpdateExtent(vtkInformation* request,
                                                 vtkInformationVector** inputVector,
                                                 vtkInformationVector* outputVector)
{
  // This request begins each update. If the input then fails, RequestData() is never called.
  this->ForgetResult("");
  return this->Superclass::RequestUpdateExtent(request, inputVector, outputVector);
}

int vtkSplineCurveAlgorithm::RequestData(vtkInformation* request,
                                         vtkInformationVector** inputVector,
                                         vtkInformationVector* outputVector)
{
  return runGuarded(
      this,
      [&](engine::Execution& execution)
      {
        const Ranks ranks(controllerOf(this), request, outputVector);
        CurveSettings settings;
        ranks.together([&] { settings = this->ReadSettings(); });

        engine::Report report;
        const std::vector<Block> blocks = listBlocks(vtkDataObject::GetData(inputVector[0]),
                                                     vtkDataObject::GetData(outputVector), ranks);
        std::vector<engine::PathSet> paths;
        paths.reserve(blocks.size());
        for (const Block& block : blocks)
        {
          paths.push_back(this->GatherPaths({block.parts, settings, ranks, execution, report}));
        }
        std::vector<engine::Dataset> curves =
            buildCurves(std::move(paths), settings, execution, report, ranks);
        for (std::size_t i = 0; i < blocks.size(); ++i)
        {
          copyLayoutToEmptyRanks(curves[i], ranks);
          ranks.together([&] { setPolyData(std::exchange(curves[i], {}), blocks[i].output); });
        }
        this->ChosenSmoothing = report.smoothing.describe(settings.fit, false, ranks);
        const engine::Outcome outcome =
            conclude(report, this->ChosenSmoothing, settings.advice, ranks);
        this->Summary = warnAndSummarize(this, outcome);
        static_assert(sizeof(this->InputTraits) == sizeof(outcome.traits));
        std::copy(outcome.traits.begin(), outcome.traits.end(), this->InputTraits);
      },
      [this](const std::string& reason) { this->ForgetResult(reason); });
}

void vtkSplineCurveAlgorithm::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
  os << indent << "Controller: " << this->GetController() << "\n";
}

#undef OWN_PROPERTIES
