#include "SectionReport.h"

#include "engine/support/reporting/Wording.h"

namespace spline::engine
{
namespace
{

/// A plane that is tilted by 15 degrees makes a pipe's area 3.5% too large.
constexpr double tiltCosine = 0.966;

/// Returns whether the plane is far from square to the curve's course over the section's width.
bool isTilted(const Section& section, double diameter)
{
  const Spline& line = section.curve->spline;
  const double reach = std::min({diameter / 2, section.length, line.length() - section.length});
  const Vec3 course =
      stationAt(line, section.length + reach).point - stationAt(line, section.length - reach).point;
  return reach > 0 &&
         dot(course, stationAt(line, section.length).frame.tangent) < tiltCosine * norm(course);
}

} // namespace

void reportOnSections(const std::vector<Section>& sections, bool isWall, Report& report)
{
  // Returns how many sections pass a test, with the place of the first, or nothing if none does.
  const auto those = [&](const auto& test) -> std::optional<std::pair<std::string, std::string>>
  {
    const auto first = std::find_if(sections.begin(), sections.end(), test);
    if (first == sections.end())
    {
      return std::nullopt;
    }
    return std::pair(std::to_string(std::count_if(first, sections.end(), test)) + " of " +
                         counted(sections.size(), "section"),
                     "The first is section " + std::to_string(first - sections.begin()) +
                         ", at the length " + rounded(first->length, 4) + " of curve " +
                         std::to_string(first->curve->id));
  };
  const auto diameterOf = [](const Section& section)
  { return section.row.find("EquivalentDiameter")->numberAt(0); };
  const auto isFaulty = [](const Section& section) { return section.piece.fault != Fault::None; };
  if (const auto found = those(isFaulty))
  {
    const Fault fault = std::find_if(sections.begin(), sections.end(), isFaulty)->piece.fault;
    report.warn(WarningKind::EmptySections,
                "The row is NaN for " + found->first + ". " + found->second + ", where " +
                    (fault == Fault::Outside ? "the curve is outside the data."
                     : fault == Fault::Overlap
                         ? "parts of the input overlap. Keep one of them with Extract Block."
                         : "no closed wall surrounds the curve. It is outside the wall there, or "
                           "the cut runs into a hole or an open end."));
  }
  if (const auto found = those([&](const Section& section)
                               { return section.piece.crosswiseLength > diameterOf(section) / 4; }))
  {
    report.warn(WarningKind::SectionsAtEnds,
                "The plane runs out through an end or a step of the input in " + found->first +
                    ", which may be incomplete. " + found->second +
                    ". Keep the sections farther from the ends, or trim the curve.");
  }
  const auto isSlanted = [&](const Section& section)
  { return !isFaulty(section) && isTilted(section, diameterOf(section)); };
  if (const auto found = those(isSlanted))
  {
    const double diameter = diameterOf(*std::find_if(sections.begin(), sections.end(), isSlanted));
    report.warn(WarningKind::TiltedSections,
                "The curve wiggles or turns sharply within " + found->first +
                    ", which are slanted and too large. " + found->second +
                    marked(". Smooth the curve first, with a {CutoffLength} of about ") +
                    rounded(2 * diameter) + ".");
  }
  const auto rings = those([](const Section& section) { return section.piece.surroundsCurve; });
  const auto gaps = those([](const Section& section) { return section.piece.hasNeighbour; });
  report.note(
      Topic::Sizes,
      "Cut " + counted(sections.size(), "section") +
          (isWall ? " from a wall." : " from a volume.") +
          (rings ? " In " + rings->first +
                       " the curve lies in a hole, and the ring round it is measured."
                 : "") +
          (gaps ? " In " + gaps->first + " a part beyond a very thin gap is left out." : ""));
}

} // namespace spline::engine
