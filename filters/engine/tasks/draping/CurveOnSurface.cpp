#include "CurveOnSurface.h"

#include "DrapedCurves.h"
#include "SurfaceSpline.h"
#include "engine/support/reporting/Wording.h"
#include "engine/tasks/meshes/Mesh.h"

namespace spline::engine
{
namespace
{

/// A point is far from the surface beyond either of these fractions: of the surface's size, or of
/// its own path's.
constexpr double farForSurface = 0.05;
constexpr double farForPath = 0.2;

/// The Summary tells of a shortest path that is this many times as long as the straight line.
constexpr double longDetour = 3;

/// A length is slight beside another below this fraction of it.
constexpr double slight = 0.01;

/// Drapes one path after another, and keeps what the user should hear about them.
class Draper
{
public:
  Draper(const Surface& surface, const Options& options, const Execution& execution)
      : surface_(surface), execution_(execution)
  {
    options_.type = options.choice<CurveType>("CurveType");
    options_.closure = options.choice<Closure>("Closure");
    if (options_.type != CurveType::Interpolating && options_.type != CurveType::Linear)
    {
      throw Error(marked("On a surface, {CurveType} must be Interpolating or Linear."));
    }
  }

  /// Returns no legs if the path has fewer than two different points on the surface.
  std::vector<SurfaceLeg> drape(Span<const Vec3> points, std::size_t path, Report& report)
  {
    knots_.prepare({points}, options_);
    path_ = path;
    report.add(WarningKind::MissingPoints, knots_.missingCount());
    if (knots_.size() < 2)
    {
      return {};
    }
    std::vector<SurfacePoint> places = nearestPoints();
    std::vector<SurfaceLeg> legs = shortestLegs(surface_, places, execution_);
    checkDistances(places, legs);
    std::vector<SurfacePoint> distinct{places[0]};
    for (std::size_t i = 0; i < legs.size(); ++i)
    {
      checkLeg(legs[i], i);
      if (!isNegligible(surface_, legs[i]))
      {
        distinct.push_back(places[i + 1]);
      }
    }
    if (distinct.size() < places.size())
    {
      distinct.back() = places.back();
      legs = shortestLegs(surface_, distinct, execution_);
    }
    const std::size_t count = legs.size();
    if (options_.type == CurveType::Interpolating &&
        (count > 1 || (count == 1 && legs[0].strides[0].detour > 0)))
    {
      checkSpacing(legs, report);
      legs = relaxToSpline(surface_, std::move(legs), knots_.closed(), execution_);
    }
    meetsBorder_ = meetsBorder_ || legs.size() > count;
    return legs;
  }

  void reportOn(Report& report) const
  {
    const std::string farthest = farthest_.place + ", by " + rounded(farthest_.size, 3) + ".";
    if (farCount_ > 0)
    {
      report.warn(WarningKind::FarFromSurface,
                  "Moved " + counted(farCount_, "point") +
                      " a long way to reach the surface. The farthest was " + farthest +
                      " Place it on the surface, or check that the path and the surface have the "
                      "same unit and origin.");
    }
    else if (farthest_.size > 1e-6 * surfaceSize())
    {
      report.note(Topic::Coordinates,
                  "The points moved to the surface, and the farthest was " + farthest);
    }
    std::string detours =
        meetsBorder_
            ? "A hole or a border of the surface is in the way, and the curve goes round it."
            : "";
    if (detour_.size > longDetour)
    {
      detours += (meetsBorder_ ? " Between " : "Between ") + detour_.place +
                 ", the way on the surface is " + rounded(detour_.size) +
                 " times the straight distance. They may lie on opposite sides of a thin part.";
    }
    if (!detours.empty())
    {
      report.note(Topic::Detours, detours);
    }
  }

private:
  /// The greatest of some quantity, and where it is.
  struct Record
  {
    double size = 0;
    std::string place;
  };

  double surfaceSize() const { return norm(surface_.bounds().high - surface_.bounds().low); }
  std::string numberOf(std::size_t knot) const { return std::to_string(knots_.member(knot)); }
  std::string describeLeg(std::size_t leg) const
  {
    return "points " + numberOf(leg) + " and " + numberOf(leg + 1) + " of path " +
           std::to_string(path_);
  }

  std::vector<SurfacePoint> nearestPoints() const
  {
    const Span<const Vec3> points = knots_.points();
    std::vector<SurfacePoint> places(points.size());
    forEachBlock(execution_.executor(), points.size(), 1024,
                 [&](std::size_t first, std::size_t last)
                 {
                   for (std::size_t i = first; i < last; ++i)
                   {
                     execution_.checkAbortInLoop();
                     places[i] =
                         surface_.nearest(points[i], i > first ? places[i - 1].triangle : 0);
                   }
                 });
    places.back() = knots_.closed() ? places.front() : places.back();
    return places;
  }

  void checkDistances(const std::vector<SurfacePoint>& places, const std::vector<SurfaceLeg>& legs)
  {
    const Span<const Vec3> points = knots_.points();
    Box box;
    std::for_each(points.begin(), points.end(), [&](const Vec3& point) { enclose(box, point); });
    double size = norm(box.high - box.low);
    std::for_each(legs.begin(), legs.end(),
                  [&](const SurfaceLeg& leg) { size = std::max(size, totalLength(leg)); });
    const double limit = std::min(farForSurface * surfaceSize(), farForPath * size);
    for (std::size_t i = 0; i < points.size() - (knots_.closed() ? 1 : 0); ++i)
    {
      const double distance = norm(surface_.position(places[i]) - points[i]);
      farCount_ += distance > limit ? 1 : 0;
      if (distance > farthest_.size)
      {
        farthest_ = {distance, "point " + numberOf(i) + " of path " + std::to_string(path_)};
      }
    }
  }

  void checkLeg(const SurfaceLeg& leg, std::size_t index)
  {
    const Vec3 from = surface_.position(leg.stations[0]);
    const Vec3 to = surface_.position(leg.stations[1]);
    if (leg.strides.empty())
    {
      throw Error("There is no way on the surface between " + describeLeg(index) + ", at " +
                  describePlace(from) + " and " + describePlace(to) +
                  ". They lie on parts that share no edge, which Connectivity can show. Move one "
                  "of the points, or close a small gap with Clean and a tolerance. Parts that "
                  "touch must also have the same vertices along their seam.");
    }
    const double ratio = leg.strides[0].length / norm(to - from);
    if (ratio > std::max(detour_.size, longDetour) && !isNegligible(surface_, leg))
    {
      detour_ = {ratio, describeLeg(index)};
    }
    meetsBorder_ = meetsBorder_ || leg.strides[0].detour > 1e-6 * leg.strides[0].length;
  }

  /// A spline follows the direction between two points however close they are, as after a double
  /// click.
  void checkSpacing(const std::vector<SurfaceLeg>& legs, Report& report) const
  {
    double total = 0;
    std::for_each(legs.begin(), legs.end(),
                  [&](const SurfaceLeg& leg) { total += totalLength(leg); });
    const auto chord = [&](const SurfaceLeg& leg)
    { return surface_.position(leg.stations[1]) - surface_.position(leg.stations[0]); };
    const std::size_t count = legs.size();
    for (std::size_t i = 0; i < count; ++i)
    {
      const SurfaceLeg& before = legs[i > 0 || knots_.closed() ? (i + count - 1) % count : i];
      const SurfaceLeg& after = legs[i + 1 < count || knots_.closed() ? (i + 1) % count : i];
      const double longer = std::max(totalLength(before), totalLength(after));
      if (totalLength(legs[i]) < slight * longer && longer > slight * total &&
          dot(unit(chord(legs[i])), unit(chord(before) + chord(after))) < 0.9)
      {
        report.warn(WarningKind::NearDuplicate,
                    "Two points of path " + std::to_string(path_) + " almost coincide at " +
                        describePlace(surface_.position(legs[i].stations[0])) +
                        ", and they push the curve aside. Remove one of them.");
      }
    }
  }

  const Surface& surface_;
  const Execution& execution_;
  FitOptions options_;
  Knots knots_;
  std::size_t path_ = 0;
  std::size_t farCount_ = 0;
  Record farthest_;
  Record detour_;
  bool meetsBorder_ = false;
};

std::string describeLackOfPaths(const Lines& lines)
{
  if (lines.points.empty())
  {
    return "The paths are missing or empty. A surface is no path, so check that the inputs are not "
           "swapped.";
  }
  if (*std::max_element(lines.sizes.begin(), lines.sizes.end()) < 2)
  {
    return "A path needs at least two points. If the points are in separate blocks, apply Merge "
           "Blocks first.";
  }
  return "No path has two different points on the surface. Check that the path and the surface "
         "have the same unit and origin.";
}

} // namespace

Dataset drapeLines(const Surface& surface, const Blocks& blocks, const Lines& lines,
                   const Options& options, Execution& execution, Report& report)
{
  Draper draper(surface, options, execution);
  DrapedCurves curves(surface, blocks);
  bool isEmpty = true;
  const Vec3* points = lines.points.data();
  for (std::size_t path = 0; path < lines.sizes.size(); points += lines.sizes[path++])
  {
    const std::vector<SurfaceLeg> legs = draper.drape({points, lines.sizes[path]}, path, report);
    legs.empty() ? report.add(WarningKind::ShortLines) : curves.add(legs, static_cast<Id>(path));
    isEmpty = isEmpty && legs.empty();
    execution.advance(1 / static_cast<double>(lines.sizes.size()));
  }
  if (isEmpty)
  {
    throw Error(describeLackOfPaths(lines));
  }
  draper.reportOn(report);
  return curves.finish(report);
}

// The blocks of the surface come first, and the others hold the paths.
TaskOutput runCurveOnSurface(const Blocks& input, const Options& options, Execution& execution)
{
  const auto paths = std::find_if_not(input.begin(), input.end(), isMesh);
  Report report;
  const Lines lines = linesOf(input, paths - input.begin(), execution, report);
  const Blocks meshes(input.begin(), paths);
  if (execution.prepared == nullptr)
  {
    execution.prepared = std::make_shared<Surface>(meshes, execution);
  }
  const Dataset curves = drapeLines(*static_cast<const Surface*>(execution.prepared.get()), meshes,
                                    lines, options, execution, report);
  return {{curves}, conclude(report, "", true)};
}

} // namespace spline::engine
