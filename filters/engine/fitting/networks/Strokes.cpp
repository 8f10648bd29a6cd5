#include "Strokes.h"

#include "Splicing.h"

#include <spline/Angles.h>

namespace spline::engine::networks
{
namespace
{

int sideOf(const KnotRef& end)
{
  return end.knot == 0 ? 0 : 1;
}

int inwardFrom(const KnotRef& end)
{
  return end.knot == 0 ? 1 : -1;
}

/// The noise near an end is estimated from at most this many third differences, so that the
/// estimate stays local.
constexpr Index maxNoiseProbes = 16;
/// The heading is measured until the path is this multiple of the mean third difference away from
/// its end, so that noise changes the angle little.
constexpr double headingLengthOverRoughness = 3;
/// The heading is measured over at most this many steps, which bounds the work on a path that
/// hardly moves.
constexpr Index maxHeadingSteps = 1000;

/// Returns the direction in which a member leaves one of its ends: that of the least-squares line
/// through the first few points. A noisier path uses more points.
Vec3 headingFrom(const NetworkPath& member, const KnotRef& end)
{
  const auto point = [&](Index i)
  { return member.point(end.knot + inwardFrom(end) * i) - member.point(end.knot); };
  const Index probes = std::min<Index>(member.last() - 2, maxNoiseProbes);
  // Third differences measure the noise, and are nearly blind to a smooth shape.
  double roughness = 0;
  for (Index i = 0; i < probes; ++i)
  {
    roughness += norm(point(i + 3) - point(i) - 3 * (point(i + 2) - point(i + 1))) /
                 static_cast<double>(probes);
  }
  Index steps = 1;
  while (steps < std::min<Index>(member.last(), maxHeadingSteps) &&
         norm(point(steps)) <= headingLengthOverRoughness * roughness)
  {
    ++steps;
  }
  Vec3 slope{};
  for (Index i = 0; i <= steps; ++i)
  {
    slope += static_cast<double>(2 * i - steps) * point(i);
  }
  return unit(slope);
}

/// No ends are paired at a junction with more ends than this. Among that many, some line up by
/// chance, and the comparison takes cubic time.
constexpr std::size_t maxEnds = 12;
/// Two ends that are alone at a junction continue each other if they turn by less than this angle.
/// A sharper turn is taken for a real corner.
constexpr double maxTurnOfLonePair = 45 * degree;
/// The limit is stricter among three or more ends, since the junction may be a fork at which no
/// branch goes on.
constexpr double maxTurnAtFork = 35 * degree;
/// A pair must also turn this much less than either end would with a third. A symmetric fork
/// therefore has no pair, whatever its noise.
constexpr double minTurnMargin = 15 * degree;

/// Pairs the ends at one junction. Two ends continue each other if the turn between them is small,
/// and clearly smaller than the turn of either with any other end.
void pairContinuingEnds(std::vector<NetworkPath>& members, Span<const KnotRef> refs)
{
  std::vector<KnotRef> ends;
  std::copy_if(refs.begin(), refs.end(), std::back_inserter(ends),
               [&](const KnotRef& ref)
               {
                 const NetworkPath& member = members[ref.member];
                 return member.endsAt(ref.knot) && !member.endIsShared[sideOf(ref)];
               });
  if (ends.size() < 2 || ends.size() > maxEnds)
  {
    return;
  }
  std::vector<Vec3> headings(ends.size());
  std::transform(ends.begin(), ends.end(), headings.begin(),
                 [&](const KnotRef& end) { return headingFrom(members[end.member], end); });
  const auto turn = [&](std::size_t a, std::size_t b)
  { return std::acos(std::clamp(-dot(headings[a], headings[b]), -1.0, 1.0)); };
  for (std::size_t a = 0; a < ends.size(); ++a)
  {
    for (std::size_t b = 0; b < a; ++b)
    {
      bool continues = turn(a, b) < (ends.size() == 2 ? maxTurnOfLonePair : maxTurnAtFork);
      for (std::size_t other = 0; continues && other < ends.size(); ++other)
      {
        continues = other == a || other == b ||
                    !(std::fmin(turn(a, other), turn(b, other)) < turn(a, b) + minTurnMargin);
      }
      if (continues)
      {
        members[ends[a].member].continuations[sideOf(ends[a])] = ends[b];
        members[ends[b].member].continuations[sideOf(ends[b])] = ends[a];
      }
    }
  }
}

/// The knots of a stroke's members, concatenated into one path.
struct StrokePath
{
  StrokePath(const Stroke& stroke, const std::vector<NetworkPath>& members)
  {
    for (const KnotRef& entry : stroke.entries)
    {
      const Knots& knots = members[entry.member].path->knots;
      const int inward = inwardFrom(entry);
      for (Index i = points.empty() ? 0 : 1; i <= members[entry.member].last(); ++i)
      {
        const Index knot = entry.knot + inward * i;
        const Span<const double> t = knots.parameters();
        points.push_back(knots.points()[knot]);
        parameters.push_back(i == 0 ? 0 : parameters.back() + std::abs(t[knot] - t[knot - inward]));
        weights.push_back(knots.weights().empty() ? 1 : knots.weights()[knot]);
        tangents.push_back(static_cast<double>(inward) * knots.tangent(knot));
      }
    }
    const Path& model = members[stroke.entries.front().member].path->knots.path();
    path = {points,
            parameters,
            weights,
            model.precision,
            {tangents.data(), model.tangents.empty() ? 0 : tangents.size()},
            model.tangentsAreVelocities};
  }

  std::vector<Vec3> points;
  std::vector<double> parameters;
  std::vector<double> weights;
  std::vector<Vec3> tangents;
  Path path;
};

/// Returns the end condition of a member's end. If the stroke runs `against` the member, a first
/// derivative changes its sign.
End conditionAt(const KnotRef& end, bool against, const FitOptions& options)
{
  End condition = end.knot == 0 ? options.start : options.end;
  if (against && condition.condition != EndCondition::SecondDerivative)
  {
    condition.derivative = -condition.derivative;
  }
  return condition;
}

/// Sets a member's fit to its part of the stroke's fit, `whole`. `stretch` maps all the member's
/// steps to those of the stroke.
void takePart(const Knots& knots, const Fit& whole, const SharedStretch& stretch,
              const FitOptions& options, PathState& path)
{
  Fit& fit = path.fit = {};
  fit.curve.reset(stretch.count, false);
  fit.lambda = whole.lambda;
  fit.lowerDegree = whole.lowerDegree;
  fit.deviationExceeded = whole.deviationExceeded;
  fit.cutoffShortened = whole.cutoffShortened;
  fit.noise = whole.noise;
  std::vector<double> widths(stretch.count);
  splice(whole, stretch, fit, widths);
  std::vector<Vec3> positions(stretch.count + 1);
  for (Index i = 0; i <= stretch.count; ++i)
  {
    const Index knot = stretch.source.knot + stretch.direction * i;
    positions[i] = knots.points()[knot];
    if (containsSorted(whole.outliers, knot))
    {
      fit.outliers.push_back(i);
    }
  }
  path.knots.reject(fit.outliers, positions, options);
  setWidths(path, widths, options);
}

} // namespace

std::vector<Stroke> findStrokes(Topology& topology)
{
  std::vector<NetworkPath>& members = topology.members;
  for (Index junction = 0; junction < static_cast<Index>(topology.junctionCount()); ++junction)
  {
    pairContinuingEnds(members, topology.knotsAt(junction));
  }
  const auto otherEnd = [&](const KnotRef& end) {
    return KnotRef{end.member, members[end.member].last() - end.knot};
  };
  const auto continuationOf = [&](const KnotRef& end)
  { return members[end.member].continuations[sideOf(end)]; };
  std::vector<Stroke> strokes;
  std::vector<bool> taken(members.size());
  for (Index origin = 0; origin < static_cast<Index>(members.size()); ++origin)
  {
    if (taken[origin])
    {
      continue;
    }
    KnotRef start{origin, 0};
    while (continuationOf(start) && continuationOf(start)->member != origin)
    {
      start = otherEnd(*continuationOf(start));
    }
    Stroke& stroke = strokes.emplace_back(Stroke{{}, continuationOf(start).has_value()});
    for (std::optional<KnotRef> entry = start; entry && !taken[entry->member];
         entry = continuationOf(otherEnd(*entry)))
    {
      taken[entry->member] = true;
      stroke.entries.push_back(*entry);
    }
  }
  return strokes;
}

void fitStroke(const Stroke& stroke, const std::vector<NetworkPath>& members,
               const PathSource& source, const Pool* pool, Fitter& fitter, const Executor& executor)
{
  const auto optionsOf = [&](const KnotRef& end)
  {
    FitOptions options = source.optionsFor(*members[end.member].path);
    // With other phantom points a B-spline stops short of its end or gains extra segments there.
    // Splicing needs one segment per step.
    options.phantomPoints = PhantomPoints::Reflected;
    return options;
  };
  const KnotRef& first = stroke.entries.front();
  const KnotRef& last = stroke.entries.back();
  FitOptions options = optionsOf(first);
  // A requested number of control points applies to each curve, so such members are not fitted
  // together.
  if (stroke.entries.size() > 1 &&
      (options.type != CurveType::LeastSquares || options.numberOfControlPoints == 0))
  {
    options.start = conditionAt(first, first.knot != 0, options);
    options.end = conditionAt({last.member, members[last.member].last() - last.knot},
                              last.knot != 0, optionsOf(last));
    options.closure = stroke.closed ? Closure::Closed : Closure::Open;
    const StrokePath strokePath(stroke, members);
    Knots knots;
    knots.prepare(strokePath.path, options, executor);
    // Rounding in the longer path may have merged two knots. The members are then fitted
    // separately.
    if (knots.size() == strokePath.points.size())
    {
      Fit whole;
      fitter.fit(knots, options, {pool}, whole, executor);
      Index knot = 0;
      for (const KnotRef& entry : stroke.entries)
      {
        const NetworkPath& member = members[entry.member];
        takePart(knots, whole, {0, member.last(), {0, knot + entry.knot}, inwardFrom(entry)},
                 options, *member.path);
        knot += member.last();
      }
      return;
    }
  }
  for (const KnotRef& entry : stroke.entries)
  {
    PathState& path = *members[entry.member].path;
    fitter.fit(path.knots, optionsOf(entry), {pool}, path.fit, executor);
  }
}

} // namespace spline::engine::networks
