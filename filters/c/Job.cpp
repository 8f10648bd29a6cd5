#include "Job.h"

#include "engine/fitting/loading/DatasetPaths.h"
#include "engine/fitting/loading/TablePaths.h"
#include "engine/interpretation/Describing.h"
#include "engine/interpretation/Interpret.h"
#include "engine/reading/files/TableFiles.h"
#include "engine/support/arrays/Ghosts.h"
#include "engine/tasks/curves/Pipeline.h"
#include "engine/tasks/functions/TableInterpolation.h"
#include "engine/tasks/locating/Locator.h"

namespace spline::c
{
namespace
{

using namespace engine;

Table tableAt(const Job& job, std::size_t block)
{
  return block < job.blocks.size()
             ? tableWithMetadata(job.blocks[block].pointData, job.blocks[block].fieldData)
             : Table{};
}

/// Returns the paths of each block. If the blocks are tables, `output` receives the interpretation
/// of the last table that has rows.
std::vector<PathSet> findPaths(const Job& job, const CurveSettings& settings,
                               const Execution& execution, Report& report, JobOutput& output)
{
  std::vector<PathSet> paths;
  for (std::size_t i = 0; i < job.blocks.size(); ++i)
  {
    if (job.task == SPLINE_CURVES_LINES)
    {
      paths.push_back(findDatasetPaths(job.blocks[i], readLineChoice(job.options), settings,
                                       execution, report, &output.decisions));
      continue;
    }
    const Table table = tableAt(job, i);
    const Interpretation interpretation =
        interpretTable(table, readColumnChoice(job.options, settings));
    paths.push_back(makeTablePaths(interpretation, table.fieldData, report));
    if (interpretation.columns.size() > 0)
    {
      const std::vector<Array>& tree = interpretation.tracks.tree;
      output.finding = interpretation.coordinates.summary;
      output.columns.clear();
      for (const Array& column : interpretation.columns.arrays())
      {
        output.columns.push_back(column.name);
      }
      output.coordinates = interpretation.coordinates.columns;
      output.scales = interpretation.coordinates.scales;
      output.tree =
          tree.empty() ? std::vector<std::string>() : std::vector{tree[0].name, tree[1].name};
      output.grouping = interpretation.tracks.summary;
      output.decisions = interpretation.decisions;
    }
  }
  return paths;
}

JobOutput makeCurves(const Job& job, Execution& execution)
{
  const CurveSettings settings = readCurveSettings(job.options);
  JobOutput output;
  Report report;
  int block = 0;
  for (const Dataset& curves : buildCurves(findPaths(job, settings, execution, report, output),
                                           settings, execution, report))
  {
    output.results.addCurves(curves, block++);
  }
  output.outcome =
      conclude(report, report.smoothing.describe(settings.fit, false), settings.advice);
  return output;
}

JobOutput makeFunctions(const Job& job, Execution& execution)
{
  const FunctionSettings settings = readFunctionSettings(job.options);
  const Table table = tableAt(job, 0);
  const std::optional<FieldData> queries =
      job.blocks.size() > 1 ? std::optional(withoutGhostRows(tableAt(job, 1).columns))
                            : std::nullopt;
  Report report;
  const InterpolatedTable functions =
      interpolateTable(withoutGhostRows(table.columns), queries, settings, execution, report);
  JobOutput output;
  output.results.addArrays(functions.samples, 0, SPLINE_CURVES_POINT_DATA);
  output.results.addArrays(withFunctionMetadata(table.fieldData, functions, report), 0,
                           SPLINE_CURVES_FIELD_DATA);
  output.results.addArrays(functions.coefficients, 1, SPLINE_CURVES_POINT_DATA);
  output.outcome = conclude(report, engine::describe(functions.smoothing), settings.advice);
  return output;
}

JobOutput describeFunctions(const Job& job, const FunctionSettings& settings)
{
  const Interpretation table =
      interpretFunction(withoutGhostRows(tableAt(job, 0).columns), settings);
  JobOutput output;
  output.decisions = describeFunctionInput(table, settings);
  output.outcome.warnings = settings.advice ? table.warnings : output.outcome.warnings;
  return output;
}

JobOutput describeCurves(const Job& job, const Execution& execution)
{
  const CurveSettings settings = readCurveSettings(job.options);
  JobOutput output;
  Report report;
  const std::vector<PathSet> blocks = findPaths(job, settings, execution, report, output);
  const std::vector<Interpretation> geographic = interpretGeographic(blocks, settings);
  const std::vector<Decision> tableDecisions = std::exchange(output.decisions, {});
  for (std::size_t i = 0; i < blocks.size(); ++i)
  {
    std::vector<Decision> decisions =
        i + 1 == blocks.size() ? tableDecisions : std::vector<Decision>();
    for (const Interpretation& part : {geographic[i], interpretArrays(blocks[i], settings)})
    {
      decisions.insert(decisions.end(), part.decisions.begin(), part.decisions.end());
      report.warn(part.warnings);
    }
    decisions =
        describeCurveInput(blocks[i].lookup.value_or(blocks[i].pointData), decisions, settings);
    output.decisions.insert(output.decisions.end(), decisions.begin(), decisions.end());
  }
  output.outcome.warnings = report.warnings(settings.advice);
  return output;
}

JobOutput read(const Job& job, Execution& execution)
{
  const TableFile file = readTableFile(job.options, execution);
  JobOutput output{{}, {"", file.warnings}, file.description};
  output.results.addArrays(file.table.columns, 0, SPLINE_CURVES_POINT_DATA);
  output.results.addArrays(fieldDataWithMetadata(file.table), 0, SPLINE_CURVES_FIELD_DATA);
  output.results.addArrays(FieldData({styleAsArray(file.style)}), 1, SPLINE_CURVES_FIELD_DATA);
  return output;
}

JobOutput readLines(const Job& job)
{
  const LineFile file = readLineFile(job.options);
  JobOutput output{{}, {"", file.warnings}, file.description};
  output.results.addCurves(file.lines, 0);
  return output;
}

JobOutput locate(const Job& job, Execution& execution)
{
  Report report;
  Lines lines;
  for (std::size_t i = 1; i < job.blocks.size(); ++i)
  {
    lines.add(findDatasetPaths(job.blocks[i], {}, {}, execution, report));
  }
  const Locator locator(lines, job.options, report);
  const Dataset& input = job.blocks.front();
  const Locator::Result found = locator.locate(input.points, input.pointData, 1, execution, report);
  JobOutput output;
  output.results.addArrays(found.arrays, 0, SPLINE_CURVES_POINT_DATA);
  if (found.points)
  {
    output.results.addArrays(FieldData({*found.points}), 0, SPLINE_CURVES_POINTS);
  }
  output.outcome.warnings = report.warnings(true);
  return output;
}

} // namespace

Task engineTaskOf(int task)
{
  constexpr Task tasks[] = {Task::Lines,  Task::Table,  Task::Function, Task::Reader,
                            Task::Reader, Task::Reader, Task::Locator};
  requireWithin("The task", task, 0, SPLINE_CURVES_LOCATE);
  return tasks[task];
}

double Job::measure(Execution& execution) const
{
  if (task == SPLINE_CURVES_FUNCTION)
  {
    FunctionSettings columns;
    readFunctionColumns(options, columns);
    return measureTable(withoutGhostRows(tableAt(*this, 0).columns), columns,
                        options.inUse("CutoffLength"));
  }
  const CurveSettings settings = readInputSettings(options);
  if (task == SPLINE_CURVES_LINES)
  {
    std::vector<PathSet> lines;
    for (const Dataset& block : blocks)
    {
      CellCounts ignored;
      lines.push_back(collectLines(block, JoinMode::None, ignored));
    }
    return measureInput(std::move(lines), settings);
  }
  Report ignored;
  JobOutput unused;
  return measureInput(findPaths(*this, settings, execution, ignored, unused), settings);
}

JobOutput Job::describe(Execution& execution) const
{
  requireWithin("The task to describe", task, 0, SPLINE_CURVES_FUNCTION);
  return task == SPLINE_CURVES_FUNCTION ? describeFunctions(*this, readFunctionSettings(options))
                                        : describeCurves(*this, execution);
}

JobOutput Job::fit(Execution& execution) const
{
  requireWithin("The task to fit", task, 0, SPLINE_CURVES_TABLE);
  const CurveSettings settings = readCurveSettings(options);
  JobOutput output;
  Report report;
  FittedCurves fitted =
      fitCurves(findPaths(*this, settings, execution, report, output), settings, execution, report);
  output.fitted = std::move(fitted.curves);
  for (const auto& [curve, origin, direction] : output.fitted)
  {
    output.pieces.push_back({static_cast<std::int64_t>(curve.segmentCount()), curve.breaks().data(),
                             &curve.segments().front().a.x, origin,
                             static_cast<std::int32_t>(direction), curve.closed() ? 1 : 0});
  }
  int block = 0;
  for (const Dataset& ends : fitted.blocks)
  {
    output.results.addCurves(ends, block++);
  }
  output.outcome =
      conclude(report, report.smoothing.describe(settings.fit, false), settings.advice);
  return output;
}

JobOutput Job::run(Execution& execution) const
{
  switch (task)
  {
  case SPLINE_CURVES_FUNCTION:
    return makeFunctions(*this, execution);
  case SPLINE_CURVES_READ:
    return read(*this, execution);
  case SPLINE_CURVES_READ_LINES:
    return readLines(*this);
  case SPLINE_CURVES_LOCATE:
    return locate(*this, execution);
  case SPLINE_CURVES_WRITE:
    writeTableFile(options.text("FileName"), tableAt(*this, 0), execution);
    return {};
  default:
    return makeCurves(*this, execution);
  }
}

} // namespace spline::c
