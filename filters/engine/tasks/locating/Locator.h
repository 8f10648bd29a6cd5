#pragma once

#include "engine/support/execution/Execution.h"
#include "engine/support/reporting/Report.h"
#include "engine/tasks/Lines.h"

#include <spline/SegmentTree.h>
#include <spline/Spline.h>

namespace spline::engine
{

/// Does the work of Locate On Curve: for each query point, finds the closest point on a set of
/// curves, and reports the distance, the arc length there and the offset in the curve's frame.
class Locator
{
public:
  /// Fits a curve to each line. `options` must belong to Task::LocateOnCurve. Throws if no line has
  /// two distinct points.
  Locator(const Lines& lines, const Options& options, Report& report);

  bool straightens() const { return straightens_; }

  struct Result
  {
    /// The point arrays Distance, ArcLength, CurveId, ClosestPoint and Offset.
    FieldData arrays;
    /// With the Straighten option, each point's new coordinates: its arc length and two offsets.
    std::optional<Array> points;
  };

  /// Locates all `points`. `present` is their existing point data, whose names the new arrays
  /// avoid. Advances the progress bar by `progressFraction`.
  Result locate(const Array& points, const FieldData& present, double progressFraction,
                Execution& execution, Report& report) const;

private:
  bool straightens_;
  std::vector<NumberedCurve> curves_;
  std::unique_ptr<SegmentTree> tree_;
};

} // namespace spline::engine
