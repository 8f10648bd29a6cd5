// Paths whose parameter comes from an array.
#include "Support.h"

namespace
{

vtkSmartPointer<Filter> byArray(vtkPolyData* input)
{
  auto filter = vtkSmartPointer<Filter>::New();
  filter->SetInputData(input);
  filter->SetParameterization(Filter::ARRAY);
  filter->SetParameterArray("t");
  return filter;
}

Numbers pointArray(Filter* filter, const std::string& name)
{
  EXPECT_EQ(update(filter).error, "");
  return numbersOf(filter->GetOutput()->GetPointData(), name);
}

TEST(Parameter, MayOnlyFall)
{
  const auto cubic = [](double t) { return Vec3{t, t * t, t * t * t}; };
  const Numbers times{1, 0.5, -1, -1.25, -2};
  Points points(times.size());
  std::transform(times.begin(), times.end(), points.begin(), cubic);
  const auto input = makePaths({points});
  addArray(input->GetPointData(), "t", times);
  const auto filter = byArray(input);
  filter->SetSamplingMode(Filter::PARAMETER_STEP);
  filter->ComputeParameterOn();
  filter->ComputeDerivativesOn();
  filter->SetStartCondition(Filter::CLAMPED);
  filter->SetStartDerivative(1, 2, 3);
  filter->SetEndSlopeWeight(0.5);
  for (const auto& [condition, value] :
       {std::pair(Filter::CLAMPED, Vec3{1, -4, 12}),
        std::pair(Filter::SECOND_DERIVATIVE, Vec3{0, 2, -12}),
        std::pair(Filter::SLOPE_RELATION, Vec3{1, -4, 12} + 0.5 * Vec3{1, -2.5, 4.6875})})
  {
    filter->SetEndCondition(condition);
    filter->SetEndDerivative(value.x, value.y, value.z);
    EXPECT_THAT(pointArray(filter, "Parameter"),
                Pointwise(DoubleNear(1e-14), Numbers{1, 0, -1, -2}));
    EXPECT_THAT(pointArray(filter, "Velocity"),
                Pointwise(DoubleNear(1e-12), Numbers{1, 2, 3, 1, 0, 0, 1, -2, 3, 1, -4, 12}));
    EXPECT_THAT(pointArray(filter, "Acceleration"),
                Pointwise(DoubleNear(1e-11), Numbers{0, 2, 6, 0, 2, 0, 0, 2, -6, 0, 2, -12}));
    EXPECT_LT(norm(pointsOf(filter->GetOutput())[1] - cubic(0)), 1e-13);
  }
}

TEST(Parameter, TheErrorNamesThePointThatTurnsBack)
{
  for (const Numbers& times : {Numbers{0, 1, 2, -9, 3}, Numbers{0, -1, -2, 9, -3}})
  {
    const auto input = makePaths({randomWalk(5, 1)});
    addArray(input->GetPointData(), "t", times);
    EXPECT_THAT(update(byArray(input)).error,
                HasSubstr("At point 3 (path 0): The parameter runs backwards, by 11"));
  }
}

} // namespace
