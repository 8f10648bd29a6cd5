#include "LoftChecks.h"

#include "engine/advice/PathMeasures.h"
#include "engine/support/reporting/Wording.h"

namespace spline::engine
{
namespace
{

/// A miss of this fraction of a section's radius gets a warning. Ten samples of a circle have less.
constexpr double coarseMiss = 0.05;

/// A ring that is this many times as large or as small as both sections beside it gets a warning. A
/// sphere through four sections swells by only 1.15.
constexpr double swingingRatio = 1.25;

/// Returns how far the polygon of a section's samples passes from the section's own points.
double missOf(const SectionCurve& curve, const LoftColumns& columns,
              const std::vector<Vec3>& samples)
{
  const std::vector<double> places = columns.placesOn(curve);
  double miss = 0;
  for (std::size_t i = 0; i < curve.knots.size(); ++i)
  {
    const double periods = curve.outline->closed ? std::floor(curve.knots[i] - places[0]) : 0;
    const std::size_t step = findInterval(places, curve.knots[i] - periods);
    miss = std::max(miss, distanceFromChord(curve.outline->points[i] - samples[step],
                                            samples[step + 1] - samples[step]));
  }
  return miss;
}

/// Returns whether one side of a loop lies ahead of the loop before, and another side behind it.
bool crosses(const Outline& from, const Outline& to, const std::vector<Vec3>& fromSamples,
             const std::vector<Vec3>& toSamples)
{
  double lowest = 0;
  double highest = 0;
  for (std::size_t i = 0; i < fromSamples.size(); ++i)
  {
    const double advance = dot(toSamples[i] - fromSamples[i], unit(from.area) + unit(to.area));
    lowest = std::min(lowest, advance);
    highest = std::max(highest, advance);
  }
  return std::min(-lowest, highest) > 1e-3 * std::max(-lowest, highest);
}

double perimeterAt(const std::vector<Fit>& across, Location at)
{
  double sum = 0;
  for (std::size_t i = 1; i < across.size(); ++i)
  {
    sum += norm(across[i].curve.value(at) - across[i - 1].curve.value(at));
  }
  return sum;
}

/// A spline overshoots on a long step that follows a short and steep one.
void checkSwings(const Stack& stack, const std::vector<Fit>& across, Report& report)
{
  for (std::size_t segment = 0; segment < across[0].curve.segmentCount(); ++segment)
  {
    const auto [least, most] =
        std::minmax({perimeterAt(across, {segment, 0}), perimeterAt(across, {segment, 1})});
    for (const double u : {0.5, 0.3, 0.7, 0.1, 0.9})
    {
      const double size = perimeterAt(across, {segment, u});
      if (size > swingingRatio * most || swingingRatio * size < least)
      {
        report.warn(WarningKind::Swing,
                    "After " + stack.describe(across[0].knotSpan(segment).knot) + ", the surface " +
                        (size > most ? "swells to " : "shrinks to ") +
                        rounded(size / (size > most ? most : least)) +
                        marked(" times the size of the sections. Add a section there, or set "
                               "{CurveType=Monotone}."));
        return;
      }
    }
  }
}

} // namespace

void checkLoft(const Stack& stack, const std::vector<SectionCurve>& curves,
               const LoftColumns& columns, const std::vector<std::vector<Vec3>>& samples,
               const std::vector<Fit>& across, Report& report)
{
  double greatest = 0;
  for (std::size_t i = 0; i < curves.size(); ++i)
  {
    const double miss = missOf(curves[i], columns, samples[i]);
    greatest = std::max(greatest, miss);
    if (miss > coarseMiss * stack.outlines[i].radius)
    {
      report.warn(WarningKind::CoarseSurface, "The samples miss a point of " + stack.describe(i) +
                                                  " by " + rounded(miss) +
                                                  marked(". Raise {NumberOfSamples}."));
    }
  }
  if (greatest > 1e-6 * stack.outlines[0].radius)
  {
    report.note(Topic::Samples,
                "The samples follow the sections' points to within " + rounded(greatest) + ".");
  }
  checkSwings(stack, across, report);
  for (std::size_t i = 0; i < stack.stepCount() && stack.hasLoops; ++i)
  {
    const std::size_t j = stack.after(i);
    if (crosses(stack.outlines[i], stack.outlines[j], samples[i], samples[j]))
    {
      report.warn(WarningKind::FoldedSurface, "The surface folds, because " + stack.describe(i) +
                                                  " and " + stack.describe(j) +
                                                  " cross each other. Remove one of them.");
    }
  }
}

void checkOpenings(const Stack& stack, bool isCapped, Report& report)
{
  // The ends of a loop whose first point is not repeated lie about one step apart. Those of
  // an airfoil lie close together however densely it is sampled.
  const auto looksClosed = [](const Outline& outline)
  {
    double longest = 0.03 * outline.radius;
    for (std::size_t i = 1; i < outline.points.size(); ++i)
    {
      longest = std::max(longest, norm(outline.points[i] - outline.points[i - 1]));
    }
    return norm(outline.points.back() - outline.points.front()) <=
           std::min(1.5 * longest, outline.radius);
  };
  if (!stack.hasLoops &&
      (isCapped || std::all_of(stack.outlines.begin(), stack.outlines.end(), looksClosed)))
  {
    report.warn(WarningKind::OpenSurface,
                marked(isCapped ? "The sections are open, so {Capping} cannot close the surface."
                                : "The sections are open, so the surface has a slit.") +
                    " To close a section, repeat its first point at its end, or first apply Spline "
                    "Curve and set its " +
                    marked("{Closure=Closed}."));
  }
}

} // namespace spline::engine
