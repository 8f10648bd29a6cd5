#include "CurveTasks.h"

#include "engine/fitting/loading/DatasetPaths.h"
#include "engine/fitting/loading/TablePaths.h"
#include "engine/interpretation/Describing.h"
#include "engine/interpretation/Interpret.h"

namespace spline::engine
{
namespace
{

/// Returns the paths of each block. If the blocks are tables, `output` receives the interpretation
/// of the last table that has rows.
std::vector<PathSet> findPaths(const Blocks& input, const Options& options,
                               const CurveSettings& settings, const Execution& execution,
                               Report& report, TaskOutput& output)
{
  std::vector<PathSet> paths;
  for (std::size_t i = 0; i < input.size(); ++i)
  {
    if (options.task() == Task::SplineCurve)
    {
      paths.push_back(findDatasetPaths(input[i], readLineChoice(options), settings, execution,
                                       report, &output.decisions));
      continue;
    }
    const Table table = tableAt(input, i);
    const Interpretation interpretation =
        interpretTable(table, readColumnChoice(options, settings));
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

} // namespace

TaskOutput runSplineCurve(const Blocks& input, const Options& options, Execution& execution)
{
  const CurveSettings settings = readCurveSettings(options);
  TaskOutput output;
  Report report;
  output.blocks = buildCurves(findPaths(input, options, settings, execution, report, output),
                              settings, execution, report);
  output.outcome =
      conclude(report, report.smoothing.describe(settings.fit, false), settings.advice);
  return output;
}

TaskOutput runTableToSplineCurve(const Blocks& input, const Options& options, Execution& execution)
{
  return runSplineCurve(input, options, execution);
}

TaskOutput fitCurveTask(const Blocks& input, const Options& options, Execution& execution,
                        std::vector<FittedCurve>& fitted)
{
  const CurveSettings settings = readCurveSettings(options);
  TaskOutput output;
  Report report;
  FittedCurves found = fitCurves(findPaths(input, options, settings, execution, report, output),
                                 settings, execution, report);
  fitted = std::move(found.curves);
  output.blocks = std::move(found.blocks);
  output.outcome =
      conclude(report, report.smoothing.describe(settings.fit, false), settings.advice);
  return output;
}

double measureCurveTask(const Blocks& input, const Options& options, const Execution& execution)
{
  const CurveSettings settings = readInputSettings(options);
  if (options.task() == Task::SplineCurve)
  {
    std::vector<PathSet> lines;
    for (const Dataset& block : input)
    {
      CellCounts ignored;
      lines.push_back(collectLines(block, JoinMode::None, ignored));
    }
    return measureInput(std::move(lines), settings);
  }
  Report ignored;
  TaskOutput unused;
  return measureInput(findPaths(input, options, settings, execution, ignored, unused), settings);
}

TaskOutput describeCurveTask(const Blocks& input, const Options& options,
                             const Execution& execution)
{
  const CurveSettings settings = readCurveSettings(options);
  TaskOutput output;
  Report report;
  const std::vector<PathSet> blocks =
      findPaths(input, options, settings, execution, report, output);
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

} // namespace spline::engine
