#pragma once

#include "engine/tasks/Lines.h"

namespace spline::engine
{

/// What the defaults need to know of the data.
struct DataSize
{
  Box bounds;
  double cells = 0;
};

/// The grid of the image. It starts at x = 0, and is centred on y = z = 0.
struct ImageGrid
{
  std::array<int, 3> dimensions{};
  std::array<double, 3> spacing{1, 1, 1};

  std::array<double, 3> origin() const
  {
    return {0, 0.5 * (1 - dimensions[1]) * spacing[1], 0.5 * (1 - dimensions[2]) * spacing[2]};
  }
};

/// Lays out the image of Resample Along Curve, and finds where its points are in space. The host
/// then probes the data there.
class StraightImage
{
public:
  /// Throws if there is no curve with the option's CurveId.
  StraightImage(const Lines& lines, const Options& options, Report& report);

  /// Returns whether plan() needs the size of the data.
  static bool followsData(const Options& options);

  /// Throws if the image would have too many points.
  ImageGrid plan(const DataSize& data) const;

  /// Returns the place in space of each point of the grid, with x changing fastest. If the grid was
  /// planned for another length, as at another time, its spacing in x is changed to fit the curve.
  Array positions(ImageGrid& grid, Execution& execution, Report& report) const;

private:
  Options options_;
  Spline line_;
};

} // namespace spline::engine
