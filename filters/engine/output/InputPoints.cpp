#include "InputPoints.h"

#include "SampleLocations.h"
#include <spline/Deviation.h>

namespace spline::engine
{
namespace
{

/// Returns the location on the fitted curve that corresponds to a knot, of `knots` in all.
Location locationOfKnot(const Fit& fit, std::size_t knot, std::size_t knots)
{
  const auto last = static_cast<std::ptrdiff_t>(fit.curve.segmentCount());
  const std::ptrdiff_t breakIndex = knot + 1 == knots ? last
                                    : knot == 0
                                        ? 0
                                        : static_cast<std::ptrdiff_t>(knot) + fit.segmentShift();
  return breakIndex < last ? Location{static_cast<std::size_t>(breakIndex), 0}
                           : Location{static_cast<std::size_t>(last - 1), 1};
}

} // namespace

InputPoints::InputPoints(const PathSet& paths, FieldData& output, std::size_t count,
                         const FitOptions& options, Report& report, const Allocator& allocator)
    : options_(options)
{
  for (const Array& given : paths.pointData.arrays())
  {
    if (!isGhostArray(given))
    {
      output.add(copies_.emplace_back(given, newArrayLike(given, count, allocator)).second);
    }
  }
  // A point that is on several paths is written once for each, so its id is not unique.
  output.clearRoles(role::globalIds);
  deviation_ = output.addDoubles(report.claimName(output, "Deviation"), 1, count, allocator);
  const Array outlier =
      allocated({report.claimName(output, "Outlier"), Type::Int32, 1, count}, allocator);
  output.add(outlier);
  outlier_ = outlier.values<std::int32_t>();
}

std::vector<Location> InputPoints::write(const PathState& path, const Polylines& lines,
                                         const VaryingCellArrays& cellArrays) const
{
  const Knots& knots = path.knots;
  const std::vector<std::size_t>& outliers = path.fit.outliers;
  const std::size_t first = lines.firstPoint(path.index);
  std::vector<Location> locations;
  std::vector<Vec3> points;
  std::vector<Id> ids;
  std::vector<std::size_t> places;
  // The last knot of a closed path may be a mere copy of the first. The test on the count keeps its
  // points from being written twice.
  for (std::size_t knot = 0; knot < knots.size() && ids.size() < countOf(path); ++knot)
  {
    const bool closes = knots.closed() && knot + 1 == knots.size();
    const bool rejected = std::binary_search(outliers.begin(), outliers.end(), closes ? 0 : knot);
    for (std::size_t which = 0; which < knots.memberCount(knot); ++which)
    {
      const Vec3& point = points.emplace_back(knots.path().points[knots.member(knot, which)]);
      deviation_[first + ids.size()] = deviationOf(point, knot, options_, path.fit);
      outlier_[first + ids.size()] = rejected ? 1 : 0;
      const Location location = locationOfKnot(path.fit, knot, knots.size());
      locations.push_back(path.reshaped ? transfer(path.fit.curve, location, path.shape().curve)
                                        : location);
      ids.push_back(path.ids[places.emplace_back(knots.member(knot, which))]);
    }
  }
  lines.write(path.index, points);
  cellArrays.write(path, places, first);
  for (const auto& [from, to] : copies_)
  {
    copyTuples(from, ids, to, first);
  }
  return locations;
}

} // namespace spline::engine
