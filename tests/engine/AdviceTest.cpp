// Tests the checks of filters/engine/advice on inputs that are built to lie just on either side of
// each threshold.

#include "../core/Support.h"
#include "MakeColumns.h"
#include "engine/advice/Columns.h"
#include "engine/advice/Degrees.h"
#include "engine/advice/NoisyCurvature.h"
#include "engine/advice/Shape.h"
#include "engine/advice/UnorderedPoints.h"

#include <spline/Angles.h>

#include <numeric>

namespace spline::engine
{
namespace
{

using testing::AllOf;
using testing::DoubleNear;
using testing::ElementsAre;
using testing::Field;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::Pair;

constexpr ShapeContext untrusted{false, 0};

FitOptions openCurve(CurveType type = CurveType::Interpolating)
{
  return optionsFor(type, Closure::Open);
}

/// A polyline neither overshoots nor rounds corners, so only its long steps can be reported.
FitOptions polyline()
{
  return openCurve(CurveType::Linear);
}

ShapeProblems problemsOf(const Path& path, const FitOptions& options,
                         const ShapeContext& context = untrusted, const Executor& executor = {})
{
  Knots knots;
  knots.prepare(path, options);
  Fit fit;
  Fitter().fit(knots, options, fit);
  return examineCurve(knots, options, fit, context, executor);
}

auto isOnly(WarningKind kind, std::size_t knot, double size)
{
  return ElementsAre(Pair(kind, AllOf(Field(&ShapeProblem::knot, knot),
                                      Field(&ShapeProblem::size, DoubleNear(size, 1e-9)))));
}

/// Returns points on the x axis, one unit apart.
Points line(std::size_t count)
{
  return tabulate(count, 1, [](double x) { return Vec3{x, 0, 0}; });
}

/// Returns a line of 40 points, of which `count`, from point 20 on, are moved sideways.
Points lineWithSpike(double height, std::size_t count = 1)
{
  Points points = line(40);
  for (std::size_t i = 20; i < 20 + count; ++i)
  {
    points[i].y = height;
  }
  return points;
}

/// Returns a planar path of unit steps that turns by turns[i] degrees at point i. `lengths`
/// overrides the lengths of some steps.
Points walk(std::size_t steps, std::map<std::size_t, double> turns,
            const std::map<std::size_t, double>& lengths = {})
{
  Points points(1);
  double heading = 0;
  for (std::size_t i = 0; i < steps; ++i)
  {
    heading += turns[i] * degree;
    points.push_back(points.back() +
                     (lengths.count(i) > 0 ? lengths.at(i) : 1) * onCircle(heading));
  }
  return points;
}

/// Returns two parallel lines, joined by step 20 at an angle to both.
Points joinedLines(double length, double degrees)
{
  return walk(41, {{20, degrees}, {21, -degrees}}, {{20, length}});
}

/// Returns points one unit apart in x that alternate between y = 0 and y = `height`.
Points zigzag(std::size_t count, double height)
{
  return tabulate(count, 1, [=](double x) { return Vec3{x, height * std::fmod(x, 2), 0}; });
}

TEST(SpikeAdvice, NeedsTenTimesTheTypicalStep)
{
  EXPECT_THAT(problemsOf({lineWithSpike(10)}, polyline()),
              isOnly(WarningKind::Spike, 20, std::sqrt(101)));
  EXPECT_THAT(problemsOf({lineWithSpike(9.9)}, polyline()), IsEmpty());
}

TEST(SpikeAdvice, CallsMoreThanFourPointsAJump)
{
  const double length = std::hypot(1, 50);
  EXPECT_THAT(problemsOf({lineWithSpike(50, 4)}, polyline()),
              isOnly(WarningKind::Spike, 20, length));
  EXPECT_THAT(problemsOf({lineWithSpike(50, 5)}, polyline()),
              isOnly(WarningKind::Jump, 19, length));
}

TEST(SpikeAdvice, NeedsEightSteps)
{
  Points points = line(9);
  points[4].y = 50;
  EXPECT_EQ(problemsOf({points}, polyline()).count(WarningKind::Spike), 1U);
  points.pop_back();
  EXPECT_EQ(problemsOf({points}, polyline()).count(WarningKind::Spike), 0U);
}

TEST(SpikeAdvice, IsFoundWithAnyParameterization)
{
  for (const Parameterization each : {Parameterization::Uniform, Parameterization::Centripetal})
  {
    EXPECT_THAT(problemsOf({lineWithSpike(10)}, optionsFor(CurveType::Linear, Closure::Open, each)),
                isOnly(WarningKind::Spike, 20, std::sqrt(101)));
  }
}

TEST(SpikeAdvice, RespectsTheContext)
{
  const Points points = lineWithSpike(50);
  EXPECT_THAT(problemsOf({points}, polyline(), {false, 50}), Not(IsEmpty()));
  EXPECT_THAT(problemsOf({points}, polyline(), {false, 50.1}), IsEmpty());
  EXPECT_THAT(problemsOf({points}, polyline(), {true, 0}), IsEmpty());
}

TEST(SpikeAdvice, DependsOnWhatTheUserChoseForOutliers)
{
  const Points points = lineWithSpike(50);
  FitOptions options = polyline();
  options.outliers = Outliers::Keep;
  Knots knots;
  knots.prepare({points}, options);
  const Fit withSpike = fitInFull({points}, options);
  EXPECT_THAT(examineCurve(knots, options, withSpike, untrusted, {}), IsEmpty());
  options.outliers = Outliers::Reject;
  EXPECT_THAT(examineCurve(knots, options, withSpike, untrusted, {}),
              isOnly(WarningKind::KeptSpike, 20, std::hypot(1, 50)));
}

TEST(SpikeAdvice, ReportsTheFirstOfTheLargestInAnyOrderOfBlocks)
{
  Points points = line(80'000);
  points[100].y = 20;
  points[30'000].y = points[70'000].y = 50;
  const Executor backwards = [](std::size_t count, const std::function<void(std::size_t)>& task)
  {
    while (count > 0)
    {
      task(--count);
    }
  };
  for (const Executor& executor : {Executor(), backwards})
  {
    EXPECT_THAT(problemsOf({points}, polyline(), untrusted, executor),
                isOnly(WarningKind::Spike, 30'000, std::hypot(1, 50)));
  }
}

TEST(JumpAdvice, NeedsTenTimesTheTypicalStep)
{
  EXPECT_THAT(problemsOf({joinedLines(10.1, 90)}, polyline()), isOnly(WarningKind::Jump, 20, 10.1));
  EXPECT_THAT(problemsOf({joinedLines(9.9, 90)}, polyline()), IsEmpty());
}

TEST(JumpAdvice, NeedsATurnOfSixtyDegrees)
{
  EXPECT_THAT(problemsOf({joinedLines(20, 61)}, polyline()), isOnly(WarningKind::Jump, 20, 20));
  EXPECT_THAT(problemsOf({joinedLines(20, 59)}, polyline()), IsEmpty());
}

TEST(JumpAdvice, EndsOnceItsRemedyIsApplied)
{
  FitOptions options = openCurve();
  EXPECT_EQ(problemsOf({joinedLines(20, 90)}, options).count(WarningKind::Jump), 1U);
  options.gaps = Gaps::Straight;
  EXPECT_THAT(problemsOf({joinedLines(20, 90)}, options), IsEmpty());
}

TEST(MisplacedEndAdvice, NeedsAnotherPointWithinThreeSteps)
{
  Points points = line(40);
  points.push_back({10, 2.9, 0});
  const double length = std::hypot(29, 2.9);
  EXPECT_THAT(problemsOf({points}, polyline()), isOnly(WarningKind::MisplacedEnd, 40, length));
  std::reverse(points.begin(), points.end());
  EXPECT_THAT(problemsOf({points}, polyline()), isOnly(WarningKind::MisplacedEnd, 0, length));
  points.front().y = 3.1;
  EXPECT_THAT(problemsOf({points}, polyline()), IsEmpty());
}

TEST(OvershootAdvice, NeedsThreeTypicalSteps)
{
  // The spline reproduces t^2, sampled at ten whole numbers on each side of the gap from -g to g.
  // It dips by g^2 in the gap, and the median step is 2g + 9, so the limit is at g = 9.
  const auto problemsWithGap = [](double g)
  {
    Numbers times(20);
    std::iota(times.begin(), times.begin() + 10, -g - 9);
    std::iota(times.begin() + 10, times.end(), g);
    Points points;
    for (const double t : times)
    {
      points.push_back({t * t, 0, 0});
    }
    return problemsOf({points, times},
                      optionsFor(CurveType::Interpolating, Closure::Open, Parameterization::Array),
                      {});
  };
  EXPECT_THAT(problemsWithGap(10), isOnly(WarningKind::Swing, 9, 100));
  EXPECT_THAT(problemsWithGap(8), IsEmpty());
}

TEST(CornerAdvice, NeedsSixtyDegreesAtAnyKnot)
{
  for (const std::size_t knot : {9, 10, 11})
  {
    EXPECT_THAT(problemsOf({walk(20, {{knot, 61}})}, openCurve()),
                isOnly(WarningKind::Turn, knot, 61));
    EXPECT_THAT(problemsOf({walk(20, {{knot, 59}})}, openCurve()), IsEmpty());
  }
}

TEST(CornerAdvice, NeedsFiveTimesTheTurnsWithinThreeKnots)
{
  const auto corner = isOnly(WarningKind::Turn, 10, 90);
  EXPECT_THAT(problemsOf({walk(20, {{10, 90}, {13, 17}})}, openCurve()), corner);
  EXPECT_THAT(problemsOf({walk(20, {{10, 90}, {13, 19}})}, openCurve()), IsEmpty());
  EXPECT_THAT(problemsOf({walk(20, {{10, 90}, {14, 19}})}, openCurve()), corner);
}

TEST(CornerAdvice, IgnoresAMeasuredPathThatAlmostStops)
{
  // The path's extent is about 13, so a step below about 0.065 is almost a stop.
  const auto problemsWith = [](double step, double nextTurn) {
    return problemsOf({walk(20, {{10, 90}, {11, nextTurn}}, {{10, step}})}, openCurve());
  };
  EXPECT_THAT(problemsWith(0.08, 3), isOnly(WarningKind::Turn, 10, 90));
  EXPECT_THAT(problemsWith(0.05, 3), IsEmpty());
  EXPECT_THAT(problemsWith(0.05, 1), isOnly(WarningKind::Turn, 10, 90));
}

TEST(CornerAdvice, NeedsTenPoints)
{
  EXPECT_THAT(problemsOf({walk(9, {{4, 90}})}, openCurve()), isOnly(WarningKind::Turn, 4, 90));
  EXPECT_THAT(problemsOf({walk(8, {{4, 90}})}, openCurve()), IsEmpty());
}

TEST(CornerAdvice, IsSilentIfTheUserHasChosenHowToTreatCorners)
{
  const Points points = walk(20, {{10, 90}});
  FitOptions options = openCurve();
  options.cornerAngle = 120;
  EXPECT_THAT(problemsOf({points}, options), IsEmpty());
  EXPECT_THAT(problemsOf({points}, polyline()), IsEmpty());
  EXPECT_THAT(problemsOf({points}, openCurve(CurveType::BSpline)), IsEmpty());
}

TEST(CurvatureAdvice, FindsAGentleZigzagButNoSmoothCurve)
{
  EXPECT_TRUE(hasNoisyCurvature(zigzag(20, 0.1)));
  EXPECT_FALSE(hasNoisyCurvature(zigzag(19, 0.1)));
  EXPECT_FALSE(hasNoisyCurvature(tabulate(100, 0.1, onHelix)));
  EXPECT_FALSE(hasNoisyCurvature(line(100)));
}

TEST(CurvatureAdvice, TakesTurnsOfThirtyDegreesAsIntended)
{
  // A zigzag of height h turns by 2 atan(h) at each point.
  EXPECT_TRUE(hasNoisyCurvature(zigzag(40, std::tan(14.5 * degree))));
  EXPECT_FALSE(hasNoisyCurvature(zigzag(40, std::tan(15.5 * degree))));
}

TEST(CurvatureAdvice, IgnoresRoundingAlongAStraightLine)
{
  // The curvature alternates between 2h and -2h, and a change below 0.1 / 50 is ignored.
  EXPECT_TRUE(hasNoisyCurvature(zigzag(51, 0.00055)));
  EXPECT_FALSE(hasNoisyCurvature(zigzag(51, 0.00045)));
}

TEST(OrderAdvice, SeparatesIndependentPointsFromPaths)
{
  EXPECT_EQ(seemsUnordered(withNoise(Points(500), 1, 1)), true);
  EXPECT_EQ(seemsUnordered(randomWalk(500, 1)), false);
  EXPECT_EQ(seemsUnordered(line(10)), false);
  EXPECT_EQ(seemsUnordered(line(9)), std::nullopt);
}

TEST(OrderAdvice, NeedsStepsOfHalfTheDistanceBetweenUnrelatedPoints)
{
  // Points 30 or 20 apart in the list, wrapping around, lie on one side of the zigzag. Their mean
  // distance is (58 * 30 + 40 * 20 + 18 * 40) / 116 = 28.1.
  EXPECT_EQ(seemsUnordered(zigzag(60, 14.2)), true);
  EXPECT_EQ(seemsUnordered(zigzag(60, 13.8)), false);
}

TEST(OrderAdvice, NeedsStepsThatTendToReverse)
{
  // Long chords of a circle that turn by a constant angle, whose cosine is compared with -0.15.
  EXPECT_EQ(seemsUnordered(tabulate(100, std::acos(-0.16), onCircle)), true);
  EXPECT_EQ(seemsUnordered(tabulate(100, std::acos(-0.14), onCircle)), false);
}

bool looksLikeDegrees(double x, double y, double width, double heightRange = 0)
{
  return checkForDegrees({{x - width, y - width, 0}, {x, y, heightRange}}).has_value();
}

TEST(DegreesAdvice, FindsASmallTrackFarFromBothAxes)
{
  EXPECT_TRUE(looksLikeDegrees(8, 50, 0.49));
  EXPECT_FALSE(looksLikeDegrees(8, 50, 0.51));
  EXPECT_TRUE(looksLikeDegrees(0.51, 50, 0.1));
  EXPECT_FALSE(looksLikeDegrees(0.49, 50, 0.1));
  EXPECT_TRUE(looksLikeDegrees(5.1, 3, 0.01));
  EXPECT_FALSE(looksLikeDegrees(4.9, 3, 0.01));
  EXPECT_FALSE(checkForDegrees({}));
}

TEST(DegreesAdvice, NeedsValuesThatExistOnEarth)
{
  EXPECT_TRUE(looksLikeDegrees(179, 89, 0.1));
  EXPECT_TRUE(looksLikeDegrees(-89, -179, 0.1));
  EXPECT_FALSE(looksLikeDegrees(181, 89, 0.1));
  EXPECT_FALSE(looksLikeDegrees(179, 91, 0.1));
  EXPECT_TRUE(looksLikeDegrees(8, 50, 0.1, 39'000));
  EXPECT_FALSE(looksLikeDegrees(8, 50, 0.1, 41'000));
}

TEST(DegreesAdvice, NeedsHeightsThatDwarfTheWidthIfThereAreAny)
{
  EXPECT_TRUE(looksLikeDegrees(8, 50, 0.1, 2.1));
  EXPECT_FALSE(looksLikeDegrees(8, 50, 0.1, 1.9));
  EXPECT_TRUE(looksLikeDegrees(8, 50, 1, 210));
  EXPECT_FALSE(looksLikeDegrees(8, 50, 1, 190));
  EXPECT_TRUE(looksLikeDegrees(2.1, 1, 1, 1000));
  EXPECT_FALSE(looksLikeDegrees(1.9, 1, 1, 1000));
}

/// Returns the text of the warning about the columns that are chosen automatically, or "".
std::string adviceOn(std::vector<Array> columns)
{
  const FieldData table(std::move(columns));
  const std::optional<Warning> warning =
      checkCartesianColumns(table, findCoordinateColumns(table, {}), {});
  return warning ? warning->message.text() : "";
}

std::string adviceOnNames(const std::vector<const char*>& names)
{
  std::vector<Array> columns;
  columns.reserve(names.size());
  for (const char* name : names)
  {
    columns.push_back(reals(name, {1, 2}));
  }
  return adviceOn(columns);
}

TEST(ColumnAdvice, JudgesTheNames)
{
  EXPECT_EQ(adviceOnNames({"x", "y", "price"}), "");
  EXPECT_EQ(adviceOnNames({"u", "v"}), "");
  EXPECT_THAT(adviceOnNames({"price", "weight"}), HasSubstr("'price', 'weight'"));
  EXPECT_THAT(adviceOnNames({"vx", "vy"}), HasSubstr("'vx', 'vy'"));
  EXPECT_THAT(adviceOnNames({"lon", "lat"}), HasSubstr("Geographic"));
}

TEST(ColumnAdvice, FindsASecondSetOfCoordinates)
{
  EXPECT_THAT(adviceOnNames({"x1", "y1", "x2", "y2"}), HasSubstr("'x2'"));
  EXPECT_EQ(adviceOnNames({"x1", "y1", "x2"}), "");
}

TEST(ColumnAdvice, FindsATimeInTheFirstOfThreeUnnamedColumns)
{
  const auto adviceWith = [](std::size_t rows, double errorInLastTime)
  {
    Numbers times(rows);
    std::iota(times.begin(), times.end(), 0.0);
    times.back() += errorInLastTime;
    const Numbers constant(rows, 1.0);
    return adviceOn(
        {reals("Field 0", times), reals("Field 1", constant), reals("Field 2", constant)});
  };
  EXPECT_THAT(adviceWith(20, 0.0009), HasSubstr("equal steps"));
  EXPECT_EQ(adviceWith(20, 0.0011), "");
  EXPECT_EQ(adviceWith(19, 0), "");
}

TEST(AdviceText, RoundsSizesAndSuggestsOptionsThatApply)
{
  EXPECT_THAT(describe(WarningKind::Jump, 1234.5, true).text(),
              AllOf(HasSubstr(" 1230,"), HasSubstr("GroupColumn")));
  EXPECT_THAT(describe(WarningKind::Jump, 1234.5, false).text(), Not(HasSubstr("GroupColumn")));
  // Three quarters of 90 degrees are 67.5, which is rounded down.
  EXPECT_THAT(describe(WarningKind::Turn, 90, false).text(),
              HasSubstr(Message::option("CornerAngle", "60").text()));
}

} // namespace
} // namespace spline::engine
