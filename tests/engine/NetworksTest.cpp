// The parts that keep the curves of touching paths together, on networks whose junctions and shared
// stretches are known by construction.

#include "../core/Support.h"
#include "engine/fitting/networks/Blending.h"
#include "engine/fitting/networks/Network.h"
#include "engine/fitting/networks/Splicing.h"
#include "engine/fitting/networks/Strokes.h"

#include <spline/Angles.h>

namespace spline::engine::networks
{
namespace
{

using testing::ElementsAre;
using testing::IsEmpty;
using testing::Pair;
using testing::UnorderedElementsAre;
using Lines = std::vector<Points>;

/// Returns a straight path of unit steps in the plane z = 0.
Points ray(const Vec3& start, double degrees, std::size_t steps)
{
  return tabulate(steps + 1, 1, [&](double s) { return start + s * onCircle(degrees * degree); });
}

Points reversed(Points points)
{
  std::reverse(points.begin(), points.end());
  return points;
}

/// Returns a path that follows `trunk` up to one of its knots, and then leaves it.
Points branchOff(const Points& trunk, std::ptrdiff_t knot, double degrees, std::size_t steps)
{
  Points points = ray(trunk[knot], degrees, steps);
  points.insert(points.begin(), trunk.begin(), trunk.begin() + knot);
  return points;
}

/// Adds noise to all points but the first, which stays on its junction.
Points noisyRay(const Vec3& start, double degrees, std::size_t steps, unsigned seed)
{
  Points points = withNoise(ray(start, degrees, steps), 0.1, seed);
  points.front() = start;
  return points;
}

FitOptions smoothing(double lambda)
{
  FitOptions options = optionsFor(CurveType::Smoothing);
  options.smoothingMode = SmoothingMode::Lambda;
  options.lambda = lambda;
  return options;
}

/// Some loaded paths and their topology. Members are numbered from the longest path down.
class Loaded
{
public:
  explicit Loaded(Lines lines, bool skipChanceCrossings = false)
      : lines_(std::move(lines)), paths_(lines_.size())
  {
    SharedPoints shared(1000);
    std::vector<PathState*> pointers;
    for (std::size_t i = 0; i < lines_.size(); ++i)
    {
      paths_[i].index = i;
      paths_[i].knots.prepare({lines_[i]}, {});
      pointers.push_back(&paths_[i]);
      for (const Vec3& point : lines_[i])
      {
        shared.add(hashOf(point), i);
      }
    }
    topology = std::make_unique<Topology>(pointers, shared, skipChanceCrossings);
  }

  const NetworkPath& member(std::size_t index) const { return topology->members.at(index); }

  std::unique_ptr<Topology> topology;

private:
  Lines lines_;
  std::vector<PathState> paths_;
};

std::vector<std::pair<Index, Index>> asPairs(Span<const KnotRef> refs)
{
  std::vector<std::pair<Index, Index>> pairs;
  for (const KnotRef& ref : refs)
  {
    pairs.emplace_back(ref.member, ref.knot);
  }
  return pairs;
}

/// Returns the strokes of paths that leave the origin at the given angles, each shorter than the
/// last.
std::vector<Stroke> strokesOfStar(const Numbers& angles)
{
  Lines lines;
  for (const double angle : angles)
  {
    lines.push_back(ray({}, angle, 10 - lines.size()));
  }
  return findStrokes(*Loaded(lines).topology);
}

/// Returns the curves of the paths that touch another.
std::vector<Curve> fitTogether(const Lines& lines, const FitOptions& options)
{
  Numbers coordinates;
  PathList list;
  for (const Points& line : lines)
  {
    for (const Vec3& point : line)
    {
      list.add(static_cast<Id>(coordinates.size() / 3));
      coordinates.insert(coordinates.end(), {point.x, point.y, point.z});
    }
    list.finish(0);
  }
  PathSet paths;
  paths.points = adopt(paths.points, std::move(coordinates));
  list.replacePathsOf(paths);
  CurveSettings settings;
  settings.fit = options;
  settings.junctions = Junctions::Joined;
  const PathSource source(std::move(paths), {}, settings, nullptr);
  Host host;
  Execution execution(host);
  std::vector<Curve> curves;
  for (const auto& path : fitNetwork(source, settings, nullptr, execution))
  {
    curves.push_back(path->fit.curve);
  }
  return curves;
}

TEST(Topology, FindsAJunctionAndCorrectsOnlyTheShorterPath)
{
  const Points road = ray({}, 0, 10);
  const Loaded network({ray(road[4], 90, 5), road, ray({0, 50, 0}, 0, 3)});
  EXPECT_EQ(network.member(0).path->index, 1U);
  ASSERT_EQ(network.topology->junctionCount(), 1U);
  EXPECT_THAT(asPairs(network.topology->knotsAt(0)), ElementsAre(Pair(0, 4), Pair(1, 0)));
  EXPECT_THAT(network.member(0).junctions, IsEmpty());
  EXPECT_THAT(network.member(1).junctions, ElementsAre(Pair(0, 0)));
  EXPECT_THAT(network.member(2).junctions, IsEmpty());
}

TEST(Topology, FindsNoJunctionWhereAPathTouchesItself)
{
  const Points loop{{-1, 0, 0}, {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 0, 0}, {0, -1, 0}};
  EXPECT_EQ(Loaded({loop, ray({0, 50, 0}, 0, 3)}).topology->junctionCount(), 0U);
}

TEST(Topology, FindsASharedStretchInEitherDirection)
{
  const Points trunk = ray({}, 0, 12);
  const Points branch = branchOff(trunk, 5, 60, 3);
  const auto stretchOf = [&](const Points& follower)
  {
    const Loaded network({follower, trunk});
    EXPECT_THAT(network.member(0).stretches, IsEmpty());
    EXPECT_EQ(network.member(1).stretches.size(), 1U);
    EXPECT_THAT(network.member(1).junctions, IsEmpty());
    const SharedStretch stretch = network.member(1).stretches.at(0);
    return std::vector<Index>{stretch.knot, stretch.count, stretch.source.knot, stretch.direction};
  };
  EXPECT_THAT(stretchOf(branch), ElementsAre(0, 5, 0, 1));
  EXPECT_THAT(stretchOf(reversed(branch)), ElementsAre(3, 5, 5, -1));
}

TEST(Topology, SkipsAChanceCrossingOnAGridOnlyOnRequest)
{
  // Two staircases of unit steps, which cross at the origin only.
  const auto stairs = [](double s) { return Vec3{s - 10, std::floor(s / 2) - 5, 0}; };
  const Points first = tabulate(22, 1, stairs);
  const Points second = tabulate(21, 1,
                                 [&](double s) {
                                   return Vec3{0, stairs(s).y, stairs(s).x};
                                 });
  EXPECT_THAT(Loaded({first, second}, false).member(1).junctions, ElementsAre(Pair(10, 0)));
  EXPECT_THAT(Loaded({first, second}, true).member(1).junctions, IsEmpty());
}

TEST(Strokes, GoStraightOverACrossroads)
{
  const std::vector<Stroke> strokes = strokesOfStar({0, 90, 180, 270});
  ASSERT_EQ(strokes.size(), 2U);
  EXPECT_THAT(asPairs(strokes[0].entries), ElementsAre(Pair(2, 8), Pair(0, 0)));
  EXPECT_THAT(asPairs(strokes[1].entries), ElementsAre(Pair(3, 7), Pair(1, 0)));
  EXPECT_FALSE(strokes[0].closed);
}

TEST(Strokes, AllowALargerTurnBetweenTwoEndsThanAtAFork)
{
  EXPECT_EQ(strokesOfStar({180, 44}).size(), 1U);
  EXPECT_EQ(strokesOfStar({180, 46}).size(), 2U);
  EXPECT_EQ(strokesOfStar({180, 34, -90}).size(), 2U);
  EXPECT_EQ(strokesOfStar({180, 36, -90}).size(), 3U);
}

TEST(Strokes, StopAtAForkUnlessOneBranchIsClearlyStraighter)
{
  EXPECT_EQ(strokesOfStar({180, 10, -24}).size(), 3U);
  EXPECT_EQ(strokesOfStar({180, 10, -26}).size(), 2U);
}

TEST(Strokes, CloseWhereTwoArcsFormACircle)
{
  const Points all = tabulate(40, pi / 20, onCircle);
  Points rest(all.begin() + 25, all.end());
  rest.push_back(all[0]);
  const std::vector<Stroke> strokes =
      findStrokes(*Loaded({Points(all.begin(), all.begin() + 26), rest}).topology);
  ASSERT_EQ(strokes.size(), 1U);
  EXPECT_TRUE(strokes[0].closed);
  EXPECT_THAT(asPairs(strokes[0].entries), UnorderedElementsAre(Pair(0, 0), Pair(1, 0)));
}

/// A straight line of unit steps along x. With lambda = 81 its bandwidth is 81^(1/4) = 3 steps, so
/// a correction fades over 9 steps.
class Blending : public testing::Test
{
protected:
  Blending()
  {
    path.knots.prepare({points}, options);
    Fitter().fit(path.knots, options, path.fit);
  }

  Vec3 displacementAt(double t) const { return path.fit.curve.value(t) - Vec3{t, 0, 0}; }

  const Points points = ray({}, 0, 30);
  FitOptions options = smoothing(81);
  PathState path;
  const Vec3 shift{0, 1, 0};
};

TEST_F(Blending, FadesAShiftAsACubicOverThreeBandwidths)
{
  blendCorrection({0, 1, shift, std::nullopt, 30}, options, path);
  for (int i = 0; i < 60; ++i)
  {
    const double t = 0.5 * i;
    EXPECT_CLOSE(displacementAt(t), std::pow(std::max(1 - t / 9, 0.0), 3) * shift, 1e-10);
  }
}

TEST_F(Blending, ChangesNoMoreSegmentsThanAllowed)
{
  blendCorrection({0, 1, shift, std::nullopt, 4}, options, path);
  EXPECT_CLOSE(displacementAt(2), 0.125 * shift, 1e-10);
  EXPECT_CLOSE(displacementAt(4), Vec3{}, 1e-10);
}

TEST_F(Blending, SetsThePositionAndTheSlopeOnBothSides)
{
  const Vec3 slopeChange{0, 0, 0.5};
  for (const int side : {-1, 1})
  {
    blendCorrection({15, side, shift, slopeChange, 15}, options, path);
  }
  EXPECT_CLOSE(displacementAt(15), shift, 1e-10);
  EXPECT_CLOSE(path.fit.curve.derivative(15.0), (Vec3{1, 0, 0.5}), 1e-10);
  EXPECT_CLOSE(displacementAt(6), Vec3{}, 1e-10);
  EXPECT_CLOSE(displacementAt(24), Vec3{}, 1e-10);
  expectContinuous(path.fit.curve, 1, 1e-10);
}

TEST_F(Blending, KeepsTheOtherPointsWithinAMaximumDeviation)
{
  options.smoothingMode = SmoothingMode::MaximumDeviation;
  options.deviation = 0.2;
  blendCorrection({0, 1, shift, std::nullopt, 30}, options, path);
  EXPECT_CLOSE(displacementAt(0), shift, 1e-10);
  for (int knot = 1; knot <= 30; ++knot)
  {
    EXPECT_LE(norm(displacementAt(knot)), 0.2) << "knot " << knot;
  }
  expectContinuous(path.fit.curve, 2, 1e-10);
}

TEST(Splicing, CopiesAStretchBackwardsWithItsCornersAndGaps)
{
  const Points source = randomWalk(10, 1);
  const Points target = randomWalk(8, 2);
  Fit from = fitInFull({source}, {});
  from.corners = {1, 5, 6};
  from.gaps = {5};
  Fit to = fitInFull({target}, {});
  Numbers widths(7);
  // Knots 2 to 6 of the target become knots 7 to 3 of the source.
  splice(from, {2, 4, {0, 7}, -1}, to, widths);
  for (std::size_t i = 0; i < 4; ++i)
  {
    EXPECT_CLOSE(to.curve.segments()[2 + i].value(0.25), from.curve.segments()[6 - i].value(0.75),
                 1e-12);
    EXPECT_EQ(widths[2 + i], from.curve.width(6 - i));
  }
  EXPECT_THAT(to.corners, ElementsAre(3, 4));
  EXPECT_THAT(to.gaps, ElementsAre(3));
}

TEST(Network, LeavesPathsThatTouchNothingToTheCaller)
{
  EXPECT_THAT(fitTogether({ray({}, 0, 5), ray({0, 1, 0}, 0, 5)}, smoothing(10)), IsEmpty());
}

TEST(Network, EndsASideRoadOnTheUnchangedMainRoad)
{
  const Points road = noisyRay({}, 0, 40, 1);
  const std::vector<Curve> curves =
      fitTogether({noisyRay(road[15], 90, 20, 2), road}, smoothing(10));
  ASSERT_EQ(curves.size(), 2U);
  const Curve alone = fit({road}, smoothing(10));
  for (Index knot = 0; knot <= 40; ++knot)
  {
    EXPECT_EQ(positionAtBreak(curves[1], knot), positionAtBreak(alone, knot));
  }
  EXPECT_EQ(positionAtBreak(curves[0], 0), positionAtBreak(curves[1], 15));
  expectContinuous(curves[0], 2, 1e-10);
}

TEST(Network, JoinsEquallyLongArmsAtTheMeanOfTheirEnds)
{
  const Lines arms{noisyRay({}, 0, 30, 1), noisyRay({}, 120, 30, 2), noisyRay({}, 240, 30, 3)};
  Vec3 mean{};
  for (const Points& arm : arms)
  {
    mean += positionAtBreak(fit({arm}, smoothing(10)), 0) / 3;
  }
  const std::vector<Curve> curves = fitTogether(arms, smoothing(10));
  ASSERT_EQ(curves.size(), 3U);
  EXPECT_CLOSE(positionAtBreak(curves[0], 0), mean, 1e-12);
  EXPECT_EQ(positionAtBreak(curves[1], 0), positionAtBreak(curves[0], 0));
  EXPECT_EQ(positionAtBreak(curves[2], 0), positionAtBreak(curves[0], 0));
}

TEST(Network, FitsAPathThatWasCutInTwoAsIfItWereWhole)
{
  const Points whole = withNoise(tabulate(61, 0.05, onHelix), 0.001, 4);
  const Points head(whole.begin(), whole.begin() + 36);
  const Points tail(whole.begin() + 35, whole.end());
  const std::vector<Curve> curves = fitTogether({head, reversed(tail)}, smoothing(0.01));
  ASSERT_EQ(curves.size(), 2U);
  const Curve expected = fit({whole}, smoothing(0.01));
  for (Index knot = 0; knot <= 60; ++knot)
  {
    const Vec3 actual =
        knot <= 35 ? positionAtBreak(curves[0], knot) : positionAtBreak(curves[1], 60 - knot);
    EXPECT_CLOSE(actual, positionAtBreak(expected, knot), 1e-10);
  }
}

TEST(Network, SharesATrunkAndLeavesItWithoutAKink)
{
  const Points trunk = noisyRay({}, 0, 50, 5);
  const Points branch = branchOff(trunk, 20, 40, 20);
  for (const FitOptions& options :
       {smoothing(10), optionsFor(CurveType::Smoothing), optionsFor(CurveType::Interpolating)})
  {
    const std::vector<Curve> curves = fitTogether({branch, trunk}, options);
    ASSERT_EQ(curves.size(), 2U);
    for (std::size_t i = 0; i < 20; ++i)
    {
      EXPECT_EQ(curves[0].segments()[i].value(0.5), curves[1].segments()[i].value(0.5));
    }
    expectContinuous(curves[0], 1, 1e-10);
  }
}

TEST(Network, DoesNotDependOnTheOrderOfThePaths)
{
  const Points first = noisyRay({}, 0, 30, 6);
  const Points second = branchOff(first, 10, 50, 20);
  const std::vector<Curve> curves = fitTogether({first, second}, smoothing(10));
  const std::vector<Curve> swapped = fitTogether({second, first}, smoothing(10));
  for (Index knot = 0; knot <= 30; ++knot)
  {
    EXPECT_EQ(positionAtBreak(curves.at(0), knot), positionAtBreak(swapped.at(1), knot));
    EXPECT_EQ(positionAtBreak(curves.at(1), knot), positionAtBreak(swapped.at(0), knot));
  }
}

} // namespace
} // namespace spline::engine::networks
