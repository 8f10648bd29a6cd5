#pragma once

#include "ComputedArrays.h"
#include "ControlPolygons.h"
#include "InputPoints.h"
#include "PointDataInterpolator.h"
#include "VaryingCellArrays.h"

namespace spline::engine
{

/// The writers of one block's output. The constructor allocates all points, cells and arrays, given
/// each path's number of output points in `counts`, and threads then fill them path by path.
struct CurveOutput
{
  CurveOutput(const PathSource& source, Span<const std::size_t> counts,
              const CurveSettings& settings, Report& report, const Allocator& allocator,
              Dataset& output);

  /// Writes the samples [first, last) of a path.
  void writeSamples(const PathState& path, const Sampler& sampler,
                    const PointDataInterpolator::Prepared& prepared, std::size_t first,
                    std::size_t last, SampleScratch& scratch);

  void writeInputPoints(const PathState& path, SampleScratch& scratch) const;

  /// Must be called after all samples of a path have been written.
  void finishCurve(const PathState& path, std::size_t count) const;

  const CurveSettings& settings;
  Polylines lines;
  /// Exactly one of these three is set, according to OutputMode.
  std::optional<PointDataInterpolator> interpolator;
  std::optional<InputPoints> inputPoints;
  std::optional<ControlPolygons> polygons;
  ComputedArrays computed;
  VaryingCellArrays cellArrays;
};

} // namespace spline::engine
