#include "Support.h"

#include <vtkSplineInterpolateTable.h>

namespace
{

using Interpolate = vtkSplineInterpolateTable;

auto near(const Numbers& expected, double tolerance = 1e-12)
{
  return Pointwise(testing::NanSensitiveDoubleNear(tolerance), expected);
}

vtkSmartPointer<Interpolate> interpolating(const Numbers& x, const Numbers& y,
                                           int condition = Filter::NOT_A_KNOT, double start = 0,
                                           double end = 0)
{
  auto filter = vtkSmartPointer<Interpolate>::New();
  filter->SetInputData(makeTable({{"x", x}, {"y", y}}));
  filter->SetStartCondition(condition);
  filter->SetEndCondition(condition);
  filter->SetStartDerivative(start);
  filter->SetEndDerivative(end);
  filter->SetSamplesPerSegment(1);
  filter->ComputeDerivativesOn();
  filter->ComputeIntegralOn();
  return filter;
}

Numbers column(Interpolate* filter, const std::string& name, int port = 0)
{
  EXPECT_EQ(update(filter).error, "");
  return numbersOf(filter->GetOutput(port)->GetRowData(), name);
}

Numbers valuesAt(Interpolate* filter, const Numbers& queries)
{
  filter->SetQueriesData(makeTable({{"at", queries}}));
  return column(filter, "y");
}

TEST(InterpolateTable, GivesTheReferenceCoefficients)
{
  const auto filter = interpolating({0, 1, 2, 3}, {0, 0.5, 2, 1.5}, Filter::NATURAL);
  EXPECT_THAT(column(filter, "y_SecondDerivative"), near({0, 2.4, -3.6, 0}));
  EXPECT_THAT(column(filter, "Start", 1), near({0, 1, 2}));
  EXPECT_THAT(column(filter, "End", 1), near({1, 2, 3}));
  EXPECT_THAT(column(filter, "C0", 1), near({0, 0.5, 2}));
  EXPECT_THAT(column(filter, "C1", 1), near({0.1, 1.3, 0.7}));
  EXPECT_THAT(column(filter, "C2", 1), near({0, 1.2, -1.8}));
  EXPECT_THAT(column(filter, "C3", 1), near({0.4, -1, 0.6}));
}

TEST(InterpolateTable, GivesTheReferenceValues)
{
  const Numbers x{1, 2, 3, 4};
  const Numbers y{1, 0.5, 1.0 / 3, 0.25};
  EXPECT_THAT(column(interpolating(x, y, Filter::NATURAL), "y_SecondDerivative"),
              near({0, 0.5, 0, 0}));
  const auto clamped = interpolating(x, y, Filter::CLAMPED, -1, -1.0 / 16);
  EXPECT_THAT(column(clamped, "y_SecondDerivative"),
              near({173.0 / 120, 7.0 / 60, 11.0 / 120, 1.0 / 60}));
  EXPECT_THAT(valuesAt(clamped, {1.5}), near({0.652604167}, 5e-10));
  EXPECT_THAT(valuesAt(interpolating(x, y, Filter::SECOND_DERIVATIVE, 2, 1.0 / 32), {1.5}),
              near({0.626953125}));
  EXPECT_THAT(valuesAt(interpolating({1, 2, 3, 4, 5}, {1, 4, 9, 16, 25}), {3.5}), near({12.25}));
  const auto related =
      interpolating({0, 1, 2, 3}, {0, 0, 0.8, 14.0 / 15}, Filter::SLOPE_RELATION, 0.6, 0.5);
  related->SetStartSlopeWeight(0.5);
  related->SetEndSlopeWeight(0.2);
  EXPECT_THAT(column(related, "y_Derivative"),
              near({0.415447, 0.369106, 0.508130, 0.398374}, 5e-7));
}

TEST(InterpolateTable, ExtrapolatesAtQueriesInAnyOrder)
{
  const auto filter = interpolating({0, 1, 2, 3}, {0, 1, 4, 9});
  const Numbers values[] = {
      {16, 1, 2.25}, {15, 0, 2.25}, {9, 0, 2.25}, {notANumber, notANumber, 2.25}};
  const Numbers integrals[] = {
      {64.0 / 3, -1.0 / 3, 1.125}, {21, 0, 1.125}, {18, 0, 1.125}, {notANumber, notANumber, 1.125}};
  for (int mode = 0; mode < 4; ++mode)
  {
    filter->SetExtrapolation(mode);
    EXPECT_THAT(valuesAt(filter, {4, -1, 1.5}), near(values[mode]));
    EXPECT_THAT(column(filter, "y_Integral"), near(integrals[mode]));
    EXPECT_THAT(column(filter, "x"), ElementsAre(4, -1, 1.5));
  }
  EXPECT_THAT(valuesAt(filter, {notANumber}), near({notANumber}));
}

TEST(InterpolateTable, SortsAveragesAndFillsEachColumnsGaps)
{
  vtkNew<Interpolate> filter;
  const auto table =
      makeTable({{"x", {3, 0, 1, 1, 4, 2}},
                 {"square", {9, 0, 0, 2, 16, notANumber}},
                 {"cube", {notANumber, 0, 1, 1, 64, 8}},
                 {"lone", {5, notANumber, notANumber, notANumber, notANumber, notANumber}}});
  addArray<vtkStringArray, std::string>(table->GetRowData(), "note", Texts(6, "text"));
  filter->SetInputData(table);
  filter->SetSamplingMode(Filter::COUNT);
  filter->SetNumberOfSamples(5);
  EXPECT_THAT(update(filter).warnings,
              ElementsAre(HasSubstr("Averaged 1 point"), HasSubstr("1 column")));
  EXPECT_THAT(namesOf(filter->GetOutput()->GetRowData()),
              ElementsAre("x", "square", "cube", "lone"));
  EXPECT_THAT(column(filter, "square"), near({0, 1, 4, 9, 16}));
  EXPECT_THAT(column(filter, "cube"), near({0, 1, 8, 27, 64}));
  EXPECT_THAT(column(filter, "lone"), near({notANumber, notANumber, notANumber, 5, notANumber}));
  filter->SetValueColumns({"cube"});
  filter->SetSamplingMode(Filter::PARAMETER_STEP);
  filter->SetParameterStep(1.5);
  EXPECT_THAT(column(filter, "x"), near({0, 1.5, 3, 4}));
  EXPECT_THAT(namesOf(filter->GetOutput()->GetRowData()), ElementsAre("x", "cube"));
}

TEST(InterpolateTable, NamesWhatIsWrong)
{
  EXPECT_THAT(update(interpolating({1, 1}, {0, 1})).error, HasSubstr("two different values"));
  EXPECT_EQ(update(interpolating({}, {})).error, "");
  const auto filter = interpolating({0, 1, 2, 3}, {0, 1, 4, 9});
  filter->PeriodicOn();
  EXPECT_THAT(update(filter).error, HasSubstr("In column 'y': Periodic needs"));
  filter->SetValueColumns({"z"});
  EXPECT_THAT(update(filter).error, HasSubstr("ValueColumns is 'z'"));
  filter->SetCurveType(Filter::B_SPLINE);
  EXPECT_THAT(update(filter).error, HasSubstr("no function of x"));
}

TEST(InterpolateTable, KeepsAFieldArrayNamedLikeItsOwn)
{
  const auto filter = interpolating({0, 1, 2, 3}, {0, 1, 4, 9});
  addArray(filter->GetInputDataObject(0, 0)->GetFieldData(), "ArgumentColumn", {42});
  EXPECT_THAT(update(filter).warnings, IsEmpty());
  EXPECT_THAT(filter->GetSummary(), HasSubstr("is named 'SplineArgumentColumn'"));
  vtkNew<Interpolate> again;
  again->SetInputConnection(filter->GetOutputPort());
  EXPECT_THAT(update(again).warnings, IsEmpty());
  vtkFieldData* notes = again->GetOutput()->GetFieldData();
  EXPECT_THAT(namesOf(notes), ElementsAre("ArgumentColumn", "SplineArgumentColumn"));
  EXPECT_THAT(numbersOf(notes, "ArgumentColumn"), ElementsAre(42));
  EXPECT_THAT(textsOf(notes, "SplineArgumentColumn"), ElementsAre("x"));
}

} // namespace
