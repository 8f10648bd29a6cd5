#include "Inputs.h"

#include <spline/Vec3.h>
#include <vtkCellArray.h>
#include <vtkCutter.h>
#include <vtkFloatArray.h>
#include <vtkFlyingEdges2D.h>
#include <vtkImageData.h>
#include <vtkPlane.h>
#include <vtkPointData.h>
#include <vtkSphereSource.h>

#include <random>

namespace
{

using spline::Vec3;

/// pointAt(i, the point before it) gives each line's points in turn.
template <class PointAt>
vtkSmartPointer<vtkPolyData> makeLines(const Workload& workload, const PointAt& pointAt)
{
  vtkNew<vtkPoints> points;
  points->SetDataTypeToDouble();
  vtkNew<vtkCellArray> lines;
  for (int line = 0; line < workload.lines; ++line)
  {
    lines->InsertNextCell(workload.pointsPerLine);
    Vec3 point{};
    for (int i = 0; i < workload.pointsPerLine; ++i)
    {
      point = pointAt(i, point);
      lines->InsertCellPoint(points->InsertNextPoint(point.x, point.y, point.z));
    }
  }
  auto data = vtkSmartPointer<vtkPolyData>::New();
  data->SetPoints(points);
  data->SetLines(lines);
  return data;
}

} // namespace

vtkSmartPointer<vtkPolyData> makeWalks(const Workload& workload, int floatArrays)
{
  std::mt19937_64 engine(1);
  std::normal_distribution<double> step;
  auto walks = makeLines(workload,
                         [&](int /*i*/, const Vec3& before) {
                           return before + Vec3{step(engine), step(engine), step(engine)};
                         });
  for (int i = 0; i < floatArrays; ++i)
  {
    vtkNew<vtkFloatArray> array;
    array->SetName(("values" + std::to_string(i)).c_str());
    for (vtkIdType id = 0; id < walks->GetNumberOfPoints(); ++id)
    {
      array->InsertNextValue(static_cast<float>(step(engine)));
    }
    walks->GetPointData()->AddArray(array);
  }
  return walks;
}

vtkSmartPointer<vtkPolyData> makeHelices(const Workload& workload, double noiseInSteps)
{
  std::mt19937_64 engine(1);
  std::normal_distribution<double> noise(0, 0.1 * noiseInSteps);
  return makeLines(workload,
                   [&](int i, const Vec3& /*before*/)
                   {
                     return Vec3{std::cos(0.1 * i), std::sin(0.1 * i), 0.01 * i} +
                            Vec3{noise(engine), noise(engine), noise(engine)};
                   });
}

vtkSmartPointer<vtkPolyData> makeRings(const Workload& workload)
{
  std::mt19937_64 engine(1);
  std::normal_distribution<double> noise(0, 0.01);
  const double radius = 0.05 * workload.pointsPerLine / std::acos(-1.0);
  const double waves = std::round(workload.pointsPerLine / 50.0);
  return makeLines(workload,
                   [&](int i, const Vec3& /*before*/)
                   {
                     const double angle = 0.1 * i / radius;
                     return Vec3{radius * std::cos(angle), radius * std::sin(angle),
                                 0.3 * std::sin(waves * angle)} +
                            Vec3{noise(engine), noise(engine), noise(engine)};
                   });
}

vtkSmartPointer<vtkPolyData> makeSlice()
{
  constexpr int side = 2228;
  vtkNew<vtkImageData> image;
  image->SetDimensions(side, side, 1);
  image->AllocateScalars(VTK_DOUBLE, 1);
  auto* value = static_cast<double*>(image->GetScalarPointer());
  for (int row = 0; row < side; ++row)
  {
    for (int column = 0; column < side; ++column)
    {
      *value++ = std::sin(0.33 * row) + std::sin(0.333 * column);
    }
  }
  vtkNew<vtkFlyingEdges2D> contour;
  contour->SetInputData(image);
  contour->SetValue(0, 0.2);
  contour->ComputeScalarsOff();
  contour->Update();
  return contour->GetOutput();
}

vtkSmartPointer<vtkPolyData> makeSphereCuts()
{
  vtkNew<vtkSphereSource> sphere;
  sphere->SetThetaResolution(2000);
  sphere->SetPhiResolution(600);
  vtkNew<vtkPlane> plane;
  plane->SetNormal(0.36, 0.48, 0.8);
  vtkNew<vtkCutter> cutter;
  cutter->SetInputConnection(sphere->GetOutputPort());
  cutter->SetCutFunction(plane);
  cutter->GenerateValues(200, -0.49, 0.49);
  cutter->Update();
  return cutter->GetOutput();
}
