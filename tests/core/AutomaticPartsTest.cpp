// Tests each stage of automatic smoothing in isolation. KalmanTest.cpp covers the Kalman smoother.
#include "Support.h"

#include "../../filters/core/automatic/Adaptation.h"
#include "../../filters/core/automatic/Analysis.h"
#include "../../filters/core/automatic/Excursions.h"
#include "../../filters/core/automatic/Median.h"
#include "../../filters/core/automatic/NoiseEstimate.h"

#include <numeric>

namespace spline::automatic
{
namespace
{

using testing::ElementsAre;
using testing::IsEmpty;

const FitOptions automatically = optionsFor(CurveType::Smoothing);

Knots knotsOf(const Path& path, Closure closure = Closure::Open)
{
  Knots knots;
  knots.prepare(path, optionsFor(CurveType::Smoothing, closure));
  return knots;
}

Points noisyLine(std::size_t count, double sigma, unsigned seed = 1)
{
  return withNoise(tabulate(count, 1, [](double x) { return Vec3{x, 0, 0}; }), sigma, seed);
}

TEST(AutomaticParts, TheRunningMedianMatchesSortingEachWindow)
{
  for (const Closure closure : {Closure::Open, Closure::Closed})
  {
    for (const std::size_t count : {6, 41, 200})
    {
      const Points points = randomWalk(count, 2);
      const Series series(knotsOf({points}, closure), automatically);
      Buffer<double> values;
      for (const Vec3& point : withNoise(Points(count), 4, 7))
      {
        values.push_back(std::round(point.x));
      }
      const Buffer<double> medians = runningMedian(series, values, series.chords(), {});
      for (Index i = 0; i < series.size(); ++i)
      {
        const Range window = series.window(i, noiseWindow, series.chords());
        Numbers own;
        for (Index j = window.first; j <= window.last; ++j)
        {
          own.push_back(values[series.wrap(j)]);
        }
        std::sort(own.begin(), own.end());
        EXPECT_EQ(medians[i], (own[own.size() / 2] + own[(own.size() - 1) / 2]) / 2);
      }
    }
  }
}

TEST(AutomaticParts, TheDifferenceBasedEstimateMeasuresOnlyTheNoise)
{
  Numbers times;
  Points quintic;
  for (int i = 0; i < 4000; ++i)
  {
    times.push_back(i + 0.45 * std::sin(i * i));
    quintic.push_back({times.back(), 4000 * std::pow(times.back() / 4000, 5), 0});
  }
  const auto noiseEstimateOf = [&](const Points& points)
  {
    Path path{points};
    path.times = times;
    Series series(knotsOf(path), automatically);
    return series.unit * estimateNoise(series, 0, {});
  };
  EXPECT_LT(noiseEstimateOf(quintic), 1e-10);
  // 1.538 is the median of the chi distribution with three degrees of freedom.
  EXPECT_NEAR(noiseEstimateOf(withNoise(quintic, 0.1, 1)) / 0.1, 1.538, 0.08);
}

TEST(AutomaticParts, OutliersDoNotLowerTheNoiseEstimate)
{
  const Points points = noisyLine(4000, 0.1);
  Series series(knotsOf({points}), automatically);
  for (Index i = 0; i < series.size(); i += 11)
  {
    series[i].inlierWeight = 1e-60;
  }
  EXPECT_NEAR(series.unit * estimateNoise(series, 0, {}) / 0.1, 1.538, 0.15);
}

std::vector<Index> downweightedPoints(const Points& points)
{
  Series series(knotsOf({points}), automatically);
  downweightExcursions(series, 0, {});
  std::vector<Index> found;
  for (Index i = 0; i < series.size(); ++i)
  {
    found.resize(found.size() + (series[i].inlierWeight < 0.1 ? 1 : 0), i);
  }
  return found;
}

TEST(AutomaticParts, OnlyAJumpThatIsUndoneMakesAnExcursion)
{
  Points points = noisyLine(400, 0.05);
  for (std::size_t i = 200; i < points.size(); ++i)
  {
    points[i].y += 9;
  }
  points.erase(points.begin() + 300, points.begin() + 320);
  EXPECT_THAT(downweightedPoints(points), IsEmpty());
  // The good points between two equal excursions also lie between two jumps that cancel, but they
  // must keep their weight.
  for (const std::size_t i : {100, 101, 106, 107})
  {
    points[i].z += 9;
  }
  EXPECT_THAT(downweightedPoints(points), ElementsAre(100, 101, 106, 107));
}

TEST(AutomaticParts, AStaircaseRevealsTheCellSizeOfItsLattice)
{
  Points stairs;
  const Vec3 along = 0.25 * Vec3{0.6, 0.8, 0};
  const Vec3 up = 0.25 * Vec3{0, 0, 1};
  for (int i = 0; i < 120; ++i)
  {
    stairs.push_back(i == 0 ? Vec3{} : stairs.back() + (i % 6 == 0 ? up : along));
  }
  const TurnStatistics turns = turnStatisticsOf(knotsOf({stairs}));
  EXPECT_DOUBLE_EQ(turns.count, 38);
  EXPECT_EQ(latticeOf(turns, {}).confidence, 1);
  EXPECT_NEAR(latticeOf(turns, {}).cellSize, 0.25 * std::sqrt(2.0), 1e-12);
  EXPECT_EQ(latticeOf({4, 0, 0}, {}).confidence, 0);
  EXPECT_GT(latticeOf({4, 0, 0}, turns).confidence, 0.5);
  const Points noisy = noisyLine(500, 0.3);
  EXPECT_EQ(latticeOf(turnStatisticsOf(knotsOf({noisy})), {}).confidence, 0);
}

TEST(AutomaticParts, ThePosteriorFindsTheModelThatMadeThePoints)
{
  for (const double correlation : {0.0, 0.8})
  {
    // The shape is white noise summed four times. The size of that noise is set for a bandwidth of
    // 20.
    const double sigma = 0.1;
    const double disturbance =
        sigma * std::sqrt((1 + correlation) / (1 - correlation)) / std::pow(20, 4);
    Points points = withNoise(Points(3000), disturbance, 4);
    for (int sum = 0; sum < order; ++sum)
    {
      std::partial_sum(points.begin(), points.end(), points.begin());
    }
    Vec3 noise{};
    const Points fresh = withNoise(Points(3000), sigma * std::sqrt(1 - squared(correlation)), 5);
    for (std::size_t i = 0; i < points.size(); ++i)
    {
      points[i] += noise = correlation * noise + fresh[i];
    }
    Series series(knotsOf({points}), automatically);
    const NoisePrior prior{estimateNoise(series, 0, {})};
    Posterior posterior(series, prior, Resolution::Fine, {});
    posterior.addCorrelated(series, prior, {});
    const Posterior::Mean mean = posterior.mean();
    EXPECT_NEAR(mean.model.bandwidth, 20, 2);
    EXPECT_NEAR(mean.model.correlation, correlation, 0.01);
    EXPECT_NEAR(series.unit * std::sqrt(mean.variance / 3), sigma, 0.05 * sigma);
  }
}

TEST(AutomaticParts, TheProcessNoiseFollowsAWindowedRatio)
{
  const Points points = noisyLine(30, 0.1);
  Series series(knotsOf({points}), automatically);
  Estimates estimates;
  for (const Vec3& random : withNoise(Points(30), 0.5, 8))
  {
    estimates.push_back({{}, {}, squared(random.x), std::abs(std::sin(random.y))});
  }
  adaptProcessNoise(series, estimates, 0.25, {});
  const auto decayAt = [&](Index i)
  { return adaptationWindow / (adaptationWindow + estimates[i].degreesOfFreedom); };
  for (Index i = 0; i < series.size(); ++i)
  {
    double found = adaptationPrior;
    double expected = adaptationPrior;
    for (Index j = 0; j < series.size(); ++j)
    {
      double weight = 1;
      for (Index k = std::min(i, j); k < std::max(i, j); ++k)
      {
        weight *= std::sqrt(decayAt(k) * decayAt(k + 1));
      }
      found += weight * estimates[j].squaredDisturbance / 0.25;
      expected += weight * estimates[j].degreesOfFreedom;
    }
    EXPECT_NEAR(series[i].processNoise, found / expected, 1e-12);
  }
}

TEST(AutomaticParts, APoolDoesNotDependOnTheOrderOfItsPaths)
{
  const auto probabilitiesFor = [](const std::vector<unsigned>& seeds)
  {
    Pool pool;
    Pool::Sums votes = Pool::noVotes();
    for (const unsigned seed : seeds)
    {
      const Points points = noisyLine(std::size_t{10} * seed, 0.2, seed);
      pool.vote(knotsOf({points}), automatically, votes);
    }
    pool.setVotes(votes);
    return Numbers(pool.probabilities().begin(), pool.probabilities().end());
  };
  const Numbers probabilities = probabilitiesFor({1, 2, 3, 4});
  EXPECT_EQ(probabilities, probabilitiesFor({3, 1, 4, 2}));
  EXPECT_NEAR(std::accumulate(probabilities.begin(), probabilities.end(), 0.0), 1, 1e-12);
}

TEST(AutomaticParts, APoolRefusesTheSumsOfTheOtherPass)
{
  Pool pool;
  Pool::Sums turns = Pool::noTurns();
  Pool::Sums votes = Pool::noVotes();
  const Points points = noisyLine(20, 0.2, 1);
  const Knots knots = knotsOf({points});
  EXPECT_THAT(errorOf([&] { pool.vote(knots, automatically, turns); }),
              testing::HasSubstr("noVotes"));
  EXPECT_THAT(errorOf([&] { pool.setVotes(turns); }), testing::HasSubstr("noVotes"));
  EXPECT_THAT(errorOf([&] { Pool::countTurns(knots, automatically, votes); }),
              testing::HasSubstr("noTurns"));
  EXPECT_THAT(errorOf([&] { pool.setTurns(votes); }), testing::HasSubstr("noTurns"));
}

} // namespace
} // namespace spline::automatic
