#include "Lines.h"

#include "engine/fitting/loading/DatasetPaths.h"
#include "engine/paths/lines/PathRows.h"
#include "engine/paths/lines/Streamlines.h"

#include <spline/Error.h>

namespace spline::engine
{
namespace
{

/// The cosine of 10 degrees. Blending a turn this slight tilts a plane by at most 5 degrees, which
/// changes the area of a cut by 0.4%.
constexpr double slightBend = 0.9848;

/// Returns the tangent at one end of a segment, or nothing if no segment continues it gently there.
std::optional<Vec3> tangentAtJoint(const Curve& curve, std::size_t segment, bool atStart)
{
  const std::size_t count = curve.segmentCount();
  if (!curve.closed() && segment == (atStart ? 0 : count - 1))
  {
    return std::nullopt;
  }
  const Vec3 own = curve.segments()[segment].offset(1);
  const Vec3 other = curve.segments()[(segment + (atStart ? count - 1 : 1)) % count].offset(1);
  return dot(unit(own), unit(other)) > slightBend ? std::optional(unit(own + other)) : std::nullopt;
}

} // namespace

void noteSeparateHalves(const PathSet& paths, Report& report)
{
  if (!paths.lookup && hasSeparateHalves(paths))
  {
    report.note(Topic::Streamlines,
                marked("Half of each streamline runs upstream from its seed. To join the halves, "
                       "first apply Spline Curve with {JoinMode=Touching Ends}."));
  }
}

void Lines::add(const PathSet& paths, Report& report)
{
  noteSeparateHalves(paths, report);
  for (std::size_t path = 0; path < paths.size(); ++path)
  {
    sizes.push_back(paths.idsOf(path).size());
    for (const Id id : paths.idsOf(path))
    {
      points.push_back(paths.point(id));
    }
  }
}

Lines linesOf(const Blocks& blocks, std::size_t first, const Execution& execution, Report& report)
{
  Lines lines;
  for (std::size_t i = first; i < blocks.size(); ++i)
  {
    lines.add(findDatasetPaths(blocks[i], {}, {}, execution, report), report);
  }
  return lines;
}

PathSet pathsOf(const Blocks& blocks, const Execution& execution, Report& report)
{
  std::vector<PathSet> parts;
  for (const Dataset& block : blocks)
  {
    parts.push_back(findDatasetPaths(block, {}, {}, execution, report));
  }
  return concatenate(parts);
}

std::vector<NumberedCurve> fitLines(const Lines& lines, CurveType type, Report& report)
{
  FitOptions fitting;
  fitting.type = type;
  Fitter fitter;
  Knots knots;
  std::vector<NumberedCurve> curves;
  const Vec3* points = lines.points.data();
  for (std::size_t line = 0; line < lines.sizes.size(); points += lines.sizes[line++])
  {
    knots.prepare({{points, lines.sizes[line]}}, fitting);
    report.add(WarningKind::MissingPoints, knots.missingCount());
    if (knots.size() < 2)
    {
      report.add(WarningKind::ShortLines);
      continue;
    }
    Fit fit;
    fitter.fit(knots, fitting, fit);
    curves.push_back({Spline(std::move(fit.curve)), static_cast<Id>(line)});
  }
  if (curves.empty())
  {
    throw Error("The curves are missing or empty: they hold no line of two different points. "
                "A surface or a volume is no curve, so check that the inputs are not swapped.");
  }
  return curves;
}

Station stationAt(const Spline& line, double length)
{
  const Curve& curve = line.curve();
  const Location at = curve.locate(line.parameterAtLength(std::clamp(length, 0.0, line.length())));
  const Frame frame = line.frameAt(at);
  const Vec3& along = frame.tangent;
  const std::optional<Vec3> start = tangentAtJoint(curve, at.segment, true);
  const std::optional<Vec3> end = tangentAtJoint(curve, at.segment, false);
  // A sampled arc turns as much in the outer half of its last segment as in the inner half.
  const auto without = [&](const std::optional<Vec3>& other, bool isEnd)
  { return other && isEnd && !curve.closed() ? 2 * dot(*other, along) * along - *other : along; };
  const Vec3 tangent =
      unit((1 - at.u) * start.value_or(without(end, at.segment == 0)) +
           at.u * end.value_or(without(start, at.segment + 1 == curve.segmentCount())));
  // The normal makes the least rotation that keeps it perpendicular.
  const double shift = dot(frame.normal, tangent) / (1 + dot(along, tangent));
  return {curve.value(at), {tangent, frame.normal - shift * (along + tangent)}};
}

} // namespace spline::engine
