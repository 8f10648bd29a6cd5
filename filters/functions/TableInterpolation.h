#pragma once

#include "../support/Arrays.h"
#include "../support/Execution.h"
#include "../support/Report.h"

#include <spline/Options.h>

namespace splinevtk
{

/// The options of vtkSplineInterpolateTable, for one run.
struct FunctionSettings
{
  std::string argumentColumn;
  std::vector<std::string> valueColumns;
  std::string queryColumn;
  std::string weightColumn;
  spline::FitOptions fit;
  spline::SamplingOptions sampling;
  spline::Extrapolation extrapolation = spline::Extrapolation::Polynomial;
  bool derivatives = false;
  bool integral = false;
};

/// The widest range of values in any value column, or 1.
double widestValueRange(vtkDataSetAttributes* table, const FunctionSettings& settings);

/// Fits each value column of a table with rows, and adds the columns of both outputs.
/// `queries` is null if there is no second input.
void interpolateTable(vtkDataSetAttributes* table, vtkDataSetAttributes* queries,
                      const FunctionSettings& settings, Execution& execution, Report& report,
                      vtkDataSetAttributes* samples, vtkDataSetAttributes* coefficients);

} // namespace splinevtk
