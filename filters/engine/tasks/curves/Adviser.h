#pragma once

#include "engine/advice/ShapeProblem.h"
#include "engine/fitting/loading/PathSource.h"
#include "engine/support/reporting/Report.h"

#include <mutex>

namespace spline::engine
{

/// Runs the shape checks of advice/ on the paths of one block, and reports only the largest problem
/// of each kind, so that a thousand paths do not cause a thousand warnings.
class Adviser
{
public:
  Adviser(const PathSource& source, const CurveSettings& settings);

  /// Checks a path that has been fitted. It may be called from several threads at once.
  void examine(const PathState& path, const Executor& executor);

  /// Adds the warnings to the report. Call it after the last path has been examined.
  void reportWarnings(Report& report) const;

private:
  void examineRoughness(const PathState& path);

  const PathSource& source_;
  ShapeContext context_;
  /// Whether the user asked for the curvature of a curve type that follows the points' noise.
  bool checksCurvature_;
  /// Whether the user asked for any curvature.
  bool checksEnds_;
  bool checksRoughness_;
  std::mutex mutex_;
  /// The number of paths that Automatic smoothing left rough, and the start of the one with the
  /// most points: its smoothed points, and its parameters if they are given.
  std::size_t roughPaths_ = 0;
  RoughPath longestRough_;
  std::vector<Vec3> roughPoints_;
  std::vector<double> roughParameters_;
  /// The number of sampled paths that seem unordered, minus the number that seem ordered.
  int unorderedVotes_ = 0;
  std::optional<std::size_t> firstUnorderedPath_;
  std::size_t pathsWithRoundedCorners_ = 0;
  /// The largest problem of each kind, and the index of its path. Here `knot` is an index into that
  /// path's point ids.
  std::map<WarningKind, std::pair<ShapeProblem, std::size_t>> largest_;
};

} // namespace spline::engine
