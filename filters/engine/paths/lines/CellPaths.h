#pragma once

#include "Dataset.h"
#include "LineEnds.h"

// Turns the cells of a dataset into paths.
namespace spline::engine
{

/// The number of cells of each kind in the input.
struct CellCounts
{
  double lines = 0;
  double vertices = 0;
  double others = 0;
  /// The ghost, hidden and empty cells that are not vertices.
  double absent = 0;

  /// Returns whether the input has no cells but vertices, so that its points form the path. An
  /// absent cell prevents this too, since the points of a hidden line or surface are not a path.
  bool onlyPoints() const { return lines + others + absent == 0; }
  /// Returns the number of cells to report as ignored.
  std::size_t ignored() const
  {
    return static_cast<std::size_t>(lines + others > 0 ? vertices + others : 0);
  }
};

/// Returns each line cell of a dataset as a path, without joining any. A line is split at a hidden
/// point. The dataset's cells are added to `cellCounts`.
PathSet collectLines(const Dataset& dataset, JoinMode mode, CellCounts& cellCounts);

/// Returns the points of a dataset as one path. It leaves out ghost and hidden points, and points
/// that only ghost or hidden vertex cells use.
PathSet collectPoints(const Dataset& dataset);

} // namespace spline::engine
