#include "DatasetPaths.h"

#include "Chains.h"

namespace spline::engine
{

PathSet findDatasetPaths(const Dataset& dataset, JoinMode mode, const CurveSettings& settings,
                         const Execution& execution, Report& report)
{
  Census census;
  PathSet paths = collectLines(dataset, mode, census);
  if (census.onlyPoints())
  {
    return collectPoints(dataset);
  }
  report.add(Notice::IgnoredCells, census.ignored());
  joinChains(paths, findMates(paths, mode, execution), settings);
  return paths;
}

} // namespace spline::engine
