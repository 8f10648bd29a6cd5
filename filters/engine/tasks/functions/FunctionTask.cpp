#include "FunctionTask.h"

#include "TableInterpolation.h"
#include "engine/interpretation/Describing.h"
#include "engine/interpretation/Interpret.h"
#include "engine/support/arrays/Ghosts.h"

namespace spline::engine
{

TaskOutput runSplineInterpolateTable(const Blocks& input, const Options& options,
                                     Execution& execution)
{
  const FunctionSettings settings = readFunctionSettings(options);
  const Table table = tableAt(input, 0);
  const std::optional<FieldData> queries =
      input.size() > 1 ? std::optional(withoutGhostRows(tableAt(input, 1).columns)) : std::nullopt;
  Report report;
  const InterpolatedTable functions =
      interpolateTable(withoutGhostRows(table.columns), queries, settings, execution, report);
  TaskOutput output;
  output.blocks = {
      withoutPoints(functions.samples, withFunctionMetadata(table.fieldData, functions, report)),
      withoutPoints(functions.coefficients)};
  output.outcome = conclude(report, describe(functions.smoothing), settings.advice);
  return output;
}

TaskOutput describeFunctionTask(const Blocks& input, const Options& options)
{
  const FunctionSettings settings = readFunctionSettings(options);
  const Interpretation table =
      interpretFunction(withoutGhostRows(tableAt(input, 0).columns), settings);
  TaskOutput output;
  output.decisions = describeFunctionInput(table, settings);
  output.outcome.warnings = settings.advice ? table.warnings : output.outcome.warnings;
  return output;
}

double measureFunctionTask(const Blocks& input, const Options& options)
{
  FunctionSettings columns;
  readFunctionColumns(options, columns);
  return measureTable(withoutGhostRows(tableAt(input, 0).columns), columns,
                      options.inUse("CutoffLength"));
}

} // namespace spline::engine
