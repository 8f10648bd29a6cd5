// Reads a path from a text file, smooths it, samples it evenly and prints its length.
#include <vtkPathTableReader.h>
#include <vtkTableToSplineCurve.h>

#include <vtkCellData.h>
#include <vtkNew.h>

#include <iostream>

int main(int argc, char** argv)
{
  if (argc != 2)
  {
    std::cerr << "Usage: pipeline FILE.csv\n";
    return 2;
  }
  vtkNew<vtkPathTableReader> reader;
  reader->SetFileName(argv[1]);

  vtkNew<vtkTableToSplineCurve> spline;
  spline->SetInputConnection(reader->GetOutputPort());
  spline->SetCurveType(vtkTableToSplineCurve::SMOOTHING);
  spline->SetSamplingMode(vtkTableToSplineCurve::COUNT);
  spline->SetNumberOfSamples(200);
  spline->ComputeArcLengthOn();
  spline->Update();

  vtkPolyData* curve = spline->GetOutput();
  if (curve->GetNumberOfLines() == 0)
  {
    return 1; // VTK has printed why
  }
  std::cout << curve->GetNumberOfPoints() << " points, length "
            << curve->GetCellData()->GetArray("Length")->GetTuple1(0) << "\n";
}
