#pragma once

#include "PathSet.h"
#include "engine/support/execution/Execution.h"

// Matches the ends of lines by their position. The ends may come from several MPI ranks.
namespace spline::engine
{

/// An end of a line that may be joined. Line i has the ends 2 i and 2 i + 1.
struct LineEnd
{
  Vec3 position;
  /// How far from this end another free end may lie through rounding alone.
  double tolerance;
  /// The number of this end among the line ends of its rank.
  Id index;
  Id pointId;
  int rank;
  /// Whether the line is a single segment of zero length.
  bool isDegenerate;
};

/// Stands for the partner of an end at which the path stops.
constexpr Id unpaired = -1;
/// Stands for the partner of an end whose line has zero length and lies on an end of another line.
/// Such a line is dropped.
constexpr Id redundant = -2;

inline bool mayJoin(Span<const Id> line, JoinMode mode)
{
  return mode != JoinMode::None && line.size() >= 2 &&
         (line.size() == 2 || mode == JoinMode::TouchingEnds);
}

/// Appends one end of a line to `ends`, unless its position is not finite.
void addEnd(const PathSet& lines, Id end, int rank, std::vector<LineEnd>& ends);

/// Returns the finite ends of all lines that `mode` allows to be joined.
std::vector<LineEnd> joinableEnds(const PathSet& lines, JoinMode mode, int rank);

/// Returns, for each of `ends`, the index in that list of its partner, or `unpaired`, or
/// `redundant`. Ends are paired where exactly two meet, even if only to within rounding, and where
/// more meet but each point id belongs to exactly two of them.
std::vector<Id> matchEnds(const std::vector<LineEnd>& ends, const Execution& execution);

/// Returns a key for sorting points: the projection onto an oblique direction, along which the
/// points of a regular grid have no ties.
inline double sweepKey(const Vec3& point)
{
  return dot(point, {0.8017837257372732, 0.4931057124381904, 0.3376251049286513});
}

} // namespace spline::engine
