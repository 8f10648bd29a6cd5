#pragma once

#include "Walks.h"

#include <cstdint>
#include <memory>

/// Plain arrays of the size of the filter's output.
struct PlainOutput
{
  explicit PlainOutput(const Workload& workload);

  std::unique_ptr<double[]> coordinates;
  std::unique_ptr<std::int32_t[]> connectivity;
  std::unique_ptr<std::int32_t[]> offsets;
};

/// The floor: allocates the output and writes each value once, computing nothing.
PlainOutput writeFloor(const Workload& workload);

/// The same output from GSL's natural cubic splines over chord length.
PlainOutput interpolateWithGsl(vtkPolyData* walks, const Workload& workload);
