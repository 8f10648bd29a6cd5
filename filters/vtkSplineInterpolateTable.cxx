#include "vtkSplineInterpolateTable.h"

#include "UpstreamGuard.h"
#include "functions/TableInterpolation.h"
#include "paths/TablePaths.h"
#include "ranks/MoveRows.h"
#include "support/Properties.h"
#include "support/TimeSteps.h"

#include <vtkCompositeDataPipeline.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkMultiProcessController.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>

using namespace splinevtk;

namespace
{

/// A function is one path, so it comes together on the rank that has most of it.
int ownerOf(const Rows& rows, const Ranks& ranks)
{
  return ranks.heaviest(static_cast<double>(rows->GetNumberOfTuples()));
}

void noteArgument(vtkTable* samples, vtkTable* input, Report& report)
{
  samples->GetFieldData()->ShallowCopy(input->GetFieldData());
  if (samples->GetNumberOfColumns() > 0)
  {
    addNote(samples->GetFieldData(), "ArgumentColumn", {nameOf(samples->GetColumn(0))}, report);
  }
}

} // namespace

vtkStandardNewMacro(vtkSplineInterpolateTable);

vtkSplineInterpolateTable::vtkSplineInterpolateTable()
{
  this->vtkSplineInterpolateTable::SetNumberOfInputPorts(2);
  this->vtkSplineInterpolateTable::SetNumberOfOutputPorts(2);
}

vtkSplineInterpolateTable::~vtkSplineInterpolateTable() = default;

void vtkSplineInterpolateTable::SetValueColumns(const std::vector<std::string>& names)
{
  if (this->ValueColumns != names)
  {
    this->ValueColumns = names;
    this->Modified();
  }
}

void vtkSplineInterpolateTable::AddValueColumn(const char* name)
{
  if (name != nullptr && isSet(name))
  {
    this->ValueColumns.emplace_back(name);
    this->Modified();
  }
}

void vtkSplineInterpolateTable::SetDeviation(double value)
{
  setOptional(this, this->Deviation, value);
}
double vtkSplineInterpolateTable::GetDeviation()
{
  return this->Deviation ? *this->Deviation : defaultTolerance * this->GetInputSize();
}

void vtkSplineInterpolateTable::LimitNumberOfPoints(double limit)
{
  this->SetMaximumNumberOfPoints(toId(limit));
}

void vtkSplineInterpolateTable::SetController(vtkMultiProcessController* controller)
{
  vtkSetSmartPointerBodyMacro(Controller, vtkMultiProcessController, controller);
}
vtkMultiProcessController* vtkSplineInterpolateTable::GetController()
{
  return this->Controller;
}

double vtkSplineInterpolateTable::GetInputSize()
{
  return this->MeasureInput(Ranks());
}

double vtkSplineInterpolateTable::GetGlobalInputSize()
{
  return this->MeasureInput(Ranks(this->Controller));
}

double vtkSplineInterpolateTable::MeasureInput(const Ranks& ranks)
{
  try
  {
    Rows rows;
    ranks.together(
        [&]
        {
          rows = presentRowsOf(
              this->GetNumberOfInputConnections(0) > 0 ? this->GetInputDataObject(0, 0) : nullptr);
        });
    const int owner = ownerOf(rows, ranks);
    rows = moveAllRows(rows, owner, ranks);
    double size = 0;
    ranks.together(
        [&] { size = ranks.rank() == owner ? widestValueRange(rows, this->ReadSettings()) : 0; });
    return ranks.sum(size);
  }
  catch (const std::exception&)
  {
    return 1; // Update() reports what is wrong
  }
}

vtkExecutive* vtkSplineInterpolateTable::CreateDefaultExecutive()
{
  return DefaultExecutivePrototype != nullptr ? this->Superclass::CreateDefaultExecutive()
                                              : Guarded<vtkCompositeDataPipeline>::New();
}

int vtkSplineInterpolateTable::FillInputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkTable");
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), port == 1 ? 1 : 0);
  return 1;
}

int vtkSplineInterpolateTable::RequestInformation(vtkInformation* /*request*/,
                                                  vtkInformationVector** inputVector,
                                                  vtkInformationVector* outputVector)
{
  vtkInformation* queries = inputVector[1]->GetInformationObject(0);
  for (int port = 0; queries != nullptr && port < this->GetNumberOfOutputPorts(); ++port)
  {
    addTimesOf(queries, outputVector->GetInformationObject(port));
  }
  return 1;
}

FunctionSettings vtkSplineInterpolateTable::ReadSettings()
{
  using Curves = vtkSplineCurveAlgorithm;
  if (this->CurveType == Curves::B_SPLINE)
  {
    throw Error(
        "A uniform B-spline is no function of x. Set CurveType to another, such as \"Smoothing\".");
  }
  if (this->SamplingMode == Curves::SPACING || this->SamplingMode == Curves::ADAPTIVE)
  {
    throw Error("y(x) has no arc length. Set SamplingMode to \"Per Segment\", \"Count\" or "
                "\"Parameter Step\".");
  }
  FunctionSettings settings;
  settings.argumentColumn = this->ArgumentColumn;
  settings.valueColumns = this->ValueColumns;
  settings.queryColumn = this->QueryColumn;
  settings.weightColumn =
      this->CurveType == Curves::SMOOTHING && isSet(this->WeightArray) ? this->WeightArray : "";
  settings.fit = readFitOptions(*this);
  settings.fit.parameterization = spline::Parameterization::Array;
  settings.fit.closure = this->Periodic ? spline::Closure::Automatic : spline::Closure::Open;
  settings.fit.start.derivative.x = this->StartDerivative;
  settings.fit.end.derivative.x = this->EndDerivative;
  settings.fit.deviation = this->Deviation.value_or(defaultTolerance);
  validate(settings.fit);
  settings.sampling = readSamplingOptions(*this);
  validate(settings.sampling);
  settings.extrapolation = toEnum("Extrapolation", this->Extrapolation, spline::Extrapolation::NaN);
  settings.derivatives = this->ComputeDerivatives;
  settings.integral = this->ComputeIntegral;
  return settings;
}

int vtkSplineInterpolateTable::RequestData(vtkInformation* request,
                                           vtkInformationVector** inputVector,
                                           vtkInformationVector* outputVector)
{
  return runGuarded(
      this,
      [&](Execution& execution)
      {
        const Ranks ranks(this->Controller, request, outputVector);
        vtkTable* input = vtkTable::GetData(inputVector[0]);
        vtkTable* samples = vtkTable::GetData(outputVector, 0);
        vtkTable* coefficients = vtkTable::GetData(outputVector, 1);
        const bool queried = inputVector[1]->GetNumberOfInformationObjects() > 0;
        FunctionSettings settings;
        Rows rows;
        Rows queries;
        ranks.together(
            [&]
            {
              settings = this->ReadSettings();
              rows = presentRowsOf(input);
              queries = queried ? presentRowsOf(vtkTable::GetData(inputVector[1])) : nullptr;
            });
        const int owner = ownerOf(rows, ranks);
        rows = moveAllRows(rows, owner, ranks);
        queries = queried ? moveAllRows(queries, owner, ranks) : nullptr;

        Report report;
        const bool filled = rows->GetNumberOfTuples() > 0;
        ranks.together(
            [&]
            {
              if (filled)
              {
                settings.fit.deviation *= this->Deviation ? 1 : widestValueRange(rows, settings);
                interpolateTable(rows, queries, settings, execution, report, samples->GetRowData(),
                                 coefficients->GetRowData());
              }
            });
        shareArrayLayout(samples->GetRowData(), filled, ranks);
        shareArrayLayout(coefficients->GetRowData(), filled, ranks);
        noteArgument(samples, input, report);
        report.warn(this, ranks);
      });
}

void vtkSplineInterpolateTable::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  const Printer print{os, indent};
  print.sharedProperties(*this);
  for (const std::string& name : this->ValueColumns)
  {
    print("ValueColumn", name);
  }
  print("ArgumentColumn", this->ArgumentColumn);
  print("QueryColumn", this->QueryColumn);
  print("StartDerivative", this->StartDerivative);
  print("EndDerivative", this->EndDerivative);
  print("Periodic", this->Periodic);
  print.length("Deviation", this->Deviation, defaultTolerance);
  print("Extrapolation", this->Extrapolation);
  print("ComputeIntegral", this->ComputeIntegral);
}
