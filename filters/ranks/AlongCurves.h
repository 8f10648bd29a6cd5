#pragma once

#include "Ranks.h"
#include "engine/tasks/Lines.h"

class vtkDataObject;

namespace splinevtk
{

/// What vtkAlongSplineCurveAlgorithm gives its subclass for one update.
struct AlongCurves
{
  /// This rank's part of the dataset.
  vtkDataObject* input;
  vtkInformationVector* outputs;
  /// The curves of all blocks and all ranks.
  const spline::engine::Lines& lines;
  const Ranks& ranks;
  spline::engine::Execution& execution;
  spline::engine::Report& report;
};

/// Returns, on every rank, the lines of all blocks and all ranks.
spline::engine::Lines gatherLines(vtkDataObject* curves, const Ranks& ranks,
                                  const spline::engine::Execution& execution,
                                  spline::engine::Report& report);

} // namespace splinevtk
