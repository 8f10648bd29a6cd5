#pragma once

#include "LineEnds.h"

#include <spline/Buffer.h>

// Decides which ends of a set's lines are joined to each other. Line i has the ends 2 i, at its
// first point, and 2 i + 1, at its last point.
namespace spline::engine
{

/// For each end of each line: the end that it is joined to, or `unpaired`, or `redundant`.
using EndPairs = List<Id>;

/// Pairs the ends of lines that are all in this process. The result is empty if `mode` allows no
/// line to be joined.
EndPairs pairEnds(const PathSet& lines, JoinMode mode, const Execution& execution);

inline Id otherEnd(Id end)
{
  return end ^ 1;
}

/// Returns the id of the point at a line end.
inline Id pointAt(const PathSet& lines, Id end)
{
  const Span<const Id> ids = lines.idsOf(end / 2);
  return end % 2 == 1 ? ids.back() : ids.front();
}

} // namespace spline::engine
