#include "Support.h"

#include <vtkLoftSplineCurves.h>
#include <vtkSweepAlongCurve.h>

#include <vtkMassProperties.h>
#include <vtkRegularPolygonSource.h>
#include <vtkTriangleFilter.h>

#include <random>

namespace
{

using Polylines = std::vector<std::vector<Vec3>>;

double volumeOf(vtkPolyData* surface)
{
  vtkNew<vtkTriangleFilter> triangles;
  triangles->SetInputData(surface);
  vtkNew<vtkMassProperties> mass;
  mass->SetInputConnection(triangles->GetOutputPort());
  return mass->GetVolume();
}

/// Returns lines through points of a coarse grid, which often repeat, touch and turn straight back.
Polylines scribbles(std::mt19937& random, std::size_t count, double rise, unsigned heights)
{
  const auto below = [&](unsigned limit) { return static_cast<double>(random() % limit); };
  const bool closed = random() % 2 == 0;
  Polylines lines(count);
  for (std::size_t i = 0; i < count; ++i)
  {
    lines[i].resize(1 + random() % 9);
    for (Vec3& point : lines[i])
    {
      point = {below(4), below(4), rise * static_cast<double>(i) + below(heights)};
    }
    if (closed)
    {
      lines[i].push_back(lines[i][0]);
    }
  }
  return lines;
}

/// Returns whether the filter made a surface. If so, all its numbers must be finite.
template <class Filter>
bool givesFiniteSurface(const vtkNew<Filter>& filter)
{
  if (!update(filter).error.empty())
  {
    return false;
  }
  vtkPolyData* surface = filter->GetOutput();
  for (vtkDataArray* array :
       {surface->GetPoints()->GetData(), surface->GetPointData()->GetNormals(),
        surface->GetPointData()->GetTCoords()})
  {
    double sum = 0;
    for (vtkIdType i = 0; i < array->GetNumberOfValues(); ++i)
    {
      sum += array->GetVariantValue(i).ToDouble();
    }
    EXPECT_TRUE(std::isfinite(sum)) << array->GetName();
  }
  return true;
}

} // namespace

TEST(Sweep, TakesARegularPolygonAsItComes)
{
  vtkNew<vtkRegularPolygonSource> square;
  square->SetNumberOfSides(4);
  square->SetRadius(1);
  vtkNew<vtkSweepAlongCurve> filter;
  filter->SetInputData(makePaths({{{0, 0, 0}, {5, 0, 0}, {5, 3, 4}}}));
  filter->SetProfileConnection(square->GetOutputPort());
  filter->CappingOn();
  for (const bool hasPolyline : {true, false})
  {
    square->SetGeneratePolyline(hasPolyline ? 1 : 0);
    const auto said = update(filter);
    EXPECT_THAT(said.error, IsEmpty());
    EXPECT_THAT(said.warnings, IsEmpty());
    EXPECT_NEAR(volumeOf(filter->GetOutput()), 2 * 10, 1e-5);
  }
}

TEST(Sweep, NeedsAProfile)
{
  vtkNew<vtkSweepAlongCurve> filter;
  filter->SetInputData(makePaths({{{0, 0, 0}, {5, 0, 0}}}));
  EXPECT_THAT(update(filter).error, testing::HasSubstr("The profile is missing"));
}

TEST(Sweep, StaysFiniteOnScribbles)
{
  std::mt19937 random(1);
  vtkNew<vtkSweepAlongCurve> filter;
  filter->CappingOn();
  int made = 0;
  for (int trial = 0; trial < 300; ++trial)
  {
    filter->SetInputData(makePaths(scribbles(random, 2, 0, 3)));
    filter->SetProfileData(makePaths(scribbles(random, 1 + trial % 3, 0, 1)));
    filter->SetUpVector(0, 0, trial % 2);
    filter->SetTwist(trial % 5 == 0 ? 360 : 0);
    filter->SetCornerAngle(trial % 7 * 30);
    made += givesFiniteSurface(filter) ? 1 : 0;
  }
  EXPECT_GT(made, 200);
}

TEST(Loft, GivesAFrustum)
{
  vtkNew<vtkLoftSplineCurves> filter;
  filter->SetInputData(makePaths({{{1, 1, 0}, {-1, 1, 0}, {-1, -1, 0}, {1, -1, 0}, {1, 1, 0}},
                                  {{-2, 2, 3}, {2, 2, 3}, {2, -2, 3}, {-2, -2, 3}, {-2, 2, 3}}}));
  filter->SetCornerAngle(50);
  filter->CappingOn();
  EXPECT_THAT(update(filter).error, IsEmpty());
  EXPECT_NEAR(volumeOf(filter->GetOutput()), 4 + 8 + 16, 1e-9);
}

TEST(Loft, StaysFiniteOnScribbles)
{
  std::mt19937 random(1);
  vtkNew<vtkLoftSplineCurves> filter;
  filter->CappingOn();
  int made = 0;
  for (int trial = 0; trial < 300; ++trial)
  {
    filter->SetInputData(makePaths(scribbles(random, 2 + trial % 4, 1, 1 + trial % 2)));
    filter->SetCornerAngle(trial % 7 * 30);
    filter->SetNumberOfSamples(3 + trial % 13);
    filter->SetCurveType(std::array{0, 1, 3, 4, 5, 7}[random() % 6]);
    filter->SetPhantomPoints(static_cast<int>(random() % 4));
    filter->SetClosure(static_cast<int>(random() % 3));
    made += givesFiniteSurface(filter) ? 1 : 0;
  }
  EXPECT_GT(made, 50);
}
