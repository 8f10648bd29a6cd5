#include "Support.h"

#include <thread>

namespace
{

using namespace spline;

TEST(Interface, WritesIntoTheCallersMemory)
{
  std::vector<Numbers> blocks;
  const auto allocate = [](const spline_curves_request* request) -> void*
  {
    const std::int64_t count = request->array->tuples * request->array->components;
    return static_cast<std::vector<Numbers>*>(request->context)->emplace_back(count).data();
  };
  Job job(SPLINE_CURVES_LINES);
  job.addPoints({{0, 0, 0}, {2, 4, 6}}).set("SamplesPerSegment", 2);
  ASSERT_EQ(job.run({0, &blocks, nullptr, allocate}), 0);
  EXPECT_EQ(job.result(SPLINE_CURVES_POINTS).values, blocks.front().data());
  EXPECT_THAT(blocks.front(), Pointwise(DoubleNear(1e-14), {0, 0, 0, 1, 2, 3, 2, 4, 6}));

  const auto refuse = [](const spline_curves_request*) -> void* { return nullptr; };
  EXPECT_EQ(job.run({0, nullptr, nullptr, refuse}), SPLINE_CURVES_OUT_OF_MEMORY);
  EXPECT_THAT(job.error(), HasSubstr("Out of memory"));
  EXPECT_EQ(spline_curves_result(job.get(), 0), nullptr);
}

TEST(Interface, APollOnTheCallersThreadAborts)
{
  struct Watcher
  {
    std::thread::id thread = std::this_thread::get_id();
    int polls = 0;
  } watcher;
  const auto poll = [](const spline_curves_request* request)
  {
    auto& own = *static_cast<Watcher*>(request->context);
    EXPECT_EQ(std::this_thread::get_id(), own.thread);
    return ++own.polls;
  };
  Job job(SPLINE_CURVES_LINES);
  job.addPoints(tabulate(100'000, 0.1, onHelix));
  EXPECT_EQ(job.run({4, &watcher, poll, nullptr}), SPLINE_CURVES_ABORTED);
  EXPECT_EQ(watcher.polls, 1);
  EXPECT_EQ(job.run(), SPLINE_CURVES_OK);
}

TEST(Interface, ResultsDoNotDependOnThreads)
{
  Job job(SPLINE_CURVES_LINES);
  job.addPoints(withNoise(tabulate(60'000, 0.1, onHelix), 0.01, 1));
  job.set("CurveType", "Smoothing").set("SamplingMode", "Spacing").set("Spacing", 0.05);
  ASSERT_EQ(job.run({1, nullptr, nullptr, nullptr}), 0);
  const Points alone = job.points();
  ASSERT_EQ(job.run({4, nullptr, nullptr, nullptr}), 0);
  EXPECT_TRUE(job.points() == alone);
}

TEST(Interface, ATaskIsFoundByTheNameOfItsFilter)
{
  EXPECT_EQ(spline_curves_task_named("SplineCurve"), SPLINE_CURVES_LINES);
  EXPECT_EQ(spline_curves_task_named("MapTrackReader"), SPLINE_CURVES_READ_LINES);
  EXPECT_EQ(spline_curves_task_named("LocateOnCurve"), SPLINE_CURVES_LOCATE);
  EXPECT_EQ(spline_curves_task_named("Tube"), -1);
  EXPECT_EQ(spline_curves_task_named(nullptr), -1);
}

TEST(Interface, AFaultyOptionIsNamed)
{
  Job job(SPLINE_CURVES_LINES);
  const auto errorFor = [&](const char* option, double value)
  {
    return spline_curves_set_numbers(job.get(), option, &value, 1) != 0 || job.run() != 0
               ? job.error()
               : "";
  };
  EXPECT_THAT(errorFor("Spline", 1), HasSubstr("no option 'Spline'"));
  EXPECT_THAT(errorFor("StartDerivative", 1), HasSubstr("three numbers"));
  EXPECT_THAT(errorFor("ParameterArray", 1), HasSubstr("takes text"));
  EXPECT_THAT(errorFor("SamplesPerSegment", 2.5), HasSubstr("whole number"));
  EXPECT_THAT(errorFor("SamplesPerSegment", 1e10), HasSubstr("whole number"));
  EXPECT_THAT(errorFor(nullptr, 1), HasSubstr("NULL"));
  EXPECT_EQ(errorFor("PhantomPoints", 9), "") << "it is not in use";
  EXPECT_THAT(errorFor("CurveType", 1),
              HasSubstr("PhantomPoints is 9; set it to a value from 0 to 3"));
  const char* word = "Bezier";
  EXPECT_EQ(spline_curves_set_texts(job.get(), "CurveType", &word, 1), SPLINE_CURVES_FAILED);
  EXPECT_THAT(job.error(), HasSubstr("not one of: Interpolating, B-Spline"));
}

TEST(Interface, AFaultyArrayIsRefused)
{
  const auto errorFor = [](spline_curves_array array)
  {
    std::int64_t values[] = {0, 1, 7};
    array.tuples = 3 / std::max(array.components, 1);
    array.values = values;
    Job job(SPLINE_CURVES_LINES);
    EXPECT_EQ(spline_curves_add(job.get(), &array), SPLINE_CURVES_FAILED);
    return job.error();
  };
  EXPECT_THAT(errorFor(shapeOf(SPLINE_CURVES_POINTS, SPLINE_CURVES_INT64)),
              HasSubstr("three numbers"));
  EXPECT_THAT(errorFor(shapeOf(SPLINE_CURVES_POINT_DATA, 99, "a")),
              HasSubstr("'a' has an unknown type"));
  EXPECT_THAT(errorFor(shapeOf(99, SPLINE_CURVES_INT64)), HasSubstr("unknown place"));
  EXPECT_THAT(errorFor(shapeOf(SPLINE_CURVES_POINT_DATA, SPLINE_CURVES_INT64, "", 0)),
              HasSubstr("no components"));
  EXPECT_THAT(errorFor(shapeOf(SPLINE_CURVES_POINT_DATA, SPLINE_CURVES_TEXT)),
              HasSubstr("a text that it does not have"));
  EXPECT_THAT(errorFor(shapeOf(SPLINE_CURVES_CELL_IDS, SPLINE_CURVES_INT64)),
              HasSubstr("before the offsets"));
  EXPECT_THAT(errorFor(shapeOf(SPLINE_CURVES_CELL_OFFSETS, SPLINE_CURVES_DOUBLE)),
              HasSubstr("integers"));
}

TEST(Interface, FaultyCellsAreNeverFollowed)
{
  const auto errorFor = [](std::vector<std::int32_t> offsets, std::vector<std::int32_t> ids)
  {
    Job job(SPLINE_CURVES_LINES);
    job.addPoints({{0, 0, 0}, {1, 0, 0}}).addLines(std::move(offsets), std::move(ids)).run();
    return job.error();
  };
  EXPECT_THAT(errorFor({0, 3}, {0, 1}), HasSubstr("offsets"));
  EXPECT_THAT(errorFor({-1, 2}, {0, 1}), HasSubstr("offsets"));
  EXPECT_THAT(errorFor({0, 9, 2}, {0, 1}), HasSubstr("offsets"));
  EXPECT_THAT(errorFor({0, 2}, {0, -1}), HasSubstr("point -1"));
}

TEST(Interface, NoJobIsAFailureAndNoCrash)
{
  EXPECT_EQ(spline_curves_new(-1), nullptr);
  EXPECT_EQ(spline_curves_options(99), nullptr);
  EXPECT_EQ(spline_curves_run(nullptr, nullptr), SPLINE_CURVES_FAILED);
  EXPECT_EQ(spline_curves_result(nullptr, 0), nullptr);
  spline_curves_free(nullptr);
}

} // namespace
