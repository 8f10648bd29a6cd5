#include "Chains.h"

#include "Streamlines.h"
#include "engine/values/columns/NumericColumn.h"

namespace spline::engine
{
namespace
{

/// A chain runs against a line if it enters through the line's last point, whose end is odd.
bool isReversed(Id entry)
{
  return entry % 2 == 1;
}

double keyAt(const PathSet& lines, Id end)
{
  return sweepKey(lines.point(pointAt(lines, end)));
}

/// Returns whether a chain should be reversed. The parameter array decides first, then the
/// direction of most steps, and a tie is broken by the coordinates.
bool runsBackwards(const PathSet& lines, const std::vector<Id>& entries, bool loop,
                   const NumericColumn& parameter)
{
  double growth = 0;
  double agreement = 0;
  for (const Id entry : entries)
  {
    if (parameter)
    {
      const auto from = parameter.exact(pointAt(lines, entry));
      const auto to = parameter.exact(pointAt(lines, otherEnd(entry)));
      growth += (from < to ? 1 : 0) - (to < from ? 1 : 0);
    }
    agreement +=
        (isReversed(entry) ? -1.0 : 1.0) * static_cast<double>(lines.idsOf(entry / 2).size() - 1);
  }
  if (growth != 0 || agreement != 0)
  {
    return (growth != 0 ? growth : agreement) < 0;
  }
  if (!loop)
  {
    return keyAt(lines, otherEnd(entries.back())) < keyAt(lines, entries.front());
  }
  const Span<const Id> first = lines.idsOf(entries.front() / 2);
  const Span<const Id> last = lines.idsOf(entries.back() / 2);
  return sweepKey(lines.point(last[isReversed(entries.back()) ? 1 : last.size() - 2])) <
         sweepKey(lines.point(first[isReversed(entries.front()) ? first.size() - 2 : 1]));
}

void reverseChain(std::vector<Id>& entries)
{
  std::reverse(entries.begin(), entries.end());
  std::transform(entries.begin(), entries.end(), entries.begin(), otherEnd);
}

/// Returns whether a chain is a streamline that runs against the flow.
bool runsUpstream(const PathSet& lines, const std::vector<Id>& entries, const Array& time)
{
  const auto any = [&](int direction)
  {
    return std::any_of(entries.begin(), entries.end(),
                       [&](Id entry) { return flowDirection(lines, time, entry) == direction; });
  };
  return any(-1) && !any(1);
}

/// Sets a chain's direction, and starts a loop at the line end with the lowest parameter or,
/// without a parameter array, the lowest sweepKey().
void orient(const PathSet& lines, std::vector<Id>& entries, bool loop,
            const NumericColumn& parameter)
{
  const auto startLoop = [&](const auto& keyOf)
  {
    const auto start = std::min_element(entries.begin(), entries.end(),
                                        [&](Id a, Id b) { return keyOf(a) < keyOf(b); });
    std::rotate(entries.begin(), start, entries.end());
  };
  if (loop)
  {
    startLoop([&](Id entry) { return keyAt(lines, entry); });
  }
  if (runsBackwards(lines, entries, loop, parameter))
  {
    reverseChain(entries);
  }
  if (loop && parameter)
  {
    startLoop([&](Id entry) { return parameter.exact(pointAt(lines, entry)); });
  }
}

/// Adds a chain as one path. Where two lines meet, the path has the point of the first, and the
/// step that leaves that point has the cell of the second.
void addChain(const PathSet& lines, const std::vector<Id>& entries, PathList& chains)
{
  const bool hasCellArrays = !lines.cellData.arrays().empty();
  for (const Id entry : entries)
  {
    const Span<const Id> ids = lines.idsOf(entry / 2);
    for (std::size_t i = chains.pending() > 0 ? 1 : 0; i < ids.size(); ++i)
    {
      chains.add(ids[isReversed(entry) ? ids.size() - 1 - i : i]);
    }
    // The last line also supplies the cell of the path's last point, which no step leaves.
    const std::size_t steps = ids.size() - (entry == entries.back() ? 0 : 1);
    for (std::size_t i = 0; hasCellArrays && i < steps; ++i)
    {
      chains.addStepCell(lines.cellOf(entry / 2));
    }
  }
  chains.finish(lines.cellOf(entries.front() / 2));
}

} // namespace

void forEachChain(const EndPairs& partners,
                  const std::function<void(std::vector<Id>& entries, bool loop)>& visit)
{
  std::vector<bool> done(partners.size() / 2, false);
  std::vector<Id> entries;
  for (Id origin = 0; origin < static_cast<Id>(partners.size()); origin += 2)
  {
    if (done[origin / 2] || partners[origin] == redundant)
    {
      continue;
    }
    Id start = origin;
    while (partners[start] >= 0 && otherEnd(partners[start]) != origin)
    {
      start = otherEnd(partners[start]);
    }
    entries.clear();
    for (Id entry = start; entry >= 0 && !done[entry / 2]; entry = partners[otherEnd(entry)])
    {
      done[entry / 2] = true;
      entries.push_back(entry);
    }
    visit(entries, partners[start] >= 0);
  }
}

void joinChains(PathSet& lines, EndPairs partners, JoinMode mode, const CurveSettings& settings)
{
  const Array* time = findIntegrationTime(lines.pointData);
  const bool joinsStreamlines = time != nullptr && mode == JoinMode::TouchingEnds;
  if (joinsStreamlines)
  {
    separateOpposedStreamlines(lines, *time, partners);
  }
  const bool anyPair =
      std::any_of(partners.begin(), partners.end(), [](Id partner) { return partner != unpaired; });
  if (partners.empty() || (!anyPair && !joinsStreamlines))
  {
    return;
  }
  const NumericColumn parameter =
      settings.parameterArray.empty()
          ? NumericColumn()
          : scalarColumn(lines.array("ParameterArray", settings.parameterArray), "ParameterArray",
                         settings.dateOrder);
  PathList chains;
  chains.reserve(lines.ids.size());
  forEachChain(partners,
               [&](std::vector<Id>& entries, bool loop)
               {
                 if (entries.size() > 1)
                 {
                   orient(lines, entries, loop, parameter);
                 }
                 // By default, lines keep their direction if they all have the same one.
                 const bool hasNoOwnDirection =
                     joinsStreamlines || std::any_of(entries.begin(), entries.end(), isReversed);
                 if (time != nullptr && hasNoOwnDirection && (!parameter || entries.size() == 1) &&
                     runsUpstream(lines, entries, *time))
                 {
                   reverseChain(entries);
                 }
                 addChain(lines, entries, chains);
               });
  const std::size_t lineCount = lines.size();
  chains.replacePathsOf(lines);
  lines.joints = lineCount - lines.size();
  lines.joined = anyPair;
}

} // namespace spline::engine
