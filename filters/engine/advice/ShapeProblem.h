#pragma once

#include "engine/support/reporting/Warning.h"

#include <map>
#include <utility>

// What the checks of a path's shape take and return.
namespace spline::engine
{

/// A feature of a path, such as a spike, that probably spoils its curve.
struct ShapeProblem
{
  /// The knot at which the feature starts.
  std::size_t knot;
  /// The length of a spike or a jump, the distance of an overshoot, or a turn's angle in degrees.
  double size;
};

/// The largest problem of each kind that was found.
using ShapeProblems = std::map<WarningKind, ShapeProblem>;

/// Records a problem unless a larger one of its kind is known. The lower knot wins a tie, so the
/// result does not depend on the order in which threads finish.
inline void keepLargest(ShapeProblems& problems, WarningKind kind, const ShapeProblem& problem)
{
  ShapeProblem& kept = problems.emplace(kind, problem).first->second;
  kept = std::pair(problem.size, kept.knot) > std::pair(kept.size, problem.knot) ? problem : kept;
}

/// What the checks know about a path besides its points.
struct ShapeContext
{
  /// Whether every step is known to be intended, as in a slice of a mesh or in y(x). Only
  /// overshoots are then reported.
  bool trustSteps = true;
  /// Spikes, jumps and misplaced ends that are shorter than this are not reported. Real tracks have
  /// small jumps, as when a particle lies still and then moves.
  double minJumpLength = 0;
};

/// Returns the text of the warning about a problem. The caller puts the location before it. With
/// `fromTable`, the text also suggests options that only apply to tables. `timed` says that
/// the parameter is an array, in which Gaps Straight and MaximumGap then measure the steps.
Message describe(WarningKind kind, double size, bool fromTable, bool timed = false);

} // namespace spline::engine
