#pragma once

#include "../adapters/Arrays.h"
#include "Ranks.h"
#include "engine/paths/lines/PathSet.h"
#include "engine/support/execution/Execution.h"
#include "engine/support/reporting/Report.h"

class vtkDataObject;

// Finds the paths in one block of the input. If the block is distributed over MPI ranks, its data
// is first moved so that each path lies whole on one rank.
namespace splinevtk
{

// The installed headers cannot include the engine, so they forward-declare this wrapper.
struct PathSet : engine::PathSet
{
};

/// The arguments that a filter needs to find the paths in one block.
struct Gathering
{
  /// This rank's pieces of the block. There may be none, one, or several partitions.
  std::vector<vtkDataObject*> parts;
  const engine::CurveSettings& settings;
  const Ranks& ranks;
  const engine::Execution& execution;
  engine::Report& report;
};

/// The texts that vtkTableToSplineCurve reports as ChosenColumns and ChosenGrouping.
struct TableSummaries
{
  std::string coordinates;
  std::string grouping;
};

/// Returns this rank's paths in a dataset. Together, the ranks get the paths that
/// findDatasetPaths() would find in a single process.
engine::PathSet gatherDatasetPaths(const Gathering& block, const engine::LineChoice& choice);

/// Returns this rank's paths in a table, after moving the rows of each group to one rank.
engine::PathSet gatherTablePaths(const Gathering& block, const engine::ColumnChoice& choice,
                                 TableSummaries& summaries);

} // namespace splinevtk
