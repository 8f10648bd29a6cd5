#pragma once

#include "engine/interpretation/Interpretation.h"
#include "engine/paths/lines/CellPaths.h"
#include "engine/support/reporting/Report.h"

namespace spline::engine
{

/// Returns the paths of a dataset: its lines, joined according to the choice, or its points if it
/// has no cells but vertices. Cells that are not used are reported as ignored. `decisions`, unless
/// it is null, receives the decisions about the points.
PathSet findDatasetPaths(const Dataset& dataset, const LineChoice& choice,
                         const CurveSettings& settings, const Execution& execution, Report& report,
                         std::vector<Decision>* decisions = nullptr);

// The steps of findDatasetPaths() that a host also needs when it gathers the dataset from MPI
// ranks.

/// Groups and orders the points of a dataset with no lines, which `points` has as one path. Returns
/// the decisions about them.
std::vector<Decision> groupPoints(PathSet& points, const LineChoice& choice,
                                  const CurveSettings& settings, Report& report);

/// Reports the cells that are not used, and the options that do not apply to lines.
void reportUnused(const CellCounts& cellCounts, const LineChoice& choice, Report& report);

/// Returns whether each line is a path of its own even if it has only two points, so that
/// JoinMode::Segments must not join it.
bool areWholePaths(const PathSet& lines);

} // namespace spline::engine
