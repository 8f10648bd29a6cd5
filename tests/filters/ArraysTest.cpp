// Tests the input arrays that are interpolated onto the curves, and the arrays that are computed.
#include "Support.h"

#include <vtkBitArray.h>
#include <vtkFloatArray.h>
#include <vtkIdTypeArray.h>
#include <vtkLongLongArray.h>
#include <vtkRibbonFilter.h>
#include <vtkSOADataArrayTemplate.h>
#include <vtkSplineFilter.h>
#include <vtkTubeFilter.h>
#include <vtkVariantArray.h>

namespace
{

vtkPointData* run(Filter* filter)
{
  EXPECT_EQ(update(filter).error, "");
  return filter->GetOutput()->GetPointData();
}

TEST(Arrays, RealsAreInterpolatedAndTheRestTakeTheNearest)
{
  const auto input = makePaths({alongX({0, 1, 1, 3})});
  vtkPointData* data = input->GetPointData();
  data->SetScalars(addArray<vtkFloatArray, float>(data, "radius", {0, 3, 99, 9}));
  data->SetVectors(addArray<vtkSOADataArrayTemplate<double>>(
      data, "flow", {0, 0, 0, 3, 6, 9, 0, 0, 0, 3, 6, 9}, 3));
  addArray<vtkLongLongArray, long long>(data, "id", {9007199254740993, 2, 2, 3});
  addArray<vtkStringArray, std::string>(data, "label", {"a", "b", "x", "c"});
  addArray<vtkBitArray, int>(data, "flag", {1, 0, 0, 1});
  addArray(input->GetCellData(), "cell", {42});
  addArray(input->GetFieldData(), "field", {1, 2});
  const auto filter = pathFinder(input);
  filter->SetSamplesPerSegment(3);
  vtkPointData* output = run(filter);
  EXPECT_THAT(numbersOf(output, "radius"), ElementsAre(0, 1, 2, 3, 5, 7, 9));
  EXPECT_EQ(output->GetScalars(), vtkFloatArray::SafeDownCast(output->GetArray("radius")));
  EXPECT_EQ(output->GetVectors()->GetComponent(1, 2), 3);
  EXPECT_THAT(textsOf(output, "id"),
              ElementsAre("9007199254740993", "9007199254740993", "2", "2", "2", "3", "3"));
  EXPECT_THAT(textsOf(output, "label"), ElementsAre("a", "a", "b", "b", "b", "c", "c"));
  EXPECT_THAT(numbersOf(output, "flag"), ElementsAre(1, 1, 0, 0, 0, 1, 1));
  EXPECT_THAT(numbersOf(filter->GetOutput()->GetCellData(), "cell"), ElementsAre(42));
  EXPECT_THAT(numbersOf(filter->GetOutput()->GetFieldData(), "field"), ElementsAre(1, 2));
  filter->SetArrayInterpolation(Filter::ARRAYS_NEAREST);
  EXPECT_THAT(numbersOf(run(filter), "radius"), ElementsAre(0, 0, 3, 3, 3, 9, 9));
}

TEST(Arrays, ASplineReproducesACubicAroundAGap)
{
  const auto input = makePaths({alongX({0, 1, 2, 3, 4, 5})});
  addArray(input->GetPointData(), "cube", {0, 1, 8, notANumber, 64, 125});
  const auto filter = pathFinder(input);
  filter->SetSamplesPerSegment(2);
  const auto near = [](const Numbers& expected)
  { return Pointwise(testing::NanSensitiveDoubleNear(1e-12), expected); };
  EXPECT_THAT(numbersOf(run(filter), "cube"),
              near({0, 0.5, 1, 4.5, 8, notANumber, notANumber, notANumber, 64, 94.5, 125}));
  filter->SetArrayInterpolation(Filter::ARRAYS_SPLINE);
  EXPECT_THAT(numbersOf(run(filter), "cube"),
              near({0, 0.125, 1, 3.375, 8, notANumber, notANumber, notANumber, 64, 91.125, 125}));
}

TEST(Arrays, ACarriedTimeIsTheParameterOfEveryBSpline)
{
  const auto input = makePaths({randomWalk(5, 1)});
  addArray(input->GetPointData(), "time", {1, 2, 4, 8, 16});
  for (int rule = 0; rule < 4; ++rule)
  {
    vtkNew<Filter> filter;
    filter->SetInputData(input);
    filter->SetCurveType(Filter::B_SPLINE);
    filter->SetPhantomPoints(rule);
    filter->SetParameterization(Filter::ARRAY);
    filter->SetParameterArray("time");
    filter->ComputeParameterOn();
    vtkPointData* output = run(filter);
    EXPECT_THAT(numbersOf(output, "Parameter"),
                Pointwise(DoubleNear(1e-13), numbersOf(output, "time")));
  }
}

TEST(Arrays, AComputedArrayDoesNotReplaceAnInputArray)
{
  const auto input = makePaths({alongX({0, 2})});
  addArray(input->GetPointData(), "ArcLength", {7, 8});
  const auto filter = pathFinder(input);
  filter->ComputeArcLengthOn();
  EXPECT_THAT(update(filter).warnings, IsEmpty());
  EXPECT_THAT(filter->GetSummary(), HasSubstr("'ArcLength' is named 'SplineArcLength'"));
  EXPECT_THAT(numbersOf(filter->GetOutput()->GetPointData(), "ArcLength"), ElementsAre(7, 8));
  EXPECT_THAT(numbersOf(filter->GetOutput()->GetPointData(), "SplineArcLength"),
              Pointwise(DoubleNear(1e-14), {0, 2}));
}

TEST(Arrays, TextureCoordinates)
{
  const auto input = makePaths({alongX({0, 1, 4})});
  input->GetPointData()->SetScalars(addArray(input->GetPointData(), "s", {10, 30, 20}));
  const auto filter = pathFinder(input);
  filter->SetTextureLength(2);
  const Numbers expected[] = {{}, {0, 0, 0.25, 0, 1, 0}, {0, 0, 0.5, 0, 2, 0}, {0, 0, 10, 0, 5, 0}};
  for (int mode = 0; mode < 4; ++mode)
  {
    filter->SetGenerateTCoords(mode);
    EXPECT_THAT(numbersOf(run(filter), "TCoords"), Pointwise(DoubleNear(1e-14), expected[mode]));
  }
  EXPECT_NE(run(filter)->GetTCoords(), nullptr);
}

TEST(Arrays, TextureModesHaveTheNamesAndNumbersOfVtksFilter)
{
  const auto modesOf = [](auto filter)
  {
    using Class = std::remove_reference_t<decltype(*filter)>;
    std::vector<int> modes;
    for (const auto set :
         {&Class::SetGenerateTCoordsToOff, &Class::SetGenerateTCoordsToNormalizedLength,
          &Class::SetGenerateTCoordsToUseLength, &Class::SetGenerateTCoordsToUseScalars})
    {
      ((*filter).*set)();
      modes.push_back(filter->GetGenerateTCoords());
    }
    return modes;
  };
  EXPECT_EQ(modesOf(vtkSmartPointer<Filter>::New()),
            modesOf(vtkSmartPointer<vtkSplineFilter>::New()));
}

TEST(Arrays, TubeAndRibbonFollowTheFrame)
{
  vtkNew<Filter> filter;
  filter->SetInputData(makePaths({tabulate(20, 0.2, onCircle)}));
  filter->ComputeFrameOn();
  vtkNew<vtkRibbonFilter> ribbon;
  ribbon->SetInputConnection(filter->GetOutputPort());
  ribbon->Update();
  ASSERT_EQ(ribbon->GetOutput()->GetNumberOfPoints(), 2 * 191);
  for (const Vec3& point : pointsOf(ribbon->GetOutput()))
  {
    EXPECT_NEAR(point.z, 0, 1e-7);
  }
  vtkNew<vtkTubeFilter> tube;
  tube->SetInputConnection(filter->GetOutputPort());
  tube->SetNumberOfSides(4);
  tube->Update();
  EXPECT_NEAR(tube->GetOutput()->GetBounds()[5], tube->GetRadius(), 1e-7);
}

TEST(Arrays, PointsPrecisionFollowsVtk)
{
  for (const int type : {VTK_FLOAT, VTK_DOUBLE, VTK_INT})
  {
    const auto filter = pathFinder(makePaths({alongX({0, 1})}, type));
    const int expected[] = {VTK_FLOAT, VTK_DOUBLE, type == VTK_FLOAT ? VTK_FLOAT : VTK_DOUBLE};
    for (int precision = 0; precision < 3; ++precision)
    {
      filter->SetOutputPointsPrecision(precision);
      run(filter);
      EXPECT_EQ(filter->GetOutput()->GetPoints()->GetDataType(), expected[precision]);
    }
  }
}

TEST(Arrays, UnsetLengthsSuitTheInput)
{
  const auto filter = pathFinder(makePaths({alongX({0, 5000})}));
  filter->SetSamplingMode(Filter::SPACING);
  EXPECT_EQ(filter->GetSpacing(), 50);
  EXPECT_EQ(filter->GetTolerance(), 5);
  run(filter);
  EXPECT_EQ(filter->GetOutput()->GetNumberOfPoints(), 101);
}

TEST(Arrays, KeepEveryRole)
{
  const auto input = makePaths({alongX({0, 1})});
  const std::pair<vtkDataSetAttributes*, std::size_t> groups[] = {{input->GetPointData(), 2},
                                                                  {input->GetCellData(), 1}};
  for (const auto& [data, tuples] : groups)
  {
    data->SetVectors(addArray(data, "up", Numbers(3 * tuples, 1), 3));
    data->SetActiveNormals("up");
  }
  const auto filter = pathFinder(input);
  for (vtkDataSetAttributes* data :
       std::vector<vtkDataSetAttributes*>{run(filter), filter->GetOutput()->GetCellData()})
  {
    ASSERT_NE(data->GetArray("up"), nullptr);
    EXPECT_EQ(data->GetVectors(), data->GetArray("up"));
    EXPECT_EQ(data->GetNormals(), data->GetArray("up"));
  }
}

TEST(Arrays, TextAndBitsKeepEveryComponent)
{
  const auto input = makePaths({alongX({0, 1}), alongX({5})});
  addArray<vtkStringArray, std::string>(input->GetCellData(), "ends", {"a", "b", "c", "d"}, 2);
  addArray<vtkVariantArray, vtkVariant>(input->GetCellData(), "mixed", {"a", 1, "c", 2}, 2);
  addArray<vtkBitArray, int>(input->GetCellData(), "bits", {1, 0, 0, 1}, 2);
  const Texts tags{"p", "q", "r", "s", "t", "u"};
  addArray<vtkStringArray, std::string>(input->GetPointData(), "tags", tags, 2);
  const auto filter = pathFinder(input);
  EXPECT_EQ(textsOf(run(filter), "tags"), tags);
  vtkCellData* cells = filter->GetOutput()->GetCellData(); // vertex cells precede lines
  EXPECT_THAT(textsOf(cells, "ends"), ElementsAre("c", "d", "a", "b"));
  EXPECT_THAT(textsOf(cells, "mixed"), ElementsAre("c", "2", "a", "1"));
  EXPECT_THAT(numbersOf(cells, "bits"), ElementsAre(0, 1, 1, 0));
}

TEST(Arrays, GlobalIdsStayGlobalOnlyWhileTheyAreUnique)
{
  const auto input = makePaths({alongX({0, 1, notANumber, 3, 4}), alongX({7, 8})});
  input->GetCellData()->SetGlobalIds(
      addArray<vtkIdTypeArray, vtkIdType>(input->GetCellData(), "id", {5, 6}));
  const auto filter = pathFinder(input);
  run(filter);
  EXPECT_NE(filter->GetOutput()->GetCellData()->GetGlobalIds(), nullptr);
  filter->SetMissingPoints(Filter::MISSING_SPLIT);
  run(filter);
  EXPECT_EQ(filter->GetOutput()->GetCellData()->GetGlobalIds(), nullptr);
  EXPECT_THAT(numbersOf(filter->GetOutput()->GetCellData(), "id"), ElementsAre(5, 5, 6));
}

} // namespace
