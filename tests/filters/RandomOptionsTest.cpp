// Runs the filter with seeded random options on degenerate inputs. Each run must produce either
// finite output or an error that explains the failure.
#include "Support.h"

#include <vtkVariant.h>

namespace
{

class RandomChoices
{
public:
  explicit RandomChoices(unsigned seed) : engine_(seed) {}

  int below(int count) { return static_cast<int>(engine_() % count); }
  double pick(const Numbers& values) { return values[below(static_cast<int>(values.size()))]; }

private:
  std::mt19937 engine_;
};

Points awkwardPath(RandomChoices& random, double scale)
{
  Points points = randomWalk(
      static_cast<std::size_t>(random.pick({0, 1, 2, 2, 3, 4, 5, 9, 20, 70})), random.below(1000));
  const int kind = random.below(9);
  for (std::size_t i = 0; i < points.size(); ++i)
  {
    const auto x = static_cast<double>(i);
    const Vec3 previous = points[i > 0 ? i - 1 : 0];
    const Vec3 shapes[] = {points[i],
                           {x, 2 * x, -x},
                           {std::abs(x - 3), 0, 0},
                           {1, 1, 1},
                           {std::fmod(x, 2), 0, 0},
                           random.below(2) == 0 ? previous : points[i],
                           previous + random.pick({1, 1e-6, 1e-13}) * points[i],
                           random.below(4) == 0 ? Vec3{notANumber, 0, 0} : points[i],
                           i + 1 == points.size() ? points[0] : points[i]};
    points[i] = shapes[kind];
  }
  for (Vec3& point : points)
  {
    point = scale * point;
  }
  return points;
}

vtkSmartPointer<vtkPolyData> awkwardInput(RandomChoices& random, double scale)
{
  std::vector<Points> paths{awkwardPath(random, scale), awkwardPath(random, scale)};
  const int type =
      scale == 1 ? static_cast<int>(random.pick({VTK_DOUBLE, VTK_FLOAT, VTK_INT})) : VTK_DOUBLE;
  for (Points& path : paths)
  {
    std::replace_if(
        path.begin(), path.end(),
        [type](const Vec3& point) { return type == VTK_INT && !isFinite(point); }, Vec3{});
  }
  auto input = makePaths(paths, type);
  for (const int arrayType :
       {VTK_BIT, VTK_CHAR, VTK_SIGNED_CHAR, VTK_UNSIGNED_CHAR, VTK_SHORT, VTK_UNSIGNED_SHORT,
        VTK_INT, VTK_UNSIGNED_INT, VTK_LONG, VTK_UNSIGNED_LONG, VTK_LONG_LONG,
        VTK_UNSIGNED_LONG_LONG, VTK_ID_TYPE, VTK_FLOAT, VTK_DOUBLE, VTK_STRING, VTK_VARIANT})
  {
    const auto array = vtk::TakeSmartPointer(vtkAbstractArray::CreateArray(arrayType));
    array->SetName(("type " + std::to_string(arrayType)).c_str());
    array->SetNumberOfComponents(1 + random.below(3));
    for (vtkIdType i = 0; i < input->GetNumberOfPoints() * array->GetNumberOfComponents(); ++i)
    {
      array->InsertVariantValue(i, vtkVariant(random.below(2)));
    }
    input->GetPointData()->AddArray(array);
  }
  Numbers times;
  Numbers weights;
  const double tick = random.pick({1, 1, 1e-9, 1e9});
  for (vtkIdType i = 0; i < input->GetNumberOfPoints(); ++i)
  {
    times.push_back((times.empty() ? 0 : times.back()) + tick * random.pick({0, 1e-6, 1, 1, 1}));
    weights.push_back(random.pick({0, 1e-6, 1, 1, 1, 1e6}));
  }
  addArray(input->GetPointData(), "time", times);
  addArray(input->GetPointData(), "weight", weights);
  return input;
}

void setRandomOptions(Filter* filter, RandomChoices& random, double scale)
{
  filter->SetCurveType(random.below(9));
  filter->SetParameterization(random.below(4));
  filter->SetParameterArray("time");
  filter->SetStartCondition(random.below(5));
  filter->SetEndCondition(random.below(5));
  filter->SetStartDerivative(random.pick({0, 1}), 0, random.pick({0, -2}));
  filter->SetStartSlopeWeight(random.pick({0, 0.5, 1, 4}));
  filter->SetEndSlopeWeight(random.pick({0, 1, -3}));
  filter->SetClosure(random.below(3));
  filter->SetPhantomPoints(random.below(4));
  filter->SetSmoothingMode(random.below(6));
  filter->SetCutoffLength(scale * random.pick({1e-100, 0.1, 3, 100}));
  filter->SetOutliers(random.below(3));
  filter->SetOutputMode(std::max(random.below(6) - 3, 0));
  filter->SetNumberOfControlPoints(random.below(2) * (4 + random.below(9)));
  filter->SetSampleCorners(random.below(2) == 0);
  filter->SetTangentArray(random.below(3) == 0 ? "time" : "");
  filter->SetPointOrder(random.below(5) == 0 && filter->GetParameterization() != Filter::ARRAY
                            ? Filter::ORDER_ALONG_CURVE
                            : Filter::ORDER_AS_GIVEN);
  filter->SetJunctions(random.below(3));
  filter->SetSmoothingLambda(random.pick({0, 1e-300, 1, 1e300}));
  filter->SetDeviation(scale * random.pick({0, 0.1, 100}));
  filter->SetWeightArray(random.below(2) == 0 ? "weight" : "");
  filter->SetPinEnds(random.below(2) == 0);
  filter->SetTension(random.pick({-1, 0, 1}));
  filter->SetContinuity(random.pick({-1, 0, 1}));
  filter->SetBias(random.pick({-1, 0, 1}));
  filter->SetCornerAngle(random.pick({180, 180, 60, 0}));
  filter->SetSamplingMode(random.below(5));
  filter->SetNumberOfSamples(2 + random.below(40));
  filter->SetSpacing(scale * random.pick({0.3, 1000}));
  filter->SetTolerance(scale * random.pick({0.003, 0.1, 1000}));
  filter->SetMaximumNumberOfPoints(3000);
  filter->SetJoinMode(random.below(3));
  filter->SetMissingPoints(random.below(2));
  filter->SetArrayInterpolation(random.below(3));
  filter->SetGenerateTCoords(random.below(3));
  filter->ComputeParameterOn();
  filter->ComputeArcLengthOn();
  filter->ComputeCurvatureOn();
  filter->ComputeFrameOn();
  filter->ComputeDerivativesOn();
  filter->ComputeDeviationOn();
}

void expectFinite(vtkFieldData* data, vtkIdType tuples)
{
  for (const std::string& name : namesOf(data))
  {
    EXPECT_EQ(data->GetAbstractArray(name.c_str())->GetNumberOfTuples(), tuples) << name;
    if (data->GetArray(name.c_str()) != nullptr)
    {
      const Numbers values = numbersOf(data, name);
      EXPECT_TRUE(std::all_of(values.begin(), values.end(),
                              [](double value) { return std::isfinite(value); }))
          << name;
    }
  }
}

TEST(RandomOptions, GiveAFiniteResultOrAClearError)
{
  int results = 0;
  for (unsigned seed = 0; seed < 3000; ++seed)
  {
    SCOPED_TRACE(seed);
    RandomChoices random(seed);
    const double scale = random.pick({1, 1, 1, 1e-150, 1e150});
    const auto input = awkwardInput(random, scale);
    const vtkMTimeType made = input->GetMTime();
    vtkNew<Filter> filter;
    filter->SetInputData(input);
    setRandomOptions(filter, random, scale);
    const std::string error = update(filter).error;
    EXPECT_EQ(input->GetMTime(), made);
    if (!error.empty())
    {
      // An overflow is acceptable only at the extreme scales, and a parameter that runs backwards
      // only if lines were joined.
      EXPECT_THAT(error,
                  testing::ContainsRegex(
                      std::string("MaximumNumberOfPoints|singular|weight above zero") +
                      (scale != 1 ? "|overflows" : "") +
                      (filter->GetJoinMode() != Filter::JOIN_NONE ? "|runs backwards" : "")));
      continue;
    }
    ++results;
    const Points points = pointsOf(filter->GetOutput());
    EXPECT_TRUE(std::all_of(points.begin(), points.end(), isFinite));
    expectFinite(filter->GetOutput()->GetPointData(), filter->GetOutput()->GetNumberOfPoints());
    expectFinite(filter->GetOutput()->GetCellData(), filter->GetOutput()->GetNumberOfCells());
  }
  EXPECT_GT(results, 2400);
}

} // namespace
