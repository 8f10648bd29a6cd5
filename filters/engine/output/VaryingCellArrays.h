#pragma once

#include "engine/fitting/loading/PathSource.h"
#include "engine/paths/lines/Dataset.h"
#include "engine/support/reporting/Report.h"

namespace spline::engine
{

/// Writes the cell arrays that change along a path as point arrays, since a curve is only one cell.
/// Each output point gets the value of the joined line that it lies on, or of the nearest vertex.
class VaryingCellArrays
{
public:
  /// Adds the point arrays, and the field array VaryingCellArrays, which pairs the name of each
  /// cell array with that of its point array. The two differ only if a point array had that name.
  VaryingCellArrays(const PathSource& source, Dataset& output, const CurveSettings& settings,
                    Report& report, const Allocator& allocator);

  /// Writes a block of samples on the fitted curve, starting at output point `first`.
  void write(const PathState& path, const SampleBlock& block, std::size_t first) const;
  /// Writes the values of some of the path's own points, which are given by their place in it.
  void write(const PathState& path, Span<const std::size_t> places, std::size_t first) const;

private:
  const PathSet& paths_;
  std::vector<std::pair<Array, Array>> copies_;
};

} // namespace spline::engine
