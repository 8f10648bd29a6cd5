#include "Support.h"

#include <vtkImageData.h>
#include <vtkSphereSource.h>

namespace
{

std::string errorFor(Filter* filter)
{
  std::string error = update(filter).error;
  EXPECT_EQ(filter->GetOutput()->GetNumberOfPoints(), 0);
  return error;
}

TEST(BadInput, EmptyGivesEmpty)
{
  const auto filter = pathFinder(vtkNew<vtkPolyData>());
  filter->SetParameterization(Filter::ARRAY);
  filter->ComputeFrameOn();
  EXPECT_EQ(errorFor(filter), "");
}

TEST(BadInput, MissingPointsAreSkippedOrSplit)
{
  const auto input = makePaths({alongX({0, 1, notANumber, HUGE_VAL, 4, 5}), alongX({7, 8})});
  addArray(input->GetCellData(), "id", {1, 2});
  const auto filter = pathFinder(input);
  EXPECT_THAT(update(filter).warnings, ElementsAre(HasSubstr("Left out 2 points")));
  EXPECT_THAT(cellsOf(filter->GetOutput()), ElementsAre(alongX({0, 1, 4, 5}), alongX({7, 8})));
  filter->SetMissingPoints(Filter::MISSING_SPLIT);
  filter->SetClosure(Filter::CLOSURE_CLOSED);
  EXPECT_THAT(update(filter).warnings, ElementsAre(HasSubstr("Left out 2 points")));
  EXPECT_THAT(cellsOf(filter->GetOutput()),
              ElementsAre(alongX({0, 1}), alongX({4, 5}), alongX({7, 8, 7})));
  EXPECT_THAT(numbersOf(filter->GetOutput()->GetCellData(), "id"), ElementsAre(1, 1, 2));
}

TEST(BadInput, ShortPathsGiveOneWarningPerKind)
{
  const auto input = makePaths(
      {alongX({0, 2}), alongX({5, 5, 5}), alongX({notANumber}), alongX({7}), alongX({10, 11, 12})});
  addArray(input->GetCellData(), "id", {0, 1, 2, 3, 4});
  addArray(input->GetPointData(), "value", {0, 1, 2, 3, 4, 5, 6, 7, 8, 9});
  const auto filter = pathFinder(input);
  filter->SetCurveType(Filter::INTERPOLATING);
  filter->ComputeArcLengthOn();
  EXPECT_THAT(update(filter).warnings, ElementsAre(HasSubstr("1 point "), HasSubstr("1 path ")));
  EXPECT_THAT(filter->GetSummary(), HasSubstr("vertex of 2 paths"));
  vtkPolyData* output = filter->GetOutput();
  EXPECT_EQ(output->GetNumberOfVerts(), 2);
  EXPECT_THAT(cellsOf(output),
              ElementsAre(alongX({5}), alongX({7}), alongX({0, 2}), alongX({10, 11, 12})));
  EXPECT_THAT(numbersOf(output->GetCellData(), "id"), ElementsAre(1, 3, 0, 4));
  EXPECT_THAT(numbersOf(output->GetCellData(), "Length"),
              Pointwise(DoubleNear(1e-14), {0, 0, 2, 2}));
  EXPECT_THAT(numbersOf(output->GetPointData(), "value"), ElementsAre(0, 1, 2, 6, 7, 8, 9));
}

TEST(BadInput, WhatHasNoLinesIsRefusedWithARemedy)
{
  vtkNew<vtkSphereSource> sphere;
  sphere->Update();
  EXPECT_THAT(errorFor(pathFinder(sphere->GetOutput())),
              HasSubstr("no lines. Extract lines first"));
  EXPECT_THAT(errorFor(pathFinder(vtkNew<vtkImageData>())), HasSubstr("vtkImageData"));
  EXPECT_THAT(errorFor(pathFinder(vtkNew<vtkTable>())), HasSubstr("Table To Spline Curve"));
}

TEST(BadInput, FaultyArraysAreNamed)
{
  const auto input = makePaths({alongX({0, 1}), alongX({2, 3, 4})});
  addArray(input->GetPointData(), "time", {0, 1, 0, 2, 1});
  addArray(input->GetPointData(), "pair", Numbers(10), 2);
  const auto filter = pathFinder(input);
  filter->SetParameterization(Filter::ARRAY);
  EXPECT_THAT(errorFor(filter),
              HasSubstr("ParameterArray is not set. Choose one of: 'time', 'pair'"));
  filter->SetParameterArray("t");
  EXPECT_THAT(errorFor(filter), HasSubstr("ParameterArray is 't', which the input does not have"));
  filter->SetParameterArray("pair");
  EXPECT_THAT(errorFor(filter), HasSubstr("2 components"));
  filter->SetParameterArray("time");
  EXPECT_THAT(errorFor(filter),
              testing::AllOf(HasSubstr("point 4 (path 1)"), HasSubstr("OrderColumn")));
  addArray(input->GetPointData(), "short", {1});
  EXPECT_THAT(errorFor(filter), HasSubstr("'short' has fewer values"));
  EXPECT_THAT(errorFor(pathFinder(makeLines(alongX({0, 1}), {{0, 1, 2}}))),
              HasSubstr("point 2, which the input does not have"));
}

TEST(BadInput, TooManyPointsAreRefused)
{
  const auto filter = pathFinder(makePaths({randomWalk(11, 1), randomWalk(11, 2)}));
  filter->SetMaximumNumberOfPoints(22);
  EXPECT_EQ(update(filter).error, "");
  filter->SetMaximumNumberOfPoints(21);
  EXPECT_THAT(
      errorFor(filter),
      HasSubstr("22 points, more than MaximumNumberOfPoints (21). Lower SamplesPerSegment"));
  filter->SetMaximumNumberOfPoints(200'000'000);
  filter->SetInputData(makePaths(std::vector<Points>(1000, randomWalk(50, 1))));
  filter->SetCurveType(Filter::INTERPOLATING);
  filter->SetSpacing(1e-300);
  filter->SetTolerance(1e-11);
  for (const int mode : {Filter::SPACING, Filter::ADAPTIVE})
  {
    filter->SetSamplingMode(mode);
    EXPECT_THAT(errorFor(filter), HasSubstr("MaximumNumberOfPoints"));
  }
}

TEST(BadInput, RunningOutOfMemoryIsAnError)
{
  // The output would need half a petabyte, which is more than the address space.
  const auto filter = pathFinder(makePaths({randomWalk(10'000, 1)}));
  filter->SetSamplesPerSegment(2'000'000'000);
  filter->SetMaximumNumberOfPoints(VTK_ID_MAX);
  EXPECT_THAT(errorFor(filter), HasSubstr("Out of memory"));
}

} // namespace
