#pragma once

#include "Series.h"
#include "engine/support/execution/Execution.h"

namespace spline::engine
{

/// The output arrays of one value column: y, its first and second derivatives, and its integral.
/// Each has as many components as the column. An array that was not requested is null.
struct OutputArrays
{
  double* values = nullptr;
  double* first = nullptr;
  double* second = nullptr;
  double* integral = nullptr;
};

/// Evaluates a fitted series at `sampleXs`, which are relative to the argument's origin, and writes
/// its component of each output array. The result is NaN inside a gap that splits the series.
void evaluateSeries(const Series& series, Span<const double> sampleXs,
                    const FunctionSettings& settings, const OutputArrays& outputs,
                    const Execution& execution);

} // namespace spline::engine
