#pragma once

#include "engine/fitting/loading/PathSource.h"
#include "engine/paths/lines/SharedPoints.h"

#include <array>

// Finds where the paths of a network touch. Each such path is a member of the network. A junction
// is a point that two or more members have exactly in common, and a shared stretch is a run of
// consecutive steps that two members have in common. Members are numbered by precedence: where
// curves disagree, a later member is adjusted to an earlier one.
namespace spline::engine::networks
{

using Index = std::ptrdiff_t;

/// Refers to one knot of one member, by their indices.
struct KnotRef
{
  Index member;
  Index knot;
};

/// A run of `count` steps of a member, starting at `knot`, that an earlier member also has. In the
/// earlier member the run starts at `source`, and goes forwards if `direction` is 1 or backwards if
/// it is -1.
struct SharedStretch
{
  Index knot;
  Index count;
  KnotRef source;
  int direction;

  KnotRef sourceEnd() const { return {source.member, source.knot + direction * count}; }
};

/// One path of a network, with its connections to the others.
struct NetworkPath
{
  PathState* path;
  /// The pairs (knot, junction) at which the curve must be moved to meet others.
  std::vector<std::pair<Index, Index>> junctions{};
  /// The stretches that this member copies from earlier members, in the order of its knots.
  std::vector<SharedStretch> stretches{};
  /// For the start and for the end of the path: whether it lies on a shared stretch.
  std::array<bool, 2> endIsShared{};
  /// For the start and for the end of the path: the end of the member that continues it, if any.
  /// findStrokes() sets these.
  std::array<std::optional<KnotRef>, 2> continuations{};

  /// How far the curve may be moved at a junction without spoiling its shape.
  double maxDisplacement = HUGE_VAL;

  Index last() const { return static_cast<Index>(path->knots.size()) - 1; }
  const Vec3& point(Index knot) const { return path->knots.points()[knot]; }
  bool endsAt(Index knot) const { return !path->knots.closed() && (knot == 0 || knot == last()); }
  /// Returns whether the curve goes on to both sides of a knot, by itself or through a member that
  /// continues it.
  bool passesThrough(Index knot) const { return !endsAt(knot) || continuations[knot == 0 ? 0 : 1]; }
};

/// The members of a network, with their junctions and shared stretches.
struct Topology
{
  /// The paths must be loaded, and need not be fitted. The members' numbering depends only on their
  /// points, and not on the order of `paths`. With `skipChanceCrossings`, paths on a pixel grid are
  /// not joined where they may cross or overlap by chance.
  Topology(std::vector<PathState*> paths, const SharedPoints& sharedPoints,
           bool skipChanceCrossings);

  std::size_t junctionCount() const { return starts.size() - 1; }
  /// Returns the knots that lie at a junction, in the order of their members.
  Span<const KnotRef> knotsAt(Index junction) const
  {
    return {junctionKnots.data() + starts[junction], starts[junction + 1] - starts[junction]};
  }

  std::vector<NetworkPath> members;
  /// The knots of all junctions. Those of junction i begin at starts[i].
  std::vector<KnotRef> junctionKnots;
  std::vector<std::size_t> starts{0};
};

} // namespace spline::engine::networks
