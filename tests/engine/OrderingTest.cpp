// The parts that find the order of loose points. The expected results come from brute force, or
// from the parameters at which the points were made.

#include "../core/Support.h"
#include "engine/paths/ordering/AlongCurve.h"
#include "engine/paths/ordering/Crossings.h"
#include "engine/paths/ordering/Insertion.h"
#include "engine/paths/ordering/LocalSearch.h"
#include "engine/paths/ordering/PrincipalCurve.h"
#include "engine/paths/ordering/SpanningTree.h"
#include "engine/paths/ordering/TourSearch.h"
#include "engine/paths/ordering/Turns.h"

#include <numeric>

namespace spline::engine
{
namespace
{

using testing::ElementsAre;
using testing::UnorderedElementsAreArray;
using Nodes = std::vector<Node>;

Nodes ascending(std::size_t count)
{
  Nodes nodes(count);
  std::iota(nodes.begin(), nodes.end(), 0);
  return nodes;
}

Nodes shuffled(Nodes nodes, unsigned seed)
{
  std::mt19937 engine(seed);
  std::shuffle(nodes.begin(), nodes.end(), engine);
  return nodes;
}

/// Removes the arbitrary choices from a tour: its direction and, if it is closed, its start.
Nodes canonical(Nodes nodes, bool closed)
{
  if (closed)
  {
    std::rotate(nodes.begin(), std::min_element(nodes.begin(), nodes.end()), nodes.end());
  }
  const auto first = nodes.begin() + (closed ? 1 : 0);
  if (nodes.back() < *first)
  {
    std::reverse(first, nodes.end());
  }
  return nodes;
}

/// Shuffles the points and searches for their order. The result refers to the unshuffled points.
TourSearch searchShuffled(const Points& points, Closure closure = Closure::Automatic)
{
  const Nodes original = shuffled(ascending(points.size()), 1);
  Points mixed(points.size());
  std::transform(original.begin(), original.end(), mixed.begin(),
                 [&](Node node) { return points[node]; });
  TourSearch search = findTour(mixed, closure, {});
  for (Node& node : search.tour.nodes)
  {
    node = original[node];
  }
  search.tour.nodes = canonical(search.tour.nodes, search.tour.closed);
  return search;
}

void expectOrderIsRecovered(const Points& points, bool closed)
{
  const TourSearch search = searchShuffled(points);
  EXPECT_EQ(search.tour.nodes, ascending(points.size()));
  EXPECT_EQ(search.tour.closed, closed);
  EXPECT_EQ(search.tour.ambiguity, noNode);
  EXPECT_FALSE(search.isNoCurve);
  EXPECT_FALSE(search.isNoisyCloud);
}

Points circle(std::size_t count)
{
  return tabulate(count, 2 * pi / static_cast<double>(count), onCircle);
}

Points alongX(std::size_t count)
{
  return tabulate(count, 1, [](double x) { return Vec3{x, 0, 0}; });
}

/// Gerono's lemniscate, which crosses itself at a right angle. No point lies on the crossing.
Points figureOfEight(std::size_t count)
{
  const double step = 2 * pi / static_cast<double>(count);
  return tabulate(count, step,
                  [&](double t) {
                    return Vec3{std::sin(t + 0.3 * step), std::sin(2 * (t + 0.3 * step)) / 2, 0};
                  });
}

/// Returns the edge lengths of the Euclidean minimum spanning tree, by Prim's algorithm.
Numbers primEdges(const Points& points)
{
  Numbers edges;
  Numbers distances(points.size(), HUGE_VAL);
  Nodes outside = ascending(points.size());
  for (auto next = outside.begin(); outside.size() > 1;)
  {
    const Vec3 added = points[*next];
    outside.erase(next);
    for (const Node node : outside)
    {
      distances[node] = std::min(distances[node], norm(points[node] - added));
    }
    next = std::min_element(outside.begin(), outside.end(),
                            [&](Node a, Node b) { return distances[a] < distances[b]; });
    edges.push_back(distances[*next]);
  }
  return edges;
}

void expectMinimumSpanningTree(const Points& points)
{
  const SpanningTree tree(points, {}, {points, {}}, {});
  const Numbers edges = primEdges(points);
  EXPECT_NEAR(tree.length, std::accumulate(edges.begin(), edges.end(), 0.0), 1e-10);
  EXPECT_FLOAT_EQ(tree.longestEdge, *std::max_element(edges.begin(), edges.end()));
  EXPECT_THAT(tree.preorder, UnorderedElementsAreArray(ascending(points.size())));
}

TEST(Neighbours, MatchBruteForce)
{
  for (const std::size_t count : {2, 5, 9, 200})
  {
    const Points points = withNoise(Points(count), 1, 7);
    const Neighbours neighbours(points, {});
    for (std::size_t i = 0; i < count; ++i)
    {
      Nodes nearest = ascending(count);
      std::sort(nearest.begin(), nearest.end(),
                [&](Node a, Node b)
                { return norm(points[a] - points[i]) < norm(points[b] - points[i]); });
      nearest.erase(nearest.begin());
      nearest.resize(std::min<std::size_t>(count - 1, 8));
      EXPECT_EQ(Nodes(neighbours.of(i).begin(), neighbours.of(i).end()), nearest);
    }
  }
}

TEST(Neighbours, ListACoincidentPointButNeverThePointItself)
{
  const Points points{{0, 0, 0}, {0, 0, 0}, {1, 0, 0}};
  const Neighbours neighbours(points, {});
  EXPECT_THAT(Nodes(neighbours.of(0).begin(), neighbours.of(0).end()), ElementsAre(1, 2));
  EXPECT_THAT(Nodes(neighbours.of(1).begin(), neighbours.of(1).end()), ElementsAre(0, 2));
}

TEST(SpatialIndex, MarksThePointsWithinARadiusAndKeepsEarlierMarks)
{
  const Points points = withNoise(Points(300), 1, 3);
  const Vec3 first{1, 0, 0};
  const Vec3 second{-1, 0, 0};
  const SpatialIndex index(points);
  std::vector<bool> marks(points.size());
  index.markWithinRadius(first, 1.2, marks);
  index.markWithinRadius(second, 0.7, marks);
  for (std::size_t i = 0; i < points.size(); ++i)
  {
    EXPECT_EQ(marks[i], norm(points[i] - first) < 1.2 || norm(points[i] - second) < 0.7) << i;
  }
}

TEST(SpanningTree, MatchesPrimOnSmallSets)
{
  // Up to nine points, the neighbour graph is complete.
  for (unsigned seed = 0; seed < 40; ++seed)
  {
    expectMinimumSpanningTree(withNoise(Points(2 + seed % 8), 1, seed));
  }
}

TEST(SpanningTree, MatchesPrimAlongANoisyCurve)
{
  expectMinimumSpanningTree(withNoise(tabulate(150, 0.1, onHelix), 0.02, 5));
}

TEST(SpanningTree, BridgesGapsThatNoNeighbourSpans)
{
  Points points = alongX(60);
  for (Vec3& point : points)
  {
    point.x += 100 * std::floor(point.x / 20);
  }
  expectMinimumSpanningTree(points);
}

TEST(SpanningTree, TakesTheHeaviestPathAsItsBackbone)
{
  // A row of 11 points, with a side branch of two points at x = 4.
  Points points = alongX(11);
  points.insert(points.end(), {{4, 1, 0}, {4, 2, 0}});
  const Neighbours neighbours(points, {});
  const SpanningTree tree(points, {}, neighbours, {});
  EXPECT_EQ(canonical(tree.backbone, false), ascending(11));
  EXPECT_DOUBLE_EQ(tree.backboneFraction, 11.0 / 13);
  EXPECT_DOUBLE_EQ(tree.longestSideBranch, 2);
  const auto fork = std::find(tree.preorder.begin(), tree.preorder.end(), 4);
  EXPECT_THAT(Nodes(fork, fork + 3), ElementsAre(4, 11, 12));

  Numbers masses(points.size(), 1);
  masses[12] = 10;
  EXPECT_THAT(canonical(SpanningTree(points, masses, neighbours, {}).backbone, false),
              ElementsAre(10, 9, 8, 7, 6, 5, 4, 11, 12));
}

TEST(Tour, MeasuresASquare)
{
  const Points square{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}};
  const Nodes nodes = ascending(4);
  EXPECT_DOUBLE_EQ(lengthOf(nodes, square), 3);
  EXPECT_DOUBLE_EQ(lengthOf(nodes, square, 2), std::sqrt(2.0) + 1);
  EXPECT_DOUBLE_EQ(bendingOf({nodes, false}, square), 2);
  EXPECT_DOUBLE_EQ(bendingOf({nodes, true}, square), 4);
}

TEST(Tour, IsALoopWithOnePointMissingButNotWithTwo)
{
  const Points points = circle(40);
  EXPECT_TRUE(endsMeet(ascending(40), points));
  EXPECT_TRUE(endsMeet(ascending(39), points));
  EXPECT_FALSE(endsMeet(ascending(38), points));
  EXPECT_TRUE(endsFaceEachOther(ascending(38), points, 1));
  EXPECT_FALSE(endsFaceEachOther(ascending(20), points, 1));
}

TEST(LocalSearch, FindsTheShortestLoopThroughAConvexPolygon)
{
  // Any other order crosses itself, and a 2-opt move shortens a tour that crosses itself.
  const Points points = circle(9);
  for (unsigned seed = 0; seed < 20; ++seed)
  {
    const Nodes tour = shortenTour(shuffled(ascending(9), seed), true, points, {points, {}});
    EXPECT_EQ(canonical(tour, true), ascending(9)) << "seed " << seed;
  }
}

TEST(LocalSearch, RepairsAReversedStretchAndAMisplacedPoint)
{
  const Points points = alongX(30);
  Nodes tour = ascending(30);
  std::reverse(tour.begin() + 3, tour.begin() + 9);
  std::rotate(tour.begin() + 15, tour.begin() + 16, tour.begin() + 25);
  EXPECT_EQ(canonical(shortenTour(tour, false, points, {points, {}}), false), ascending(30));
}

TEST(LocalSearch, KeepsEveryPointAndShortensARandomTour)
{
  const Points points = withNoise(Points(200), 1, 11);
  const Nodes before = ascending(points.size());
  const Nodes after = shortenTour(before, false, points, {points, {}});
  EXPECT_THAT(after, UnorderedElementsAreArray(before));
  // A walk round the minimum spanning tree achieves twice its length with no search at all.
  const Numbers edges = primEdges(points);
  EXPECT_LT(lengthOf(after, points), 2 * std::accumulate(edges.begin(), edges.end(), 0.0));
}

TEST(Insertion, PutsPointsBetweenAndBeyondThoseOfAPartialTour)
{
  const Points points = alongX(12);
  const Tour tour =
      insertRemainingNodes(Nodes{2, 5, 9}, shuffled(ascending(12), 2), points, {points, {}});
  EXPECT_EQ(tour.nodes, ascending(12));
  EXPECT_FALSE(tour.closed);
}

TEST(SharpTurns, AreFoundAtACornerAndNotOnACircle)
{
  const Points corner = tabulate(41, 1,
                                 [](double s) {
                                   return Vec3{std::min(s, 20.0), std::max(s - 20, 0.0), 0};
                                 });
  const Tour open{ascending(41)};
  Numbers expected(41);
  expected[20] = pi / 2;
  EXPECT_THAT(SharpTurnDetector(open, corner).sharpTurnAngles(open),
              testing::Pointwise(testing::DoubleEq(), expected));

  const Points round = circle(12);
  const Tour loop{ascending(12), true};
  EXPECT_EQ(SharpTurnDetector(loop, round).sharpTurnAngles(loop), Numbers(12));
}

TEST(Crossings, AreAmbiguousUntilTheTourGoesStraightThrough)
{
  // Reversing one lobe makes a tour that turns aside at the crossing, with the turn split between
  // two points. Stretching the figure makes each half 56 degrees, which is above minCornerAngle.
  Points points = figureOfEight(120);
  for (Vec3& point : points)
  {
    point.y *= 1.5;
  }
  const Neighbours neighbours(points, {});
  Tour tour{ascending(120), true};
  std::reverse(tour.nodes.begin() + 60, tour.nodes.end());
  const Node ambiguous = SharpTurnDetector(tour, points).findAmbiguity(tour, neighbours);
  ASSERT_NE(ambiguous, noNode);
  EXPECT_LT(norm(points[ambiguous]), norm(points[1] - points[0]));

  EXPECT_TRUE(straightenCrossings(tour, points, neighbours));
  EXPECT_EQ(canonical(tour.nodes, true), ascending(120));
  EXPECT_EQ(SharpTurnDetector(tour, points).findAmbiguity(tour, neighbours), noNode);
}

TEST(TourSearch, OrdersAShuffledCircle)
{
  for (const std::size_t count : {5, 12, 500})
  {
    expectOrderIsRecovered(circle(count), true);
  }
}

TEST(TourSearch, OrdersAShuffledHelix)
{
  expectOrderIsRecovered(tabulate(300, 0.1, onHelix), false);
}

TEST(TourSearch, GoesStraightThroughAFigureOfEight)
{
  expectOrderIsRecovered(figureOfEight(200), true);
}

TEST(TourSearch, KeepsTheCornersOfATriangle)
{
  const Points corners{{0, 0, 0}, {1, 0, 0}, {0.9, 0.5, 0}};
  Points points;
  for (std::size_t side = 0; side < 3; ++side)
  {
    const Vec3 edge = corners[(side + 1) % 3] - corners[side];
    const Points some = tabulate(20, 0.05, [&](double u) { return corners[side] + u * edge; });
    points.insert(points.end(), some.begin(), some.end());
  }
  expectOrderIsRecovered(points, true);
}

TEST(TourSearch, ClosesAnArcOnlyOnRequest)
{
  const Points arc = tabulate(30, 0.1, onCircle);
  expectOrderIsRecovered(arc, false);
  const Tour tour = searchShuffled(arc, Closure::Closed).tour;
  EXPECT_TRUE(tour.closed);
  EXPECT_EQ(tour.nodes, ascending(30));
}

TEST(TourSearch, ReportsAVolumeABranchAndAJump)
{
  EXPECT_TRUE(searchShuffled(withNoise(Points(1000), 1, 4)).isNoCurve);

  Points branched = alongX(61);
  Points twoRows = alongX(30);
  for (const Vec3& point : alongX(30))
  {
    branched.push_back({30, point.x + 1, 0});
    twoRows.push_back({point.x, 20, 0});
  }
  EXPECT_TRUE(searchShuffled(branched).isNoCurve);
  EXPECT_TRUE(searchShuffled(twoRows).isNoCurve);
}

TEST(PrincipalCurve, OrdersANoisyCloudToWithinItsNoise)
{
  // The noise is ten times the spacing, so no order can be exact. Sorting by the true curve would
  // misplace a point by its noise along the curve, which stays below five standard deviations.
  constexpr double step = 0.003;
  constexpr double sigma = 0.03;
  const Points points = withNoise(tabulate(3000, step, onHelix), sigma, 8);
  const TourSearch search = searchShuffled(points);
  EXPECT_TRUE(search.isNoisyCloud);
  EXPECT_FALSE(search.isNoCurve);
  EXPECT_FALSE(search.tour.closed);
  ASSERT_EQ(search.tour.nodes.size(), points.size());
  for (std::size_t i = 0; i < points.size(); ++i)
  {
    ASSERT_NEAR(step * search.tour.nodes[i], step * static_cast<double>(i), 5 * sigma);
  }
}

TEST(PrincipalCurve, TellsANoisyLoopFromOneWithAGap)
{
  Points points = withNoise(circle(2000), 0.03, 9);
  EXPECT_TRUE(searchShuffled(points).tour.closed);
  points.resize(1850);
  EXPECT_FALSE(searchShuffled(points).tour.closed);
}

TEST(PrincipalCurve, DoesNotExistForABall)
{
  const Points ball = withNoise(Points(1000), 1, 6);
  EXPECT_FALSE(orderAlongPrincipalCurve(ball, {ball, {}}, {}).has_value());
}

TEST(AlongCurve, StartsALoopAtItsLowestPointAndRunsAnticlockwise)
{
  // The sweep direction lies at 32 degrees in the plane, so point 7, at 210 degrees, is lowest.
  // Point 12 repeats point 3, and point 13 is missing.
  Points points = circle(12);
  points.insert(points.end(), {points[3], {notANumber, 0, 0}});
  for (unsigned seed = 0; seed < 3; ++seed)
  {
    PathSet paths;
    Numbers coordinates;
    PathList list;
    for (const Vec3& point : points)
    {
      coordinates.insert(coordinates.end(), {point.x, point.y, point.z});
    }
    paths.points = adopt(paths.points, std::move(coordinates));
    for (const Node node : shuffled(ascending(points.size()), seed))
    {
      list.add(node);
    }
    list.finish(0);
    list.replacePathsOf(paths);

    Host host;
    Report report;
    orderAlongCurves(paths, {}, Execution(host), report);
    EXPECT_THAT(std::vector<Id>(paths.idsOf(0).begin(), paths.idsOf(0).end()),
                ElementsAre(7, 8, 9, 10, 11, 0, 1, 2, 3, 12, 4, 5, 6, 7, 13));
  }
}

} // namespace
} // namespace spline::engine
