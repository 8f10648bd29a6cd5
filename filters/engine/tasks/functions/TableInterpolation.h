#pragma once

#include "SmoothingNotes.h"
#include "engine/support/execution/Execution.h"
#include "engine/support/reporting/Report.h"

namespace spline::engine
{

/// The result of interpolating a table's columns as functions y(x) of one argument column.
struct InterpolatedTable
{
  /// The resampled table. Its first column is the argument, and the value columns follow.
  FieldData samples;
  /// The polynomial pieces of each function, as coefficientsOf() lays them out.
  FieldData coefficients;
  /// What smoothing chose for each column. Empty unless the curve type is Smoothing.
  std::vector<ColumnSmoothing> smoothing{};
};

/// Returns the largest range (maximum minus minimum) of any value column, or with `alongX` the
/// range of x. It is 1 if that would be zero. The defaults of lengths are fractions of it.
double measureTable(const FieldData& table, const FunctionSettings& settings, bool alongX);

/// Fits a spline y(x) to each value column, and evaluates it at the x values in `queries` or,
/// without that table, at those that the sampling settings ask for. The caller must remove ghost
/// rows from both tables. An empty `table` yields a result with no columns.
InterpolatedTable interpolateTable(const FieldData& table, const std::optional<FieldData>& queries,
                                   FunctionSettings settings, Execution& execution, Report& report);

/// Returns the input's field data, plus arrays that name the argument column and record the results
/// of smoothing.
FieldData withFunctionMetadata(FieldData fieldData, const InterpolatedTable& functions,
                               Report& report);

} // namespace spline::engine
