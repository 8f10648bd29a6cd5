#pragma once

#include <vtkPolyData.h>
#include <vtkSmartPointer.h>

constexpr int samplesPerSegment = 10;

struct Workload
{
  const char* name;
  int lines;
  int pointsPerLine;

  int samplesPerLine() const { return (pointsPerLine - 1) * samplesPerSegment + 1; }
  std::size_t samples() const { return static_cast<std::size_t>(lines) * samplesPerLine(); }
};

/// Seeded random walks in double, with steps drawn from a standard normal in each coordinate.
vtkSmartPointer<vtkPolyData> makeWalks(const Workload& workload, int floatArrays = 0);

/// Points on a helix, 63 to a turn. The noise in each coordinate is the given fraction of a step.
vtkSmartPointer<vtkPolyData> makeHelices(const Workload& workload, double noiseInSteps = 0.1);

/// Wavy rings with the same steps, and noise of a tenth of a step.
vtkSmartPointer<vtkPolyData> makeRings(const Workload& workload);

/// About 830,000 segments in closed contours, as Slice and Contour give them.
vtkSmartPointer<vtkPolyData> makeSlice();

/// The 825,000 segments that 200 oblique planes cut from a sphere of 2000 by 600 points, as
/// ParaView's Slice gives them. Their points carry the sphere's normals. Cutting takes half a
/// minute.
vtkSmartPointer<vtkPolyData> makeSphereCuts();
