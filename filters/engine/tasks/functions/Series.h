#pragma once

#include "Argument.h"
#include "SmoothingNotes.h"
#include "engine/advice/Shape.h"
#include "engine/support/reporting/Report.h"

namespace spline::engine
{

/// One scalar function y(x): a component of a value column, and the spline fitted to it. The core
/// fits curves in 3D, so y is stored in the curve's first coordinate and x is its parameter.
struct Series
{
  const Array* column;
  int component;
  /// A full turn (360 or 2 pi) if the values are angles, and otherwise zero.
  double turn;
  /// A periodic angle may gain whole turns in each period. That linear trend, which has this slope
  /// and is zero at the first x, is subtracted before the fit and added back on evaluation.
  double drift = 0;
  Fit fit{};
  /// The number of rows that were averaged into an earlier row with the same x.
  std::size_t averaged = 0;
  /// The x and y of a series that has only one point, and therefore no curve.
  double loneArgument = std::numeric_limits<double>::quiet_NaN();
  double loneValue = std::numeric_limits<double>::quiet_NaN();
  /// Possible faults in the curve's shape. Here each `knot` is an index into Argument::rows.
  ShapeProblems problems{};
  /// Set only for a smoothing spline.
  std::optional<ColumnSmoothing> smoothing{};

  std::string name() const
  {
    return column->components == 1 ? column->name : column->name + ":" + std::to_string(component);
  }
};

/// Fits a series whose `column`, `component` and `turn` are set, and fills in its other members.
/// An Error that it throws names the column and, if known, the row.
void fitSeries(Series& series, const Argument& argument, const FitOptions& options, Report& report);

} // namespace spline::engine
