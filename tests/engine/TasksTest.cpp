#include "Support.h"

namespace
{

using namespace spline;

TEST(Tasks, ACircleHasItsLengthAndCurvature)
{
  Job job(SPLINE_CURVES_LINES);
  job.addPoints(tabulate(200, pi / 100, onCircle)).set("Closure", "Closed");
  job.set("ComputeArcLength", 1).set("ComputeCurvature", 1);
  ASSERT_EQ(job.run(), 0) << job.error();
  EXPECT_THAT(job.numbers(SPLINE_CURVES_CELL_DATA, "Length"),
              ElementsAre(DoubleNear(2 * pi, 1e-7)));
  EXPECT_THAT(job.column("Curvature"), testing::Each(DoubleNear(1, 1e-4)));
  EXPECT_THAT(job.numbers(SPLINE_CURVES_CELL_OFFSETS), ElementsAre(0, 2001));
}

TEST(Tasks, ManySegmentsInAnyOrderJoinOnAnyNumberOfThreads)
{
  constexpr int count = 50'000;
  const Points helix = tabulate(count + 1, 0.01, onHelix);
  std::vector<std::int32_t> offsets{0};
  std::vector<std::int32_t> ids;
  for (int i = 0; i < count; ++i)
  {
    const int segment = i * 7919 % count;
    ids.insert(ids.end(), {segment, segment + 1});
    offsets.push_back(2 * i + 2);
  }
  Job job(SPLINE_CURVES_LINES);
  job.addPoints(helix).addLines(offsets, ids).set("SamplesPerSegment", 1);
  for (const int threads : {1, 2, 3, 5, 7})
  {
    ASSERT_EQ(job.run({threads, nullptr, nullptr, nullptr}), 0) << job.error();
    EXPECT_TRUE(job.points() == helix) << threads;
  }
}

TEST(Tasks, ATableIsGroupedAndOrderedAndItsTimesAreResampled)
{
  Job job(SPLINE_CURVES_TABLE);
  job.addTexts("name", {"é", "高", "é", "高"})
      .addColumn("x", {2, 10, 0, 14})
      .addColumn("y", {0, 1, 0, 1});
  job.addTexts("t", {"2024-03-01", "2024-01-01", "2024-02-28", "2024-01-03"});
  job.set("GroupColumn", "name").set("OrderColumn", "t").set("CurveType", "Linear");
  job.set("Parameterization", "Array").set("ParameterArray", "t").set("SamplesPerSegment", 2);
  ASSERT_EQ(job.run(), 0) << job.error();
  EXPECT_EQ(job.points(),
            (Points{{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {10, 1, 0}, {12, 1, 0}, {14, 1, 0}}));
  EXPECT_THAT(job.texts("t"), ElementsAre("2024-02-28", "2024-02-29", "2024-03-01", "2024-01-01",
                                          "2024-01-02", "2024-01-03"));
  EXPECT_THAT(job.texts("name", SPLINE_CURVES_CELL_DATA), ElementsAre("é", "高"));
  EXPECT_STREQ(spline_curves_finding(job.get()), "x, y");
  double size = 0;
  EXPECT_EQ(spline_curves_measure(job.get(), &size), 0);
  EXPECT_EQ(size, 14);
}

TEST(Tasks, AFunctionReproducesACubic)
{
  Job job(SPLINE_CURVES_FUNCTION);
  job.addColumn("x", {3, 0, 1, 2, notANumber})
      .addColumn("y", {27, 0, 1, 8, 5})
      .addColumn("x", {0.5, 4}, 1);
  ASSERT_EQ(job.set("ComputeIntegral", 1).run(), 0) << job.error();
  EXPECT_THAT(job.column("y"), Pointwise(DoubleNear(1e-12), {0.125, 64.0}));
  EXPECT_THAT(job.column("y_Integral"), Pointwise(DoubleNear(1e-12), {1.0 / 64, 64.0}));
  EXPECT_THAT(job.numbers(SPLINE_CURVES_POINT_DATA, "C3", 1),
              Pointwise(DoubleNear(1e-12), {1, 1, 1}));
  EXPECT_THAT(job.warnings(), ElementsAre(HasSubstr("Left out 1 point")));
}

TEST(Tasks, ALengthFollowsTheSizeUntilItIsSet)
{
  Job job(SPLINE_CURVES_LINES);
  job.addPoints({{0, 0, 0}, {500, 0, 0}}).set("SamplingMode", "Spacing");
  ASSERT_EQ(job.run(), 0);
  EXPECT_EQ(job.points().size(), 101U);
  ASSERT_EQ(job.set("Spacing", 50).run(), 0);
  EXPECT_EQ(job.points().size(), 11U);
}

TEST(Tasks, CarriedTextRefersToItsTaggedInput)
{
  Job job(SPLINE_CURVES_LINES);
  job.addPoints({{0, 0, 0}, {3, 0, 0}})
      .addTexts("label", {"a", "b"}, 42)
      .set("SamplesPerSegment", 3);
  ASSERT_EQ(job.run(), 0);
  EXPECT_EQ(job.result(SPLINE_CURVES_POINT_DATA).tag, 42);
  EXPECT_EQ(job.result(SPLINE_CURVES_POINT_DATA).texts, nullptr);
  EXPECT_THAT(job.column("label"), ElementsAre(0, 0, 1, 1));
}

} // namespace
