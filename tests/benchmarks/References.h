#pragma once

#include "Inputs.h"

#include <spline/Buffer.h>

#include <cstdint>

// Both of these get the filter's kind of memory, and vtkSMPTools' threads.

/// Plain arrays of the size of the filter's output.
struct PlainOutput
{
  explicit PlainOutput(const Workload& workload);

  spline::Buffer<double> coordinates;
  spline::Buffer<std::int32_t> connectivity;
  spline::Buffer<std::int32_t> offsets;
};

/// The floor: reads each value of the input once, and allocates and writes each of the output.
PlainOutput writeFloor(vtkPolyData* walks, const Workload& workload);

/// The same output from GSL's natural cubic splines over chord length.
PlainOutput interpolateWithGsl(vtkPolyData* walks, const Workload& workload);
