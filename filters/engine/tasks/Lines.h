#pragma once

#include "Tasks.h"
#include "engine/paths/lines/PathSet.h"

// The curves of a filter that takes a dataset and curves.
namespace spline::engine
{

/// Polylines in flat arrays, which can be sent between MPI ranks and concatenated.
struct Lines
{
  std::vector<Vec3> points;
  /// The number of points of each line.
  std::vector<std::size_t> sizes;

  void add(const PathSet& paths);
};

/// Returns the lines of the blocks from `first` on, joined as Spline Curve joins them by default.
Lines linesOf(const Blocks& blocks, std::size_t first, const Execution& execution, Report& report);

} // namespace spline::engine
