#pragma once

#include "Ellipsoid.h"
#include "engine/paths/lines/Dataset.h"
#include "engine/paths/lines/PathSet.h"
#include "engine/support/execution/Execution.h"
#include "engine/support/reporting/Report.h"

namespace spline::engine
{

/// Converts geographic paths from longitude and latitude to local metres for fitting, and converts
/// their curves back. All blocks on all ranks use one LocalFrame, centred on the data.
class Geography
{
public:
  /// Converts the points of each block that has `inDegrees` set. The flag stays set, to mark the
  /// block as geographic. All ranks must call this. Throws if many points are out of range for
  /// degrees.
  Geography(std::vector<PathSet>& blocks, const CurveSettings& settings,
            const Communicator& communicator);

  /// Returns the local frame, or null if no block is geographic.
  const LocalFrame* frame() const { return frame_ ? &*frame_ : nullptr; }

  /// Adds the field array GeographicOrigin to the curves of a geographic block. Then, according to
  /// GeographicOutput, converts their points to degrees or adds Longitude, Latitude and Height
  /// arrays.
  void finish(Dataset& curves, const Execution& execution, Report& report) const;

private:
  GeographicOutput output_;
  std::optional<LocalFrame> frame_;
  /// True if the input's longitudes run from 0 to 360, in which case the output's do too.
  bool eastwardOnly_ = false;
};

inline bool isInRange(const Vec3& degrees)
{
  return std::abs(degrees.x) <= 360 && std::abs(degrees.y) <= 90;
}

inline bool isNullIsland(const Vec3& degrees)
{
  return degrees.x == 0 && degrees.y == 0;
}

/// Returns geographic points in Earth-centred, Earth-fixed (ECEF) metres. A point becomes NaN if it
/// is out of range, or if it is (0, 0) and PathSet::zeroIsMissing is set.
Array ecefPoints(const PathSet& paths);

} // namespace spline::engine
