#pragma once

#include "Polylines.h"
#include "VaryingCellArrays.h"
#include "engine/fitting/loading/PathSource.h"

#include "engine/support/reporting/Report.h"

namespace spline::engine
{

/// Writes the output for OutputMode InputPoints: each path's original points, except missing ones,
/// with each point's distance from the curve and whether the fit rejected it as an outlier.
class InputPoints
{
public:
  /// Adds the input's point arrays, Deviation and Outlier to `output`.
  InputPoints(const PathSet& paths, FieldData& output, std::size_t count, const FitOptions& options,
              Report& report, const Allocator& allocator);

  static std::size_t countOf(const PathState& path)
  {
    return path.ids.size() - path.knots.missingCount();
  }

  /// Writes the points of one path, and returns the location on the curve that corresponds to each.
  std::vector<Location> write(const PathState& path, const Polylines& lines,
                              const VaryingCellArrays& cellArrays) const;

private:
  const FitOptions& options_;
  std::vector<std::pair<Array, Array>> copies_;
  double* deviation_;
  std::int32_t* outlier_;
};

} // namespace spline::engine
