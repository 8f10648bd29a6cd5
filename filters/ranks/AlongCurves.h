#pragma once

#include "Ranks.h"
#include "engine/tasks/Lines.h"

class vtkDataObject;

namespace splinevtk
{

/// Returns, on every rank, the lines of all blocks and all ranks.
spline::engine::Lines gatherLines(vtkDataObject* curves, const Ranks& ranks,
                                  const spline::engine::Execution& execution,
                                  spline::engine::Report& report);

/// Appends the lines of all ranks to `all`, on every rank.
void appendLinesOfAllRanks(const spline::engine::Lines& own, spline::engine::Lines& all,
                           const Ranks& ranks);

/// What vtkAlongSplineCurveAlgorithm gives its subclass for one update.
struct AlongCurves
{
  /// This rank's parts of the dataset and of the curves. A missing input is null.
  vtkDataObject* input;
  vtkDataObject* curves;
  vtkInformationVector* outputs;
  const Ranks& ranks;
  spline::engine::Execution& execution;
  spline::engine::Report& report;

  /// Returns the curves of all blocks and all ranks. Every rank must call this method.
  spline::engine::Lines allLines() const { return gatherLines(curves, ranks, execution, report); }

  /// Returns this rank's share of the curves of all blocks, each one whole and with its arrays.
  /// With `onRankZero`, that rank gets them all. Every rank must call this method.
  spline::engine::PathSet paths(bool onRankZero) const;
};

} // namespace splinevtk
