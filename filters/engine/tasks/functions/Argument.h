#pragma once

#include "engine/interpretation/Interpretation.h"
#include "engine/support/options/Settings.h"

namespace spline::engine
{

/// The x of y(x): the table's argument column, in increasing order and without its missing values.
struct Argument
{
  /// Refers to `table` and `chosen`, which must outlive it. Throws unless the column has at least
  /// two different values.
  Argument(const FieldData& table, const FunctionChoice& chosen, const FunctionSettings& settings);

  const Array& column;
  /// The table's rows that have an x, sorted by x.
  const std::vector<Id>& rows;
  /// Times and 64-bit integers are measured from this origin, so that doubles keep their last
  /// digits. It is zero for other columns.
  double origin = 0;
  /// The x of each of `rows`, relative to `origin`.
  std::vector<double> values;
  /// The weight of each of `rows`. Empty if WeightArray is not set.
  std::vector<double> weights;
};

} // namespace spline::engine
