#pragma once

#include "PathSet.h"

// Copies paths with their arrays, in order to join several sets of them or to send them to a rank.
namespace spline::engine
{

/// Wraps the coordinates as field data, so that they can be selected and sent like any other array.
FieldData pointsAsRows(const PathSet& paths);

/// A subset of a PathSet's paths: their point ids, their cell ids, and the number of points in
/// each. With `perStep`, there is a cell id for each point instead of for each path.
struct PathSelection
{
  std::vector<Id> points;
  std::vector<Id> cells;
  std::vector<Id> lengths;

  void add(const PathSet& paths, std::size_t path, bool perStep);
};

/// Sets the points of `paths`, and divides them into consecutive paths with the given numbers of
/// points. `perStep` says that the cell data has a tuple for each point.
void setConsecutivePaths(PathSet& paths, const FieldData& points,
                         const std::vector<std::vector<Id>>& lengths, bool perStep);

/// Returns one set that holds the paths of all the parts, in order.
PathSet concatenate(const std::vector<PathSet>& parts);

} // namespace spline::engine
