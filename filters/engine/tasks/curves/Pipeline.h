#pragma once

#include "engine/paths/lines/Dataset.h"
#include "engine/paths/lines/PathSet.h"
#include "engine/support/execution/Execution.h"
#include "engine/support/reporting/Report.h"

#include <spline/Curve.h>

// The entry points of the curve filters, which turn paths into output curves. A block is one
// dataset of a composite input. Under MPI, all ranks must call a function that takes a
// Communicator.
namespace spline::engine
{

struct FittedCurve
{
  Curve curve;
  /// A value of ParameterArray equals origin + direction * t, where t is the curve's own parameter.
  /// The direction is 1 or -1, so that t always increases.
  double origin = 0;
  double direction = 1;
};

/// Returns the longest side of the bounding box of the finite points in all blocks on all ranks, in
/// metres for geographic input. Returns 1 if there are no such points or they all coincide.
double measureInput(std::vector<PathSet> blocks, const CurveSettings& settings,
                    const Communicator& communicator = {});

/// Fits and samples the paths, and returns one dataset per block. It first counts the output points
/// of all blocks on all ranks, and throws before allocating the output if there are too many.
std::vector<Dataset> buildCurves(std::vector<PathSet> blocks, CurveSettings settings,
                                 Execution& execution, Report& report,
                                 const Communicator& communicator = {});

struct FittedCurves
{
  /// The curves of all blocks, in the order of their paths.
  std::vector<FittedCurve> curves;
  /// One dataset per block, which supplies the curves' cell data and field data. Each curve is
  /// sampled only at its two ends.
  std::vector<Dataset> blocks;
};

/// Fits the same curves as buildCurves(), but returns them as piecewise polynomials. The sampling
/// and output options are ignored. Geographic curves are in local metres.
FittedCurves fitCurves(std::vector<PathSet> blocks, CurveSettings settings, Execution& execution,
                       Report& report);

} // namespace spline::engine
