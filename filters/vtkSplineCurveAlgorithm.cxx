#include "vtkSplineCurveAlgorithm.h"

#include "UpstreamGuard.h"
#include "curves/Pipeline.h"
#include "paths/Gathering.h"
#include "support/Properties.h"

#include <vtkCompositeDataPipeline.h>
#include <vtkDataObjectTree.h>
#include <vtkDemandDrivenPipeline.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkMultiProcessController.h>

using namespace splinevtk;

namespace
{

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

double sizeOf(const std::vector<PathSet>& blocks, const Ranks& ranks)
{
  std::vector<vtkSmartPointer<vtkAbstractArray>> points(blocks.size());
  std::transform(blocks.begin(), blocks.end(), points.begin(),
                 [](const PathSet& paths) { return paths.points; });
  return longestSide(points, ranks);
}

void requireLines(const std::vector<PathSet>& blocks, const Report& report, const Ranks& ranks)
{
  const bool anyPath = std::any_of(blocks.begin(), blocks.end(),
                                   [](const PathSet& paths) { return paths.size() > 0; });
  if (ranks.sum(anyPath ? 1 : 0) == 0 && ranks.sum(report.has(Notice::IgnoredCells) ? 1 : 0) > 0)
  {
    throw Error("The input is a surface or a volume with no lines. Extract lines first, as with "
                "Slice, Contour, Feature Edges or Stream Tracer.");
  }
}

} // namespace

vtkSplineCurveAlgorithm::vtkSplineCurveAlgorithm() = default;
vtkSplineCurveAlgorithm::~vtkSplineCurveAlgorithm() = default;

void vtkSplineCurveAlgorithm::SetDeviation(double value)
{
  setOptional(this, this->Deviation, value);
}
void vtkSplineCurveAlgorithm::SetSpacing(double value)
{
  setOptional(this, this->Spacing, value);
}
void vtkSplineCurveAlgorithm::SetTolerance(double value)
{
  setOptional(this, this->Tolerance, value);
}

double vtkSplineCurveAlgorithm::GetDeviation()
{
  return this->Deviation ? *this->Deviation : defaultTolerance * this->GetInputSize();
}
double vtkSplineCurveAlgorithm::GetSpacing()
{
  return this->Spacing ? *this->Spacing : defaultSpacing * this->GetInputSize();
}
double vtkSplineCurveAlgorithm::GetTolerance()
{
  return this->Tolerance ? *this->Tolerance : defaultTolerance * this->GetInputSize();
}

void vtkSplineCurveAlgorithm::LimitNumberOfPoints(double limit)
{
  this->SetMaximumNumberOfPoints(toId(limit));
}

void vtkSplineCurveAlgorithm::SetController(vtkMultiProcessController* controller)
{
  vtkSetSmartPointerBodyMacro(Controller, vtkMultiProcessController, controller);
}
vtkMultiProcessController* vtkSplineCurveAlgorithm::GetController()
{
  return this->Controller;
}

double vtkSplineCurveAlgorithm::GetInputSize()
{
  return this->MeasureInput(Ranks());
}

double vtkSplineCurveAlgorithm::GetGlobalInputSize()
{
  return this->MeasureInput(Ranks(this->Controller));
}

double vtkSplineCurveAlgorithm::MeasureInput(const Ranks& ranks)
{
  try
  {
    Report unheard;
    std::vector<PathSet> paths;
    for (const Block& block : listBlocks(
             this->GetNumberOfInputConnections(0) > 0 ? this->GetInputDataObject(0, 0) : nullptr,
             nullptr, ranks))
    {
      paths.push_back(this->GatherPaths({block.parts, "", "", ranks, unheard}));
    }
    return sizeOf(paths, ranks);
  }
  catch (const std::exception&)
  {
    return 1; // Update() reports what is wrong
  }
}

vtkExecutive* vtkSplineCurveAlgorithm::CreateDefaultExecutive()
{
  return DefaultExecutivePrototype != nullptr ? this->Superclass::CreateDefaultExecutive()
                                              : Guarded<vtkCompositeDataPipeline>::New();
}

int vtkSplineCurveAlgorithm::FillInputPortInformation(int /*port*/, vtkInformation* info)
{
  // Any type is let in, to be refused with a remedy; a composite is taken whole.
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
  CurveSettings settings;
  spline::FitOptions& fit = settings.fit = readFitOptions(*this);
  fit.parameterization = static_cast<spline::Parameterization>(this->Parameterization);
  fit.closure = static_cast<spline::Closure>(this->Closure);
  fit.phantomPoints = static_cast<spline::PhantomPoints>(this->PhantomPoints);
  fit.cornerAngle = this->CornerAngle;
  fit.start.derivative = {this->StartDerivative[0], this->StartDerivative[1],
                          this->StartDerivative[2]};
  fit.end.derivative = {this->EndDerivative[0], this->EndDerivative[1], this->EndDerivative[2]};
  fit.deviation = this->Deviation.value_or(defaultTolerance);
  validate(fit);
  settings.sampling = readSamplingOptions(*this);
  settings.sampling.spacing = this->Spacing.value_or(defaultSpacing);
  settings.sampling.tolerance = this->Tolerance.value_or(defaultTolerance);
  validate(settings.sampling);

  settings.parameterArray =
      this->Parameterization == ARRAY && isSet(this->ParameterArray) ? this->ParameterArray : "";
  settings.weightArray =
      this->CurveType == SMOOTHING && isSet(this->WeightArray) ? this->WeightArray : "";
  settings.missingPoints = toEnum("MissingPoints", this->MissingPoints, MissingPoints::Split);
  settings.arrayInterpolation =
      toEnum("ArrayInterpolation", this->ArrayInterpolation, ArrayInterpolation::Nearest);
  settings.precision =
      toEnum("OutputPointsPrecision", this->OutputPointsPrecision, DEFAULT_PRECISION);
  settings.parameter = this->ComputeParameter;
  settings.arcLength = this->ComputeArcLength;
  settings.curvature = this->ComputeCurvature;
  settings.frame = this->ComputeFrame;
  settings.derivatives = this->ComputeDerivatives;
  settings.deviation = this->ComputeDeviation;
  settings.texture = toEnum("GenerateTCoords", this->GenerateTCoords, TextureMode::Scalars);
  settings.textureLength = this->TextureLength;
  if (this->GenerateTCoords == TCOORDS_LENGTH || this->GenerateTCoords == TCOORDS_SCALARS)
  {
    spline::requirePositive("TextureLength", this->TextureLength);
  }
  return settings;
}

int vtkSplineCurveAlgorithm::RequestData(vtkInformation* request,
                                         vtkInformationVector** inputVector,
                                         vtkInformationVector* outputVector)
{
  return runGuarded(
      this,
      [&](Execution& execution)
      {
        const Ranks ranks(this->Controller, request, outputVector);
        CurveSettings settings;
        ranks.together([&] { settings = this->ReadSettings(); });

        Report report;
        const std::vector<Block> blocks = listBlocks(vtkDataObject::GetData(inputVector[0]),
                                                     vtkDataObject::GetData(outputVector), ranks);
        std::vector<PathSet> paths;
        paths.reserve(blocks.size());
        for (const Block& block : blocks)
        {
          paths.push_back(this->GatherPaths(
              {block.parts, settings.parameterArray, settings.weightArray, ranks, report}));
        }
        requireLines(paths, report, ranks);

        const auto scaleIfUnset =
            [&](bool used, const std::optional<double>& property, double& length)
        { length *= used && !property ? sizeOf(paths, ranks) : 1; };
        scaleIfUnset(this->SamplingMode == SPACING, this->Spacing, settings.sampling.spacing);
        scaleIfUnset(this->SamplingMode == ADAPTIVE, this->Tolerance, settings.sampling.tolerance);
        scaleIfUnset(this->CurveType == SMOOTHING && this->SmoothingMode >= SMOOTHING_RMS_DEVIATION,
                     this->Deviation, settings.fit.deviation);

        buildCurves(std::move(paths), blocks, settings, ranks, execution, report);
        report.warn(this, ranks);
      });
}

void vtkSplineCurveAlgorithm::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  const Printer print{os, indent};
  print.sharedProperties(*this);
  print("Parameterization", this->Parameterization);
  print("ParameterArray", this->ParameterArray);
  print("StartDerivative", this->StartDerivative);
  print("EndDerivative", this->EndDerivative);
  print("Closure", this->Closure);
  print("PhantomPoints", this->PhantomPoints);
  print.length("Deviation", this->Deviation, defaultTolerance);
  print("CornerAngle", this->CornerAngle);
  print.length("Spacing", this->Spacing, defaultSpacing);
  print.length("Tolerance", this->Tolerance, defaultTolerance);
  print("MissingPoints", this->MissingPoints);
  print("ArrayInterpolation", this->ArrayInterpolation);
  print("ComputeParameter", this->ComputeParameter);
  print("ComputeArcLength", this->ComputeArcLength);
  print("ComputeCurvature", this->ComputeCurvature);
  print("ComputeFrame", this->ComputeFrame);
  print("ComputeDeviation", this->ComputeDeviation);
  print("GenerateTCoords", this->GenerateTCoords);
  print("TextureLength", this->TextureLength);
  print("OutputPointsPrecision", this->OutputPointsPrecision);
}
