#include "Locator.h"

#include <spline/Error.h>

#include <numeric>

namespace spline::engine
{
namespace
{

/// Returns the points' indices, sorted by the Morton (Z-order) code of their cell in a coarse grid.
/// Consecutive queries then visit the same curve segments, which stay in the processor's cache.
std::vector<std::uint32_t> mortonOrder(const std::vector<Vec3>& points)
{
  constexpr unsigned bits = 5;
  Box box;
  for (const Vec3& point : points)
  {
    enclose(box, point);
  }
  const double perCell = (1U << bits) / maxAbs(box.high - box.low);
  std::vector<std::uint32_t> cells(points.size());
  std::vector<std::uint32_t> starts((1U << 3 * bits) + 1);
  for (std::size_t i = 0; i < points.size(); ++i)
  {
    const Vec3 inGrid = perCell * (points[i] - box.low);
    for (const double coordinate : {inGrid.x, inGrid.y, inGrid.z})
    {
      const unsigned step =
          coordinate < (1U << bits) ? static_cast<unsigned>(coordinate) : (1U << bits) - 1;
      cells[i] <<= 1U;
      for (unsigned bit = 0; bit < bits; ++bit)
      {
        cells[i] |= (step & (1U << bit)) << 2 * bit;
      }
    }
    ++starts[cells[i] + 1];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<std::uint32_t> order(points.size());
  for (std::uint32_t i = 0; i < points.size(); ++i)
  {
    order[starts[cells[i]]++] = i;
  }
  return order;
}

} // namespace

Locator::Locator(const Lines& lines, const Options& options, Report& report)
    : straightens_(options.isOn("Straighten")),
      curves_(fitLines(lines,
                       options.isOn("Interpolate") ? CurveType::Interpolating : CurveType::Linear,
                       report))
{
  std::vector<const Curve*> curves;
  curves.reserve(curves_.size());
  for (const NumberedCurve& each : curves_)
  {
    curves.push_back(&each.spline.curve());
  }
  tree_ = std::make_unique<SegmentTree>(curves);
}

Locator::Result Locator::locate(const Array& points, const FieldData& present,
                                double progressFraction, Execution& execution, Report& report) const
{
  Result result;
  const auto add = [&](const char* name, Type type, int components)
  {
    Array array = allocated({report.claimName(present, name), type, components, points.tuples},
                            execution.allocator());
    result.arrays.add(array);
    return array;
  };
  auto* const distances = add("Distance", Type::Double, 1).values<double>();
  auto* const lengths = add("ArcLength", Type::Double, 1).values<double>();
  auto* const ids = add("CurveId", Type::Int64, 1).values<Id>();
  auto* const closest = add("ClosestPoint", Type::Double, 3).values<Vec3>();
  auto* const offsets = add("Offset", Type::Double, 2).values<double>();
  const auto locateOne = [&](std::size_t i, const Vec3& point)
  {
    if (const double none = std::nan(""); !isFinite(point))
    {
      distances[i] = lengths[i] = offsets[2 * i] = offsets[2 * i + 1] = none;
      closest[i] = {none, none, none};
      ids[i] = -1;
      return;
    }
    const SegmentTree::Nearest found = tree_->nearest(point);
    const Spline& spline = curves_[found.curve].spline;
    const Frame frame = spline.frameFacing(point, found.at);
    distances[i] = found.distance;
    lengths[i] = spline.lengthTo(found.at);
    ids[i] = curves_[found.curve].id;
    closest[i] = spline.curve().value(found.at);
    offsets[2 * i] = dot(point - closest[i], frame.normal);
    offsets[2 * i + 1] = dot(point - closest[i], frame.binormal());
  };
  const std::size_t perTask = std::clamp<std::size_t>(points.tuples / 16 + 1, 4096, 131072);
  const auto locateSome = [&](std::size_t task)
  {
    const std::size_t first = task * perTask;
    std::vector<Vec3> batch(std::min(perTask, points.tuples - first));
    for (std::size_t i = 0; i < batch.size(); ++i)
    {
      const auto id = static_cast<Id>(first + i);
      batch[i] = {points.numberAt(id, 0), points.numberAt(id, 1), points.numberAt(id, 2)};
    }
    std::size_t done = 0;
    for (const std::uint32_t i : mortonOrder(batch))
    {
      // A point that is equally far from all segments, as on the axis of a ring, takes long.
      if (++done % 16 == 0)
      {
        execution.checkAbortInLoop();
      }
      locateOne(first + i, batch[i]);
    }
  };
  execution.forEachWithProgress((points.tuples + perTask - 1) / perTask, progressFraction,
                                locateSome);
  if (straightens_)
  {
    const Array moved =
        allocated({"Points", Type::Double, 3, points.tuples}, execution.allocator());
    for (std::size_t i = 0; i < points.tuples; ++i)
    {
      moved.values<Vec3>()[i] = {lengths[i], offsets[2 * i], offsets[2 * i + 1]};
    }
    result.points = moved;
  }
  return result;
}

TaskOutput runLocateOnCurve(const Blocks& input, const Options& options, Execution& execution)
{
  Report report;
  const Locator locator(linesOf(input, 1, execution, report), options, report);
  const Locator::Result found =
      locator.locate(input.front().points, input.front().pointData, 1, execution, report);
  TaskOutput output{{withoutPoints(found.arrays)}, {"", report.warnings(true)}};
  output.blocks.front().points = found.points.value_or(Array{});
  return output;
}

} // namespace spline::engine
