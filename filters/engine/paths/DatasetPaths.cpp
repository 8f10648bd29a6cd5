#include "DatasetPaths.h"

#include "Chains.h"

namespace spline::engine
{

PathSet findDatasetPaths(const Dataset& dataset, JoinMode mode, const CurveSettings& settings,
                         const Execution& execution, Report& report)
{
  CellCounts cellCounts;
  PathSet paths = collectLines(dataset, mode, cellCounts);
  if (cellCounts.onlyPoints())
  {
    return collectPoints(dataset);
  }
  report.add(WarningKind::IgnoredCells, cellCounts.ignored());
  joinChains(paths, pairEnds(paths, mode, execution), mode, settings);
  return paths;
}

} // namespace spline::engine
