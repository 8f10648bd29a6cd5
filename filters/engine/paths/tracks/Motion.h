#pragma once

#include "engine/values/columns/NumericColumn.h"

#include <spline/Vec3.h>

namespace spline::engine
{

/// The position and the time of each row of a table, with tests for where one track ends and the
/// next begins. If the table lists its newest row first, the times are negated for all tests.
class Motion
{
public:
  /// `points` has three doubles per row, all in one unit. If `timeColumn` is null or cannot be
  /// parsed, every test of time returns false.
  Motion(Array points, const Array* timeColumn, DateOrder order);

  /// Returns null if there are no usable times.
  const Array* timeColumn() const { return timeColumn_; }
  bool hasPoint(Id row) const { return isFinite(point(row)); }
  /// Returns the distance between two rows, or zero if either has no point.
  double step(Id from, Id to) const;

  /// Returns whether the step from the last row of `before` to the first row of `after` is much
  /// longer than the nearby steps within both. Neither may be empty.
  ///
  /// The caller has another sign of a boundary there, such as a new label. This test is therefore
  /// more lenient than that of advice/LongSteps.h, which searches a whole path with no such hint.
  bool jumpsBetween(Span<const Id> before, Span<const Id> after) const;
  bool timeGoesBack(Id from, Id to) const
  {
    return timeColumn_ != nullptr && timeOf(to) < timeOf(from);
  }
  /// Returns whether the point moves although time does not advance, which no single object can do.
  bool isImpossibleStep(Id from, Id to) const
  {
    return timeColumn_ != nullptr && timeOf(to) <= timeOf(from) && step(from, to) > 0;
  }
  /// Returns whether the time of row `next` falls back to before the middle of the time span of
  /// `before`, as it does when a new recording starts.
  bool timeRestarts(Span<const Id> before, Id next) const;

  /// Sorts the rows by time if that makes a shorter path, and returns whether it did. If the rows
  /// are known to belong to `oneTrack`, a somewhat longer path is accepted too. Rows that already
  /// run forwards or backwards in time, or of which one has no time, stay as they are.
  bool sortByTime(Span<Id> rows, bool oneTrack) const;

private:
  const Vec3& point(Id row) const { return points_.values<Vec3>()[row]; }
  double timeOf(Id row) const { return direction_ * times_.relativeTo(origin_, row); }
  double lengthOf(Span<const Id> rows) const;

  Array points_;
  const Array* timeColumn_;
  NumericColumn times_;
  double origin_ = 0;
  /// This is -1 if the newest row comes first.
  double direction_ = 1;
};

} // namespace spline::engine
