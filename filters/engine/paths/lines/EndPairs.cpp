#include "EndPairs.h"

#include "SharedPoints.h"

namespace spline::engine
{
namespace
{

/// Pairs two ends if they are the only ends with their point id, as nearly all ends in a mesh are.
/// This needs no sorting. The result is empty if no line may be joined.
EndPairs pairByPointId(const PathSet& lines, JoinMode mode)
{
  constexpr Id crowded = -2;
  EndPairs partners;
  // For each point: 1 + the first end seen there, or 0 if there is none yet, or `crowded` once the
  // ends there cannot be paired by id.
  List<Id> firsts;
  for (Id end = 0; end < 2 * static_cast<Id>(lines.size()); ++end)
  {
    if (!mayJoin(lines.idsOf(end / 2), mode))
    {
      continue;
    }
    if (partners.empty())
    {
      partners.assign(2 * lines.size(), unpaired);
      firsts.resize(lines.points.tuples);
    }
    const Id id = pointAt(lines, end);
    if (static_cast<std::size_t>(id) >= firsts.size())
    {
      lines.point(id); // throws
    }
    const Id first = firsts[id] - 1;
    if (first == -1)
    {
      firsts[id] = end + 1;
    }
    else if (first >= 0 && partners[first] == unpaired && first != otherEnd(end))
    {
      partners[first] = end;
      partners[end] = first;
    }
    else if (first >= 0)
    {
      const Id second = std::exchange(partners[first], unpaired);
      partners[second >= 0 ? second : first] = unpaired;
      firsts[id] = crowded;
    }
  }
  return partners;
}

/// Returns the ends that must be matched by position: those with no partner yet, and the pairs at
/// the same position as such an end. Those pairs are dissolved, and so are pairs at a position that
/// is not finite.
std::vector<LineEnd> unsettledEnds(const PathSet& lines, JoinMode mode, EndPairs& partners,
                                   const Execution& execution)
{
  std::vector<LineEnd> ends;
  for (Id end = 0; end < static_cast<Id>(partners.size()); ++end)
  {
    if (partners[end] == unpaired && mayJoin(lines.idsOf(end / 2), mode))
    {
      addEnd(lines, end, 0, ends);
    }
  }
  // The hash table is oversized, so that most lookups stop at an empty slot straight away.
  SharedPoints positions(std::min(ends.size() + 10'000, 8 * ends.size()));
  for (const LineEnd& end : ends)
  {
    positions.add(hashOf(end.position), 0);
  }
  constexpr std::size_t block = 32 * segmentsPerBlock;
  std::vector<std::vector<Id>> toRecheck(partners.size() / block + 1);
  forEachBlock(
      execution.executor(), partners.size(), block,
      [&](std::size_t first, std::size_t last)
      {
        for (auto end = static_cast<Id>(first); end < static_cast<Id>(last); ++end)
        {
          const Vec3 point = partners[end] > end ? lines.point(pointAt(lines, end)) : Vec3{};
          if (partners[end] > end &&
              (!std::isfinite(sweepKey(point)) || positions.contains(hashOf(point))))
          {
            toRecheck[first / block].insert(toRecheck[first / block].end(), {end, partners[end]});
          }
        }
      });
  for (const std::vector<Id>& some : toRecheck)
  {
    for (const Id end : some)
    {
      partners[end] = unpaired;
      addEnd(lines, end, 0, ends);
    }
  }
  return ends;
}

} // namespace

EndPairs pairEnds(const PathSet& lines, JoinMode mode, const Execution& execution)
{
  EndPairs partners = pairByPointId(lines, mode);
  const std::vector<LineEnd> ends = unsettledEnds(lines, mode, partners, execution);
  const std::vector<Id> matches = matchEnds(ends, execution);
  for (std::size_t i = 0; i < ends.size(); ++i)
  {
    partners[ends[i].index] = matches[i] < 0 ? matches[i] : ends[matches[i]].index;
  }
  return partners;
}

} // namespace spline::engine
