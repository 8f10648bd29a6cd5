#pragma once

#include "engine/support/arrays/FieldData.h"

namespace spline::engine
{

/// The result of smoothing one column of y(x), or one component of a column.
struct ColumnSmoothing
{
  std::string name;
  double lambda = 0;
  /// The rows of the input table that were rejected as outliers, counted from 0.
  std::vector<Id> outlierRows;
  /// The text from SmoothingSummary::describe().
  std::string summary;
};

/// Returns the text of the read-only property ChosenSmoothing. To fit on one line, it lists only
/// the first few columns and outliers.
std::string describe(const std::vector<ColumnSmoothing>& columns);

/// Adds the field arrays SmoothedColumns and SmoothingLambda, with one value per column, and
/// OutlierColumns and OutlierRows, with one value per outlier. They replace any arrays of those
/// names from an earlier smoothing. Does nothing if `columns` is empty.
void addSmoothingNotes(FieldData& fieldData, const std::vector<ColumnSmoothing>& columns);

} // namespace spline::engine
