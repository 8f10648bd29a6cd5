// A network is fitted in two passes. First each stroke is fitted as if nothing touched it. Then the
// members are connected in order of precedence: each copies its shared stretches from earlier
// members, and its curve is corrected beside those stretches and at its junctions. Topology.h and
// Strokes.h define these terms.
#include "Network.h"

#include "Averaging.h"
#include "Blending.h"
#include "Splicing.h"
#include "Strokes.h"
#include "engine/support/execution/Schedule.h"

#include <spline/ControlPolygon.h>
#include <spline/Overshoot.h>

#include <map>

namespace spline::engine
{
namespace
{

using namespace networks;
using Paths = std::vector<std::unique_ptr<PathState>>;

/// Points are hashed in batches of this many, so that their table slots are prefetched together
/// before any is used.
constexpr std::size_t prefetchBatch = 64;

SharedPoints findSharedPoints(const PathSet& paths)
{
  SharedPoints sharedPoints(paths.ids.size());
  for (std::size_t path = 0; path < paths.size(); ++path)
  {
    const Span<const Id> ids = paths.idsOf(path);
    for (std::size_t i = 0; i < ids.size();)
    {
      std::uint64_t hashes[prefetchBatch];
      std::size_t count = 0;
      for (; count < std::size(hashes) && i < ids.size(); ++i)
      {
        if (const Vec3 point = paths.point(ids[i]); isFinite(point))
        {
          sharedPoints.prefetch(hashes[count++] = hashOf(point));
        }
      }
      std::for_each(hashes, hashes + count,
                    [&](std::uint64_t hash) { sharedPoints.add(hash, path); });
    }
  }
  return sharedPoints;
}

/// Loads the paths that have a shared point and at least two knots.
Paths loadTouching(const PathSource& source, const SharedPoints& sharedPoints,
                   const Execution& execution)
{
  const PathSet& all = source.paths();
  Paths paths(all.size());
  execution.forEach(
      paths.size(),
      [&](std::size_t index)
      {
        const Span<const Id> ids = all.idsOf(index);
        if (std::any_of(ids.begin(), ids.end(),
                        [&](Id id) { return sharedPoints.isShared(hashOf(all.point(id))); }))
        {
          paths[index] = std::make_unique<PathState>();
          source.withErrorLocation(index, [&] { source.load(index, *paths[index], {}); });
        }
      });
  paths.erase(std::remove_if(paths.begin(), paths.end(),
                             [](const auto& path) { return !path || path->knots.size() < 2; }),
              paths.end());
  return paths;
}

void fitStrokes(Topology& topology, const PathSource& source, const Pool* pool,
                Execution& execution)
{
  const std::vector<Stroke> strokes = findStrokes(topology);
  const auto weightOf = [&](std::size_t stroke)
  {
    std::size_t knots = 0;
    for (const KnotRef& entry : strokes[stroke].entries)
    {
      knots += topology.members[entry.member].path->knots.size();
    }
    return knots;
  };
  const auto fitSome = [&](std::size_t first, std::size_t last, const Executor& executor)
  {
    Fitter fitter;
    for (std::size_t i = first; i < last; ++i)
    {
      source.withErrorLocation(
          topology.members[strokes[i].entries.front().member].path->index,
          [&] { fitStroke(strokes[i], topology.members, source, pool, fitter, executor); });
    }
  };
  Schedule(strokes.size(), weightOf, execution.threadCount())
      .run(
          execution, 0, [&](std::size_t first, std::size_t last) { fitSome(first, last, {}); },
          [&](std::size_t stroke, double own)
          {
            fitSome(stroke, stroke + 1, execution.executor());
            execution.advance(own);
          });
}

Vec3 fittedPosition(const KnotRef& ref, const std::vector<NetworkPath>& members)
{
  return positionAtKnot(members[ref.member].path->fit, ref.knot);
}

/// An end's weight is its path's number of steps, up to this many. Points farther along do little
/// to fix the end.
constexpr Index maxEndWeight = 20;

/// Estimates the true position of a junction from the fitted curves. The first curve that passes
/// through the junction decides, because it has points on both sides. If all the curves end there,
/// the estimate is the weighted mean of their ends.
Vec3 estimateJunction(Span<const KnotRef> refs, const std::vector<NetworkPath>& members)
{
  const Vec3 first = fittedPosition(refs.front(), members);
  Vec3 shift{};
  double total = 0;
  for (const KnotRef& ref : refs)
  {
    if (members[ref.member].passesThrough(ref.knot))
    {
      return fittedPosition(ref, members);
    }
    const auto weight =
        static_cast<double>(std::min<Index>(members[ref.member].last(), maxEndWeight));
    shift += weight * (fittedPosition(ref, members) - first);
    total += weight;
  }
  return first + shift / total;
}

/// Returns the junction's estimated position, or the nearest position to it that the member with
/// the smallest maxDisplacement can reach.
Vec3 limitedJunction(Span<const KnotRef> refs, const std::vector<NetworkPath>& members)
{
  const KnotRef& finest = *std::min_element(
      refs.begin(), refs.end(),
      [&](const KnotRef& a, const KnotRef& b)
      { return members[a.member].maxDisplacement < members[b.member].maxDisplacement; });
  const Vec3 estimate = estimateJunction(refs, members);
  const Vec3 shift = estimate - fittedPosition(finest, members);
  const double maxDisplacement = members[finest.member].maxDisplacement;
  return norm(shift) > maxDisplacement
             ? fittedPosition(finest, members) + maxDisplacement * unit(shift)
             : estimate;
}

/// A curve may be moved by this multiple of its noise, since its points could be that far off
/// anyway.
constexpr double displacementInSigmas = 3;
/// It may also be moved by this fraction of its mean step, so that a curve with no noise can yield
/// a little without a visible spike.
constexpr double displacementInSteps = 0.25;

/// Sets each member's maxDisplacement. Smoothing may move a coarse outline far from a point that it
/// shares with a fine outline, and the fine one would need a spike to follow. The junction's first
/// member is then corrected too, despite its precedence.
void protectFineMembers(Topology& topology)
{
  std::vector<NetworkPath>& members = topology.members;
  for (NetworkPath& member : members)
  {
    double length = 0;
    for (const Segment& segment : member.path->fit.curve.segments())
    {
      length += norm(segment.offset(1));
    }
    member.maxDisplacement = displacementInSigmas * member.path->fit.noise +
                             displacementInSteps * length / static_cast<double>(member.last());
  }
  // The points of a shared stretch are in no member's list, and need no protection.
  for (Index index = 0; index < static_cast<Index>(members.size()); ++index)
  {
    for (const auto& [knot, junction] : members[index].junctions)
    {
      const Span<const KnotRef> refs = topology.knotsAt(junction);
      if (refs.front().member < index &&
          limitedJunction(refs, members) != estimateJunction(refs, members))
      {
        members[refs.front().member].junctions.emplace_back(refs.front().knot, junction);
      }
    }
  }
}

/// The position that a member's curve must have at a knot.
struct Anchor
{
  Vec3 position;
  /// For the step before the knot and the step after it: whether it is part of a shared stretch,
  /// and so must not change.
  std::array<bool, 2> shared{};
};
using Anchors = std::map<Index, Anchor>;

/// Two consecutive stretches may come from curves that disagree about the point between them, as
/// when one path passes that point twice. The second stretch is then made to start a step later,
/// which leaves one segment to connect them.
void separateStretches(NetworkPath& member, const std::vector<NetworkPath>& members)
{
  std::vector<SharedStretch>& stretches = member.stretches;
  for (std::size_t i = 0; i < stretches.size(); ++i)
  {
    const SharedStretch& before = stretches[i > 0 ? i - 1 : stretches.size() - 1];
    SharedStretch& after = stretches[i];
    const Index seam = i == 0 && member.path->knots.closed() ? member.last() : 0;
    if (before.knot + before.count == after.knot + seam &&
        fittedPosition(before.sourceEnd(), members) != fittedPosition(after.source, members))
    {
      after = {after.knot + 1,
               after.count - 1,
               {after.source.member, after.source.knot + after.direction},
               after.direction};
    }
  }
  stretches.erase(std::remove_if(stretches.begin(), stretches.end(),
                                 [](const SharedStretch& stretch) { return stretch.count == 0; }),
                  stretches.end());
}

/// Returns the anchors of member `index`: its junctions, and both ends of each shared stretch.
Anchors anchorsOf(const Topology& topology, Index index)
{
  const std::vector<NetworkPath>& members = topology.members;
  const NetworkPath& member = members[index];
  Anchors anchors;
  for (const auto& [knot, junction] : member.junctions)
  {
    const Span<const KnotRef> refs = topology.knotsAt(junction);
    anchors[knot].position = refs.front().member < index ? fittedPosition(refs.front(), members)
                                                         : limitedJunction(refs, members);
  }
  for (const SharedStretch& stretch : member.stretches)
  {
    Anchor& start = anchors[stretch.knot];
    start = {fittedPosition(stretch.source, members), {start.shared[0], true}};
    anchors[stretch.knot + stretch.count] = {fittedPosition(stretch.sourceEnd(), members),
                                             {true, false}};
  }
  if (member.path->knots.closed() && (anchors.count(0) > 0 || anchors.count(member.last()) > 0))
  {
    const Anchor start = anchors.count(0) > 0 ? anchors[0] : anchors[member.last()];
    const Anchor end = anchors.count(member.last()) > 0 ? anchors[member.last()] : start;
    anchors[0] = anchors[member.last()] = {end.shared[0] ? end.position : start.position,
                                           {end.shared[0], start.shared[1]}};
  }
  return anchors;
}

void copySharedStretches(const Topology& topology, const NetworkPath& member,
                         const FitOptions& options)
{
  if (member.stretches.empty())
  {
    return;
  }
  Fit& fit = member.path->fit;
  std::vector<double> widths(fit.curve.segmentCount());
  for (std::size_t i = 0; i < widths.size(); ++i)
  {
    widths[i] = fit.curve.width(i);
  }
  for (const SharedStretch& stretch : member.stretches)
  {
    splice(topology.members[stretch.source.member].path->fit, stretch, fit, widths);
  }
  setWidths(*member.path, widths, options);
}

/// Returns the correction for the unshared `side` of an anchor, where the member's own fit had
/// `position`. The slope is matched to a shared stretch on the other side. Otherwise it is kept if
/// the curve passes through or has a given tangent. At a corner or a plain end it is free.
Correction correctionAt(const NetworkPath& member, Anchors::const_iterator anchor, int side,
                        const Vec3& position, Index maxSegments)
{
  const Index knot = anchor->first;
  const Fit& fit = member.path->fit;
  const Index at = breakOf(fit, knot);
  const Index last = breakOf(fit, member.last());
  Correction correction{at, side, anchor->second.position - position, std::nullopt, maxSegments};
  if (containsSorted(fit.corners, at % last) && !member.endsAt(knot))
  {
    return correction;
  }
  if (anchor->second.shared[side > 0 ? 0 : 1])
  {
    const Vec3 before =
        fit.curve.derivative(Location{static_cast<std::size_t>((at + last - 1) % last), 1});
    const Vec3 after = fit.curve.derivative(Location{static_cast<std::size_t>(at % last), 0});
    correction.slopeChange = static_cast<double>(side) * (before - after);
  }
  else if (member.passesThrough(knot) || member.path->knots.tangent(knot) != Vec3{})
  {
    correction.slopeChange = Vec3{};
  }
  return correction;
}

/// Makes the curve of member `index` pass through its anchors. All earlier members must be final.
void connectMember(const Topology& topology, Index index, const FitOptions& options)
{
  const NetworkPath& member = topology.members[index];
  Fit& fit = member.path->fit;
  const Anchors anchors = anchorsOf(topology, index);
  std::vector<Vec3> positions;
  for (const auto& [knot, anchor] : anchors)
  {
    positions.push_back(positionAtKnot(fit, knot));
  }
  copySharedStretches(topology, member, options);
  auto position = positions.begin();
  for (auto anchor = anchors.begin(); anchor != anchors.end(); ++anchor, ++position)
  {
    const Index at = breakOf(fit, anchor->first);
    // On a loop, a correction may go on across the seam, up to the next anchor.
    const Index last = breakOf(fit, member.last());
    const bool wraps = fit.curve.closed() && anchors.count(0) == 0 && sharesFairly(options);
    const Index previous = anchor != anchors.begin() ? breakOf(fit, std::prev(anchor)->first)
                           : wraps                   ? breakOf(fit, anchors.rbegin()->first) - last
                                                     : 0;
    const Index next = std::next(anchor) != anchors.end() ? breakOf(fit, std::next(anchor)->first)
                       : wraps ? breakOf(fit, anchors.begin()->first) + last
                               : last;
    for (const auto& [side, maxSegments] : {std::pair(-1, at - previous), std::pair(1, next - at)})
    {
      if (maxSegments > 0 && !anchor->second.shared[side > 0 ? 1 : 0])
      {
        blendCorrection(correctionAt(member, anchor, side, *position, maxSegments), options,
                        *member.path);
      }
    }
  }
  if (!anchors.empty() && smoothsAutomatically(options))
  {
    // The corrections can overshoot on long steps, as the spline itself can. Limiting the overshoot
    // may alter the shared stretches, so they are copied again.
    limitOvershoot(fit.curve, options);
    copySharedStretches(topology, member, options);
  }
  if (fit.curve.closed())
  {
    fit.curve.setEndPoint(fit.curve.segments()[0].a);
  }
  for (const auto& [knot, anchor] : anchors)
  {
    setPositionAtBreak(fit.curve, breakOf(fit, knot), anchor.position);
  }
}

} // namespace

Paths fitNetwork(const PathSource& source, const CurveSettings& settings, const Pool* pool,
                 Execution& execution)
{
  const SharedPoints sharedPoints =
      source.paths().size() > 1 ? findSharedPoints(source.paths()) : SharedPoints(0);
  if (!sharedPoints.any())
  {
    return {};
  }
  Paths paths = loadTouching(source, sharedPoints, execution);
  std::vector<PathState*> loaded(paths.size());
  std::transform(paths.begin(), paths.end(), loaded.begin(),
                 [](const auto& path) { return path.get(); });
  Topology topology(std::move(loaded), sharedPoints, settings.junctions == Junctions::Automatic);
  fitStrokes(topology, source, pool, execution);
  if (sharesFairly(settings.fit) && settings.fit.parameterization != Parameterization::Array)
  {
    averageBeforeForks(topology, settings.fit);
  }
  if (smoothsAutomatically(settings.fit))
  {
    protectFineMembers(topology);
  }
  const auto wanted = static_cast<std::size_t>(settings.fit.numberOfControlPoints);
  for (Index index = 0; index < static_cast<Index>(topology.members.size()); ++index)
  {
    separateStretches(topology.members[index], topology.members);
    connectMember(topology, index, settings.fit);
    if (Fit& fit = topology.members[index].path->fit; !fit.joints.empty() && wanted > 0)
    {
      fit.countMissed = controlPolygonOf(fit).points.size() != wanted;
    }
  }
  return paths;
}

} // namespace spline::engine
