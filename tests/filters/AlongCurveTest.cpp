#include "Support.h"

#include <vtkResampleAlongCurve.h>
#include <vtkSectionsAlongCurve.h>
#include <vtkSplineCurveOnSurface.h>

#include <vtkDataSetTriangleFilter.h>
#include <vtkImageData.h>
#include <vtkPlaneSource.h>
#include <vtkTubeFilter.h>
#include <vtkUnstructuredGrid.h>

#include <random>

namespace
{

/// Returns a box from (0, -1, -2) to (10, 1, 2), whose array p is x + 2 y + 3 z.
vtkSmartPointer<vtkImageData> makeDuct()
{
  auto image = vtkSmartPointer<vtkImageData>::New();
  image->SetExtent(0, 10, -1, 1, -2, 2);
  Numbers values(image->GetNumberOfPoints());
  for (vtkIdType i = 0; i < image->GetNumberOfPoints(); ++i)
  {
    const double* point = image->GetPoint(i);
    values[i] = point[0] + 2 * point[1] + 3 * point[2];
  }
  addArray(image->GetPointData(), "p", values);
  return image;
}

TEST(Sections, OfAnyPlaneThroughABoxHaveItsAreaOverTheCosine)
{
  const auto duct = makeDuct();
  vtkNew<vtkDataSetTriangleFilter> tetrahedra;
  tetrahedra->SetInputData(duct);
  tetrahedra->Update();
  std::mt19937 random(1);
  // Whole steps make many planes pass exactly through points and edges of the mesh.
  const auto step = [&] { return static_cast<double>(random() % 5) / 4 - 0.5; };
  for (int trial = 0; trial < 40; ++trial)
  {
    const Vec3 direction{1, step(), step()};
    const Vec3 centre{5, step(), step()};
    vtkNew<vtkSectionsAlongCurve> filter;
    filter->SetInputData(trial % 2 == 0 ? static_cast<vtkDataSet*>(duct) : tetrahedra->GetOutput());
    filter->SetInputData(1, makePaths({{centre - direction, centre + direction}}));
    filter->SetNumberOfSamples(1);
    EXPECT_THAT(update(filter).warnings, IsEmpty());
    vtkFieldData* rows = filter->GetSectionTable()->GetRowData();
    EXPECT_THAT(numbersOf(rows, "Area"), ElementsAre(DoubleNear(8 * norm(direction), 1e-9)));
    EXPECT_THAT(numbersOf(rows, "p_average"),
                ElementsAre(DoubleNear(dot(centre, direction), 1e-9)));
  }
}

TEST(Sections, OfAWallAreNaNBeyondItsEnd)
{
  vtkNew<vtkTubeFilter> pipe;
  pipe->SetInputData(makePaths({alongX({0, 1, 2})}));
  pipe->SetRadius(1);
  pipe->SetNumberOfSides(4);
  vtkNew<vtkSectionsAlongCurve> filter;
  filter->SetInputConnection(pipe->GetOutputPort());
  filter->SetInputData(1, makePaths({alongX({0, 3})}));
  filter->SetNumberOfSamples(3);
  EXPECT_THAT(update(filter).warnings, ElementsAre(HasSubstr("NaN for 1 of 3 sections")));
  EXPECT_THAT(numbersOf(filter->GetSectionTable()->GetRowData(), "Area"),
              ElementsAre(DoubleNear(2, 1e-6), DoubleNear(2, 1e-6), testing::IsNan()));
}

TEST(OnSurface, FindsItsWayOnRoughGroundWithHoles)
{
  std::mt19937 random(1);
  std::uniform_real_distribution<double> uniform(-0.5, 0.5);
  vtkNew<vtkPlaneSource> plane;
  plane->SetResolution(12, 12);
  plane->Update();
  vtkPolyData* ground = plane->GetOutput();
  for (vtkIdType i = 0; i < ground->GetNumberOfPoints(); ++i)
  {
    const double* flat = ground->GetPoint(i);
    ground->GetPoints()->SetPoint(i, flat[0], flat[1], i % 37 == 20 ? NAN : 0.1 * uniform(random));
  }
  vtkNew<vtkSplineCurveOnSurface> filter;
  filter->SetSurfaceData(ground);
  filter->SetClosureToClosed();
  for (int trial = 0; trial < 10; ++trial)
  {
    const auto click = [&] { return Vec3{uniform(random), uniform(random), 0}; };
    filter->SetInputData(makePaths({{click(), click(), click(), click()}}));
    const auto length = [&]
    {
      EXPECT_THAT(update(filter).error, IsEmpty());
      return numbersOf(filter->GetOutput()->GetCellData(), "Length").at(0);
    };
    filter->SetCurveTypeToLinear();
    const double shortest = length();
    filter->SetCurveTypeToInterpolating();
    EXPECT_THAT(length(), testing::AllOf(testing::Gt(shortest), testing::Lt(1.5 * shortest)));
  }
  filter->SetCurveType(vtkSplineCurveAlgorithm::AKIMA);
  EXPECT_THAT(update(filter).error, HasSubstr("CurveType"));
}

TEST(Resampling, GivesALinearFieldExactly)
{
  vtkNew<vtkResampleAlongCurve> filter;
  filter->SetInputData(makeDuct());
  filter->SetInputData(1, makePaths({alongX({2, 4})}));
  filter->SetWidth(2);
  filter->SetSpacing(1);
  EXPECT_THAT(update(filter).error, IsEmpty());
  // The image's y starts along the input's z.
  EXPECT_THAT(numbersOf(vtkImageData::SafeDownCast(filter->GetOutput())->GetPointData(), "p"),
              Pointwise(DoubleNear(1e-12), Numbers{-1, 0, 1, 2, 3, 4, 5, 6, 7}));
  filter->SetCurveId(1);
  EXPECT_THAT(update(filter).error, HasSubstr("numbered from 0 to 0"));
}

} // namespace
