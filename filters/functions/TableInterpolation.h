#pragma once

#include "../support/Arrays.h"
#include "../support/Execution.h"
#include "../support/Report.h"

#include <spline/Options.h>

namespace splinevtk
{

/// The widest range of values in any value column, or 1.
double widestValueRange(vtkDataSetAttributes* table, const FunctionSettings& settings);

/// Fits each value column of a table with rows, and adds the columns of both outputs.
/// `queries` is null if there is no second input.
void interpolateTable(vtkDataSetAttributes* table, vtkDataSetAttributes* queries,
                      const FunctionSettings& settings, Execution& execution, Report& report,
                      vtkDataSetAttributes* samples, vtkDataSetAttributes* coefficients);

} // namespace splinevtk
