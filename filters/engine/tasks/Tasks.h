#pragma once

#include "engine/interpretation/Interpretation.h"
#include "engine/paths/lines/Dataset.h"
#include "engine/support/execution/Execution.h"
#include "engine/support/reporting/Outcome.h"

// Runs a task in one process, on plain datasets, as the C interface and Python do. The VTK classes
// call the parts of a task themselves, because they move data between MPI ranks in between.
namespace spline::engine
{

/// A task's input or output. A table is a dataset that has point data but no points.
using Blocks = std::vector<Dataset>;

struct TaskOutput
{
  Blocks blocks{};
  Outcome outcome{};
  /// The detected format of a file, or the chosen coordinates of a table.
  std::string finding{};

  /// How a table of points was interpreted. spline_curves_report() documents these members.
  std::vector<std::string> columns{};
  std::vector<std::string> coordinates{};
  Vec3 scales{1, 1, 1};
  std::vector<std::string> tree{};
  std::string grouping{};
  std::vector<Decision> decisions{};
};

#define SPLINE_DECLARE(name, ...)                                                                  \
  TaskOutput run##name(const Blocks& input, const Options& options, Execution& execution);
SPLINE_TASKS(SPLINE_DECLARE, )
#undef SPLINE_DECLARE

/// Runs the task that `options` belongs to.
inline TaskOutput runTask(const Blocks& input, const Options& options, Execution& execution)
{
#define SPLINE_FUNCTION(name, ...) run##name,
  constexpr decltype(&runTask) functions[] = {SPLINE_TASKS(SPLINE_FUNCTION, )};
#undef SPLINE_FUNCTION
  return functions[static_cast<int>(options.task())](input, options, execution);
}

/// Returns a block as a table, which is empty if there is no such block.
inline Table tableAt(const Blocks& blocks, std::size_t block)
{
  return block < blocks.size() ? tableWithMetadata(blocks[block].pointData, blocks[block].fieldData)
                               : Table{};
}

/// Returns an output block that has only arrays. Its array of points has no name.
inline Dataset withoutPoints(FieldData pointData, FieldData fieldData = {})
{
  return {Array{}, {}, std::move(pointData), {}, std::move(fieldData)};
}

} // namespace spline::engine
