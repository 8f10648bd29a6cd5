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
};

} // namespace splinevtk
