#pragma once

#include "Polylines.h"
#include "engine/fitting/loading/PathSource.h"
#include "engine/support/reporting/Report.h"

namespace spline::engine
{

/// Writes each curve as the control points and the knots of a cubic B-spline.
class ControlPolygons
{
public:
  /// `counts` has the number of control points of each path. Adds the field arrays Knots (all knot
  /// vectors, concatenated) and KnotOffsets (where each starts). The point array Knot repeats one
  /// knot per control point, for file formats and filters that drop field data.
  ControlPolygons(Span<const std::size_t> counts, const Polylines& lines, Dataset& output,
                  Report& report, const Allocator& allocator);

  void write(const PathState& path, const Polylines& lines) const;

private:
  double* pointKnots_;
  double* knots_;
  Id* offsets_;
};

} // namespace spline::engine
