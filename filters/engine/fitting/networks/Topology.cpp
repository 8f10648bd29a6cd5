#include "Topology.h"

#include <tuple>

namespace spline::engine::networks
{
namespace
{

bool isLess(const Vec3& a, const Vec3& b)
{
  return std::tie(a.x, a.y, a.z) < std::tie(b.x, b.y, b.z);
}

/// The order of precedence. A path with more points comes first, because its fit is better
/// determined. Ties are broken by the coordinates.
bool precedes(const PathState* a, const PathState* b)
{
  const Span<const Vec3> first = a->knots.points();
  const Span<const Vec3> second = b->knots.points();
  return first.size() != second.size()
             ? first.size() > second.size()
             : std::lexicographical_compare(first.begin(), first.end(), second.begin(),
                                            second.end(), isLess);
}

/// The number of steps round a knot that are examined: enough for a grid's few step sizes to
/// repeat.
constexpr Index gridWindow = 16;
/// Two step sizes are equal if they differ by at most this fraction of the step, which allows for
/// coordinates that were rounded when they were stored.
constexpr double gridTolerance = 1e-3;
/// A path is on a grid if more than one step in this many repeats the sizes of other steps.
/// Measured coordinates that are not on a grid almost never repeat.
constexpr Index stepsPerRepeatedStep = 3;

/// Returns whether the path seems to lie on a pixel grid near a knot: its steps repeat a few sizes
/// along each axis, but are not all alike, as those of an evenly sampled straight line are.
bool isOnGrid(const NetworkPath& member, Index knot)
{
  const Index first =
      std::max<Index>(std::min(knot - gridWindow / 2, member.last() - gridWindow), 0);
  const Index last = std::min(first + gridWindow, member.last());
  const auto sizesOf = [&](Index i)
  {
    const Vec3 step = member.point(i + 1) - member.point(i);
    return greater(step, -step);
  };
  Index repeated = 0;
  bool varies = false;
  for (Index i = first; i < last; ++i)
  {
    Vec3 nearest{HUGE_VAL, HUGE_VAL, HUGE_VAL};
    const double rounding = gridTolerance * maxAbs(sizesOf(i));
    for (Index j = first; j < last; ++j)
    {
      const Vec3 difference = sizesOf(j) - sizesOf(i);
      nearest = j != i ? lesser(nearest, greater(difference, -difference)) : nearest;
      varies = varies || maxAbs(difference) > rounding;
    }
    repeated += maxAbs(nearest) <= rounding ? 1 : 0;
  }
  return varies && stepsPerRepeatedStep * repeated > last - first;
}

/// Returns the longest run of steps that starts at `own`, and that the member of `other` also has,
/// in either direction.
SharedStretch stretchAlong(const std::vector<NetworkPath>& members, const KnotRef& own,
                           const KnotRef& other)
{
  const NetworkPath& follower = members[own.member];
  const NetworkPath& leader = members[other.member];
  SharedStretch best{own.knot, 0, other, 1};
  for (const int direction : {1, -1})
  {
    const Index start = direction < 0 && other.knot == 0 && leader.path->knots.closed()
                            ? leader.last()
                            : other.knot;
    const Index maxSegments =
        std::min(follower.last() - own.knot, direction > 0 ? leader.last() - start : start);
    Index count = 0;
    while (count < maxSegments &&
           follower.point(own.knot + count + 1) == leader.point(start + direction * (count + 1)))
    {
      ++count;
    }
    best = count > best.count ? SharedStretch{own.knot, count, {other.member, start}, direction}
                              : best;
  }
  return best;
}

/// Marks each end of the two members that is also an end of the stretch. Returns whether there is
/// such an end.
bool markSharedEnds(std::vector<NetworkPath>& members, Index follower, const SharedStretch& stretch)
{
  const KnotRef& source = stretch.source;
  bool any = false;
  for (const KnotRef& ref :
       {KnotRef{follower, stretch.knot}, KnotRef{follower, stretch.knot + stretch.count}, source,
        stretch.sourceEnd()})
  {
    if (NetworkPath& member = members[ref.member]; member.endsAt(ref.knot))
    {
      any = member.endIsShared[ref.knot == 0 ? 0 : 1] = true;
    }
  }
  return any;
}

/// At most this many earlier members are tried at a junction. The limit keeps the time linear where
/// thousands of paths start at one seed point.
constexpr std::size_t maxLeaders = 500;
/// Unrelated paths on a pixel grid often have a few steps in common, but seldom this many in a row.
constexpr Index minStepsBeyondChance = 8;

/// Finds the stretches that member `index` shares with earlier members.
void findStretches(Topology& topology, Index index, bool skipChanceCrossings)
{
  NetworkPath& member = topology.members[index];
  Index reached = 0;
  for (const auto& [knot, junction] : member.junctions)
  {
    const Span<const KnotRef> refs = topology.knotsAt(junction);
    for (std::size_t i = 0; knot >= reached && i < maxLeaders && refs[i].member < index; ++i)
    {
      const SharedStretch stretch = stretchAlong(topology.members, {index, knot}, refs[i]);
      if (stretch.count > 0 &&
          (markSharedEnds(topology.members, index, stretch) || !skipChanceCrossings ||
           stretch.count >= minStepsBeyondChance || !isOnGrid(member, knot)))
      {
        member.stretches.push_back(stretch);
        reached = knot + stretch.count;
      }
    }
  }
}

/// Removes the junctions at which member `index` needs no correction: those on a stretch that it
/// copies, those that it passes through as the first member, and chance crossings on a grid.
void dropRedundantJunctions(Topology& topology, Index index, const std::vector<bool>& hasEnd,
                            bool skipChanceCrossings)
{
  NetworkPath& member = topology.members[index];
  auto stretch = member.stretches.begin();
  const auto isRedundant = [&](const std::pair<Index, Index>& contact)
  {
    const auto [knot, junction] = contact;
    while (stretch != member.stretches.end() && stretch->knot + stretch->count < knot)
    {
      ++stretch;
    }
    const bool leads = topology.knotsAt(junction).front().member == index;
    return (stretch != member.stretches.end() && stretch->knot <= knot) ||
           (leads && !member.endsAt(knot)) ||
           (skipChanceCrossings && !hasEnd[junction] && isOnGrid(member, knot));
  };
  std::vector<std::pair<Index, Index>> kept;
  std::remove_copy_if(member.junctions.begin(), member.junctions.end(), std::back_inserter(kept),
                      isRedundant);
  member.junctions = std::move(kept);
}

} // namespace

Topology::Topology(std::vector<PathState*> paths, const SharedPoints& sharedPoints,
                   bool skipChanceCrossings)
{
  std::stable_sort(paths.begin(), paths.end(), precedes);
  std::vector<std::pair<Vec3, KnotRef>> touches;
  for (PathState* path : paths)
  {
    const auto index = static_cast<Index>(members.size());
    const NetworkPath& member = members.emplace_back(NetworkPath{path});
    for (Index knot = 0; knot <= member.last() - (path->knots.closed() ? 1 : 0); ++knot)
    {
      if (sharedPoints.isShared(hashOf(member.point(knot))))
      {
        touches.push_back({member.point(knot), {index, knot}});
      }
    }
  }
  std::stable_sort(touches.begin(), touches.end(),
                   [](const auto& a, const auto& b) { return isLess(a.first, b.first); });
  std::vector<bool> hasEnd;
  for (auto first = touches.begin(); first != touches.end();)
  {
    const auto last = std::find_if(first, touches.end(),
                                   [&](const auto& touch) { return touch.first != first->first; });
    if (first->second.member != last[-1].second.member)
    {
      hasEnd.push_back(false);
      for (auto touch = first; touch != last; ++touch)
      {
        const auto [member, knot] = junctionKnots.emplace_back(touch->second);
        members[member].junctions.emplace_back(knot, junctionCount());
        hasEnd.back() = hasEnd.back() || members[member].endsAt(knot);
      }
      starts.push_back(junctionKnots.size());
    }
    first = last;
  }
  for (Index index = 0; index < static_cast<Index>(members.size()); ++index)
  {
    std::sort(members[index].junctions.begin(), members[index].junctions.end());
    findStretches(*this, index, skipChanceCrossings);
    dropRedundantJunctions(*this, index, hasEnd, skipChanceCrossings);
  }
}

} // namespace spline::engine::networks
