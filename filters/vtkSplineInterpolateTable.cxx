#include "vtkSplineInterpolateTable.h"

#include "SharedOptionMethods.h"
#include "UpstreamGuard.h"
#include "adapters/Datasets.h"
#include "adapters/Properties.h"
#include "adapters/TimeSteps.h"
#include "adapters/VtkHost.h"
#include "engine/support/arrays/Ghosts.h"
#include "engine/tasks/functions/TableInterpolation.h"
#include "ranks/MoveRows.h"

#include <vtkCompositeDataPipeline.h>
#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>

using namespace splinevtk;

#define OWN_PROPERTIES                                                                             \
  Properties(engine::Task::SplineInterpolateTable) SPLINE_SHARED_OPTIONS(SPLINE_MEMBER)            \
      SPLINE_FUNCTION_OPTIONS(SPLINE_MEMBER)

namespace
{

/// Returns the rank that gathers the whole table and fits it: the rank with the most rows.
int ownerOf(const FieldData& rows, const Ranks& ranks)
{
  return ranks.rankWithMost(static_cast<double>(rows.size()));
}

/// Returns the table's columns without their ghost rows and hidden rows.
FieldData withoutGhostRows(vtkDataObject* table)
{
  return engine::withoutGhostRows(tableOf(table).columns);
}

} // namespace

vtkStandardNewMacro(vtkSplineInterpolateTable);

vtkSplineInterpolateTable::vtkSplineInterpolateTable()
{
  this->vtkSplineInterpolateTable::SetNumberOfInputPorts(2);
  this->vtkSplineInterpolateTable::SetNumberOfOutputPorts(2);
}

vtkSplineInterpolateTable::~vtkSplineInterpolateTable() = default;

SPLINE_DEFINE_SHARED_OPTIONS(vtkSplineInterpolateTable)

void vtkSplineInterpolateTable::SetValueColumns(const std::vector<std::string>& names)
{
  setList(this, this->ValueColumns, names);
}
void vtkSplineInterpolateTable::AddValueColumn(const char* name)
{
  addName(this, this->ValueColumns, name);
}

double vtkSplineInterpolateTable::GetCutoffLength()
{
  return this->CutoffLength ? *this->CutoffLength
                            : defaultFractionOf("CutoffLength") * this->MeasureInput(Ranks(), true);
}

double vtkSplineInterpolateTable::GetGlobalArgumentRange()
{
  return this->MeasureInput(Ranks(controllerOf(this)), true);
}

double vtkSplineInterpolateTable::MeasureInput(const Ranks& ranks, bool alongX)
{
  try
  {
    FieldData rows;
    ranks.together(
        [&]
        {
          rows = withoutGhostRows(
              this->GetNumberOfInputConnections(0) > 0 ? this->GetInputDataObject(0, 0) : nullptr);
        });
    const int owner = ownerOf(rows, ranks);
    rows = moveAllRows(rows, owner, ranks);
    double size = 0;
    ranks.together(
        [&]
        { size = ranks.rank() == owner ? measureTable(rows, this->ReadSettings(), alongX) : 0; });
    return ranks.sum(size);
  }
  catch (const std::exception&)
  {
    return 1; // Update() will report the error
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
  // GCC 10 crashes if the result of the call initializes the base directly.
  engine::FunctionSettings settings = engine::readFunctionSettings(OWN_PROPERTIES.options());
  return {std::move(settings)};
}

void vtkSplineInterpolateTable::ForgetResult(const std::string& reason)
{
  this->ChosenSmoothing.clear();
  this->Summary = reason;
  // Any option may be the cause of an error, or its remedy.
  std::fill(std::begin(this->InputTraits), std::end(this->InputTraits), 1);
}

int vtkSplineInterpolateTable::RequestUpdateExtent(vtkInformation* request,
                                                   vtkInformationVector** inputVector,
                                                   vtkInformationVector* outputVector)
{
  // This request begins each update. If the input then fails, RequestData() is never called.
  this->ForgetResult("");
  return this->Superclass::RequestUpdateExtent(request, inputVector, outputVector);
}

int vtkSplineInterpolateTable::RequestData(vtkInformation* request,
                                           vtkInformationVector** inputVector,
                                           vtkInformationVector* outputVector)
{
  return runGuarded(
      this,
      [&](engine::Execution& execution)
      {
        const Ranks ranks(controllerOf(this), request, outputVector);
        vtkTable* input = vtkTable::GetData(inputVector[0]);
        FunctionSettings settings;
        FieldData rows;
        std::optional<FieldData> queries;
        ranks.together(
            [&]
            {
              settings = this->ReadSettings();
              rows = withoutGhostRows(input);
              if (inputVector[1]->GetNumberOfInformationObjects() > 0)
              {
                queries = withoutGhostRows(vtkTable::GetData(inputVector[1]));
              }
            });
        const int owner = ownerOf(rows, ranks);
        rows = moveAllRows(rows, owner, ranks);
        if (queries)
        {
          queries = moveAllRows(*queries, owner, ranks);
        }

        engine::Report report;
        engine::InterpolatedTable result;
        ranks.together([&]
                       { result = interpolateTable(rows, queries, settings, execution, report); });
        copyArrayLayoutToEmptyRanks(result.samples, rows.size() > 0, ranks);
        copyArrayLayoutToEmptyRanks(result.coefficients, rows.size() > 0, ranks);
        ranks.together(
            [&]
            {
              vtkTable* samples = vtkTable::GetData(outputVector, 0);
              addToVtk(result.samples, samples->GetRowData());
              addToVtk(withFunctionMetadata(tableOf(input).fieldData, result, report),
                       samples->GetFieldData());
              addToVtk(result.coefficients, vtkTable::GetData(outputVector, 1)->GetRowData());
            });
        this->ChosenSmoothing = ranks.firstText(describe(result.smoothing));
        const engine::Outcome outcome =
            conclude(report, this->ChosenSmoothing, settings.advice, ranks);
        this->Summary = warnAndSummarize(this, outcome);
        static_assert(sizeof(this->InputTraits) == sizeof(outcome.traits));
        std::copy(outcome.traits.begin(), outcome.traits.end(), this->InputTraits);
      },
      [this](const std::string& reason) { this->ForgetResult(reason); });
}

void vtkSplineInterpolateTable::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
  os << indent << "Controller: " << this->GetController() << "\n";
}

#undef OWN_PROPERTIES
