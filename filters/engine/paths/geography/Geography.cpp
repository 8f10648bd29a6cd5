#include "Geography.h"

#include <limits>

namespace spline::engine
{
namespace
{

/// The bounds of the points: -xmin, xmax, -ymin, ymax, -zmin and zmax in ECEF, then the largest
/// longitude and the negated smallest. Minima are negated so that one maximum combines all ranks.
using Bounds = std::vector<double>;

/// Replaces the points by their ECEF coordinates, and expands `bounds` to include them.
void convertToEcef(PathSet& paths, Bounds& bounds)
{
  const Array ecef = ecefPoints(paths);
  Id balance = 0;
  std::optional<Vec3> outOfRange;
  for (Id id = 0; id < static_cast<Id>(ecef.tuples); ++id)
  {
    const Vec3 point = ecef.values<Vec3>()[id];
    const Vec3 degrees = paths.point(id);
    if (isFinite(point))
    {
      const double sides[] = {-point.x, point.x, -point.y,  point.y,
                              -point.z, point.z, degrees.x, -degrees.x};
      std::transform(bounds.begin(), bounds.end(), sides, bounds.begin(),
                     [](double a, double b) { return std::max(a, b); });
      ++balance;
    }
    else if (isFinite(degrees) && !isNullIsland(degrees))
    {
      outOfRange = outOfRange.value_or(degrees);
      // A few points out of range are logger faults. If over a fifth are, the input is not in
      // degrees.
      balance -= 4;
    }
  }
  if (balance < 0)
  {
    throw Error("The point (" + toText(outOfRange->x) + ", " + toText(outOfRange->y) +
                marked(") is no longitude and latitude in degrees. Give the longitude as x, or set "
                       "{Coordinates=Cartesian}."));
  }
  paths.points = ecef;
}

} // namespace

Array ecefPoints(const PathSet& paths)
{
  constexpr double none = std::numeric_limits<double>::quiet_NaN();
  Array ecef = allocated({"Points", Type::Double, 3, paths.points.tuples});
  for (Id id = 0; id < static_cast<Id>(ecef.tuples); ++id)
  {
    const Vec3 degrees = paths.point(id);
    ecef.values<Vec3>()[id] = isInRange(degrees) && !(paths.zeroIsMissing && isNullIsland(degrees))
                                  ? ecefFromDegrees(degrees)
                                  : Vec3{none, none, none};
  }
  return ecef;
}

Geography::Geography(std::vector<PathSet>& blocks, const CurveSettings& settings,
                     const Communicator& communicator)
    : output_(settings.geographicOutput)
{
  Bounds bounds(8, -HUGE_VAL);
  communicator.together(
      [&]
      {
        for (PathSet& paths : blocks)
        {
          if (paths.inDegrees)
          {
            convertToEcef(paths, bounds);
          }
        }
      });
  bounds = communicator.maximum(bounds);
  if (!std::isfinite(bounds[0]))
  {
    return;
  }
  eastwardOnly_ = bounds[6] > 180 && bounds[7] <= 0;
  const Vec3 middle = degreesFromEcef(
      0.5 * Vec3{bounds[1] - bounds[0], bounds[3] - bounds[2], bounds[5] - bounds[4]});
  // The origin is rounded to six decimals, so that a user can type it into another program.
  frame_.emplace(std::round(1e6 * middle.x) / 1e6, std::round(1e6 * middle.y) / 1e6);
  for (PathSet& paths : blocks)
  {
    auto* points = paths.points.values<Vec3>();
    for (std::size_t i = 0; paths.inDegrees && i < paths.points.tuples; ++i)
    {
      points[i] = frame_->fromEcef(points[i]);
    }
  }
}

void Geography::finish(Dataset& curves, const Execution& execution, Report& report) const
{
  const std::size_t count = curves.points.tuples;
  const Vec3& origin = frame_->origin();
  curves.fieldData.add(
      adopt({report.claimName(curves.fieldData, "GeographicOrigin"), Type::Double, 3},
            std::vector<double>{origin.x, origin.y, origin.z}));
  std::vector<double*> arrays;
  for (const char* name : {"Longitude", "Latitude", "Height"})
  {
    if (output_ == GeographicOutput::LocalMetres)
    {
      arrays.push_back(curves.pointData.addDoubles(report.claimName(curves.pointData, name), 1,
                                                   count, execution.allocator()));
    }
  }
  const auto convert = [&](auto* point, std::size_t i)
  {
    const Vec3 geodetic = frame_->toDegrees({point[0], point[1], point[2]});
    const double degrees[] = {eastwardOnly_ && geodetic.x < 0 ? geodetic.x + 360 : geodetic.x,
                              geodetic.y, geodetic.z};
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      if (arrays.empty())
      {
        point[axis] = static_cast<std::remove_pointer_t<decltype(point)>>(degrees[axis]);
      }
      else
      {
        arrays[axis][i] = degrees[axis];
      }
    }
  };
  forEachBlock(execution.executor(), count, 16384,
               [&](std::size_t first, std::size_t last)
               {
                 for (std::size_t i = first; i < last; ++i)
                 {
                   curves.points.type == Type::Float
                       ? convert(curves.points.values<float>() + 3 * i, i)
                       : convert(curves.points.values<double>() + 3 * i, i);
                 }
               });
}

} // namespace spline::engine
