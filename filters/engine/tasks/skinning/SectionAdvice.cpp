#include "SectionAdvice.h"

#include "engine/advice/PathMeasures.h"
#include "engine/advice/ShortSteps.h"
#include "engine/support/reporting/Wording.h"

namespace spline::engine
{
namespace
{

/// A spline that leaves its polygon by this fraction of the section's radius has visibly changed
/// it. The slices of an organ stay below that.
constexpr double visibleBulge = 0.02;

/// A step is a straight side if the polygon's curvature at its end is this many times less than one
/// point farther on. On an arc, the two are equal however unevenly it is sampled.
constexpr double straightSideRatio = 3;

bool isStraightSide(const Chords& chords, std::ptrdiff_t step)
{
  const auto curvatureAt = [&](std::ptrdiff_t knot)
  { return chords.turnAt(knot) / (norm(chords[knot - 1]) + norm(chords[knot])); };
  const auto leadsIntoBend = [&](std::ptrdiff_t end, std::ptrdiff_t beyond, std::ptrdiff_t other)
  {
    return norm(chords[step]) > 2 * norm(chords[other]) &&
           curvatureAt(beyond) > straightSideRatio * curvatureAt(end);
  };
  return leadsIntoBend(step, step - 1, step - 1) || leadsIntoBend(step + 1, step + 2, step + 1);
}

} // namespace

std::vector<Warning> examineSection(const Knots& knots, const FitOptions& options, const Fit& fit,
                                    double radius, std::size_t number)
{
  const Chords chords(knots);
  // A turn that just misses CornerAngle is reported too, as those of a hexagon do at 60 degrees.
  ShapeProblem turn{0, std::min(sharpTurnDegrees + 0.5, 0.95 * options.cornerAngle)};
  ShapeProblem bulge{0, visibleBulge * radius};
  const double gentle = turn.size;
  for (std::ptrdiff_t i = 0; i < chords.count(); ++i)
  {
    const auto knot = static_cast<std::size_t>(i);
    if (chords.turnAt(i) > turn.size &&
        !std::binary_search(fit.corners.begin(), fit.corners.end(), knot))
    {
      turn = {knot, chords.turnAt(i)};
    }
    if (const double size = bulgeOf(fit.curve.segments()[i]);
        size > bulge.size && isStraightSide(chords, i))
    {
      bulge = {knot, size};
    }
  }
  const auto at = [&](const ShapeProblem& problem)
  {
    return "At " + describePlace(knots.points()[problem.knot]) + " in section " +
           std::to_string(number) + ", ";
  };
  std::vector<Warning> warnings;
  if (turn.size > gentle)
  {
    // Rounding a corner is mild only if the shape stays the same.
    const Span<const Segment> segments = fit.curve.segments();
    const bool isVisible =
        std::max(bulgeOf(segments[turn.knot]),
                 bulgeOf(segments[(turn.knot + segments.size() - 1) % segments.size()])) >
        visibleBulge * radius;
    warnings.push_back({isVisible ? WarningKind::Swing : WarningKind::Turn,
                        at(turn) + describe(WarningKind::Turn, turn.size, false)});
  }
  if (bulge.size > visibleBulge * radius)
  {
    warnings.push_back({WarningKind::Swing,
                        at(bulge) + "the spline bulges by " + rounded(bulge.size) +
                            " on a long step. To keep that side straight, first add points to it "
                            "with Spline Curve, using the curve type Linear."});
  }
  ShapeProblems problems;
  findNearDuplicates(knots, options, fit, 0, knots.size() - 1, problems);
  for (const auto& [kind, problem] : problems)
  {
    warnings.push_back({kind, at(problem) + "two points almost coincide, and push the spline " +
                                  rounded(problem.size) + " aside. Remove one of them."});
  }
  return warnings;
}

} // namespace spline::engine
