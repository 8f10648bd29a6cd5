#include "Walks.h"

#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkPointData.h>

#include <random>

vtkSmartPointer<vtkPolyData> makeWalks(const Workload& workload, int floatArrays)
{
  std::mt19937_64 engine(1);
  std::normal_distribution<double> step;
  vtkNew<vtkPoints> points;
  points->SetDataTypeToDouble();
  vtkNew<vtkCellArray> lines;
  for (int line = 0; line < workload.lines; ++line)
  {
    lines->InsertNextCell(workload.pointsPerLine);
    double point[3] = {};
    for (int i = 0; i < workload.pointsPerLine; ++i)
    {
      for (double& coordinate : point)
      {
        coordinate += step(engine);
      }
      lines->InsertCellPoint(points->InsertNextPoint(point));
    }
  }
  auto walks = vtkSmartPointer<vtkPolyData>::New();
  walks->SetPoints(points);
  walks->SetLines(lines);
  for (int i = 0; i < floatArrays; ++i)
  {
    vtkNew<vtkFloatArray> array;
    array->SetName(("values" + std::to_string(i)).c_str());
    for (vtkIdType id = 0; id < points->GetNumberOfPoints(); ++id)
    {
      array->InsertNextValue(static_cast<float>(step(engine)));
    }
    walks->GetPointData()->AddArray(array);
  }
  return walks;
}
