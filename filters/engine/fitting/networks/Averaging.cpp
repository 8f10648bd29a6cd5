#include "Averaging.h"

#include "Blending.h"
#include "Splicing.h"

#include <map>
#include <tuple>

namespace spline::engine::networks
{
namespace
{

/// One member's view of an end of a shared stretch, which lies on the side `inward` of the knot.
struct StretchEnd
{
  const NetworkPath& member;
  Index knot;
  int inward;

  Fit& fit() const { return member.path->fit; }
  Index breakAt(Index steps) const { return breakOf(fit(), knot + inward * steps); }
  double timeAt(Index steps) const { return fit().curve.breaks()[breakAt(steps)]; }
  /// Returns the location at a time within the stretch. At its end, that is on the inner segment.
  Location locate(double time) const
  {
    return time != timeAt(0) ? fit().curve.locate(time)
           : inward > 0      ? Location{static_cast<std::size_t>(breakAt(0)), 0}
                             : Location{static_cast<std::size_t>(breakAt(0) - 1), 1};
  }
};

/// Moves the curve of `source` by a share of its difference from that of `other`. The share fades
/// to nothing within `maxSteps` into the stretch, and beyond the stretch the change is blended out.
void moveTowards(const StretchEnd& source, const StretchEnd& other, Index maxSteps, double share,
                 const FitOptions& options)
{
  Fit& fit = source.fit();
  const double support =
      std::max(fairSupportOf(*source.member.path), fairSupportOf(*other.member.path));
  const auto isCorner = [&](Index steps)
  { return containsSorted(fit.corners, source.breakAt(steps)); };
  Index steps = 1;
  while (steps < maxSteps && !isCorner(steps) &&
         std::abs(source.timeAt(steps) - source.timeAt(0)) < support)
  {
    ++steps;
  }
  const double span = source.timeAt(steps) - source.timeAt(0);
  const double otherSpan = other.timeAt(steps) - other.timeAt(0);
  // Returns the change of position and of slope at a break.
  const auto changeAt = [&](Index i)
  {
    const double time = fit.curve.breaks()[i];
    const double x = (time - source.timeAt(0)) / span;
    const Location own = source.locate(time);
    const Location theirs = other.locate(other.timeAt(0) + x * otherSpan);
    const Curve& curve = other.fit().curve;
    const Vec3 shift = curve.value(theirs) - fit.curve.value(own);
    const Vec3 slope = (otherSpan / span) * curve.derivative(theirs) - fit.curve.derivative(own);
    const double fade = 1 - x * x * (3 - 2 * x);
    return std::pair((share * fade) * shift,
                     (share * fade) * slope + (share * 6 * x * (x - 1) / span) * shift);
  };
  const Index fork = source.breakAt(0);
  const Index first = std::min(fork, source.breakAt(steps));
  const Index last = std::max(fork, source.breakAt(steps));
  std::vector<std::pair<Vec3, Vec3>> changes;
  for (Index i = first; i <= last; ++i)
  {
    changes.push_back(changeAt(i));
  }
  for (Index i = first; i < last; ++i)
  {
    const auto& [start, leaving] = changes[i - first];
    const auto& [end, arriving] = changes[i - first + 1];
    const double width = fit.curve.width(i);
    add(fit.curve.editSegments()[i],
        Segment::hermite(start, end - start, width * leaving, width * arriving));
  }

  const auto& [shift, slope] = changes[fork - first];
  const auto count = static_cast<Index>(fit.curve.segmentCount());
  const Index room = fit.curve.closed()  ? count - (last - first)
                     : source.inward > 0 ? fork
                                         : count - fork;
  if (room > 0)
  {
    const bool isSharp = containsSorted(fit.corners, fork % count);
    blendCorrection(
        {fork, -source.inward, shift, isSharp ? std::nullopt : std::optional(slope), room}, options,
        *source.member.path);
  }
  fit.curve.setEndPoint(fit.curve.closed() ? fit.curve.segments()[0].a
                        : fork == count    ? fit.curve.endPoint() + shift
                                           : fit.curve.endPoint());
}

/// Returns whether both members go on beyond the stretch, in different ways. A stretch also ends at
/// the seam of a loop.
bool partsAt(const StretchEnd& own, const StretchEnd& source)
{
  const auto beyond = [](const StretchEnd& end)
  {
    const Index last = end.member.last();
    const Index knot = end.knot - end.inward;
    return end.member.point(knot < 0 ? last - 1 : knot > last ? 1 : knot);
  };
  return !own.member.endsAt(own.knot) && !source.member.endsAt(source.knot) &&
         beyond(own) != beyond(source);
}

} // namespace

void averageBeforeForks(Topology& topology, const FitOptions& options)
{
  const std::vector<NetworkPath>& members = topology.members;
  // The number of members that have parted from each knot of a source so far.
  std::map<std::tuple<Index, Index, int>, int> partings;
  // A source must be moved before it is itself compared with an earlier member.
  for (auto member = members.rbegin(); member != members.rend(); ++member)
  {
    for (const SharedStretch& stretch : member->stretches)
    {
      for (const int inward : {1, -1})
      {
        const KnotRef from = inward > 0 ? stretch.source : stretch.sourceEnd();
        const StretchEnd own{*member, stretch.knot + (inward > 0 ? 0 : stretch.count), inward};
        const StretchEnd source{members[from.member], from.knot, inward * stretch.direction};
        if (partsAt(own, source))
        {
          const int others = ++partings[{from.member, from.knot, source.inward}];
          moveTowards(source, own, stretch.count, 1.0 / (others + 1), options);
        }
      }
    }
  }
}

} // namespace spline::engine::networks
