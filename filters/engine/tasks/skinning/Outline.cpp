#include "Outline.h"

#include "engine/tasks/meshes/Triangulation.h"

#include <spline/Knots.h>

namespace spline::engine
{
namespace
{

/// The weight of the comparison that decides only where the better one is a tie.
constexpr double tieBreaker = 1e-4;

void measureOutline(Outline& outline)
{
  const std::vector<Vec3>& points = outline.points;
  double length = 0;
  Vec3 sum{};
  Vec3 moment{};
  for (std::size_t i = 1; i < points.size(); ++i)
  {
    const double step = norm(points[i] - points[i - 1]);
    const Vec3 middle = 0.5 * ((points[i - 1] - points[0]) + (points[i] - points[0]));
    sum += step * middle;
    moment += step * ((length + step / 2) * middle + (step / 12) * (points[i] - points[i - 1]));
    length += step;
  }
  outline.area = 0.5 * polygonNormal(points.size(), [&](std::size_t i) { return points[i]; });
  outline.centre = length > 0 ? points[0] + sum / length : points[0];
  // This is the covariance of the position and the arc length.
  outline.heading = moment - (length / 2) * sum;
  for (const Vec3& point : points)
  {
    outline.radius = std::max(outline.radius, norm(point - outline.centre));
  }
}

} // namespace

void reverseOutline(Outline& outline)
{
  std::reverse(outline.points.begin(), outline.points.end());
  std::reverse(outline.pointRows.begin(), outline.pointRows.end());
  outline.area = -outline.area;
  outline.heading = -outline.heading;
}

std::vector<Outline> readOutlines(const PathSet& paths, Report& report)
{
  std::vector<Outline> outlines;
  Knots knots;
  for (std::size_t path = 0; path < paths.size(); ++path)
  {
    const std::vector<Vec3> points = paths.pointsOf(path);
    knots.prepare({points, {}, {}, paths.precision()}, {});
    report.add(WarningKind::MissingPoints, knots.missingCount());
    if (knots.size() == 0)
    {
      report.add(WarningKind::ShortLines);
      continue;
    }
    Outline& outline = outlines.emplace_back(Outline{
        {knots.points().begin(), knots.points().end()}, {}, paths.cellOf(path), knots.closed()});
    for (std::size_t knot = 0; knot < knots.size(); ++knot)
    {
      outline.pointRows.push_back(paths.idsOf(path)[knots.member(knot)]);
    }
    measureOutline(outline);
  }
  return outlines;
}

double agreement(const Outline& from, const Outline& to)
{
  const Vec3 step = to.centre - from.centre;
  const Vec3 along = step != Vec3{} ? unit(step) : step;
  const Vec3 a = unit(from.closed ? from.area : from.heading);
  const Vec3 b = unit(to.closed ? to.area : to.heading);
  const double lengthwise = dot(a, along) * dot(b, along);
  if (!from.closed)
  {
    // The lines are compared as they look from one another, which also holds round a bend.
    return dot(a, b) - (1 - tieBreaker) * lengthwise;
  }
  // The surface passes through both loops in the same sense. The step between close loops says
  // little about that, but they cannot be turned far against each other.
  const bool areClose = norm(step) < std::max(from.radius, to.radius) && std::abs(dot(a, b)) > 0.5;
  return areClose ? dot(a, b) : lengthwise + tieBreaker * dot(a, b);
}

} // namespace spline::engine
