#pragma once

#include "Adviser.h"
#include "Pipeline.h"
#include "Pooling.h"
#include "PositionStore.h"
#include "engine/output/CurveOutput.h"
#include "engine/paths/geography/Ellipsoid.h"
#include "engine/support/execution/Execution.h"

namespace spline::engine
{

/// Turns the paths of one block into curves, in several passes over the paths. Call the passes in
/// the order in which they are declared; only count() and write() are required. A pass that takes a
/// `progressFraction` advances the progress bar by that much.
///
/// Between passes, a path's fit is normally discarded and computed again, which is faster than
/// keeping it in memory. Only fits that are costly to repeat, and those of very long paths, are
/// cached.
class CurveBuilder
{
public:
  /// `frame` is the local frame of geographic paths, and otherwise null.
  CurveBuilder(PathSet paths, const ArrayChoice& arrays, const LocalFrame* frame,
               const CurveSettings& settings, Execution& execution, Report& report);

  const PathSet& paths() const { return source_.paths(); }
  bool isGeographic() const { return frame_ != nullptr; }

  /// The two passes that fill the Pool, through which the paths share evidence for Automatic
  /// smoothing. The later passes fit with `pool`, so it must outlive them.
  void countTurns(Pool::Sums& turns);
  void vote(const Pool& pool, double progressFraction, Pool::Sums& votes);

  /// Fits the paths that touch each other as networks, and caches their curves.
  void fitNetworks();

  /// Returns a quick underestimate of the number of adaptive samples, so that a far too small
  /// tolerance is refused before it exhausts the memory. A path that is certain to stay within its
  /// part of the point limit is counted exactly here, and count() then skips it.
  double estimateAdaptive(double progressFraction);
  /// Counts the output points of each path, and returns the total.
  double count(double progressFraction);
  /// Allocates and writes the output. If `fitted` is not null, also appends the curves to it.
  Dataset write(double progressFraction, std::vector<FittedCurve>* fitted);

private:
  struct Worker;
  /// Loads each path that is not cached, and calls visit(path, worker) in parallel. weightOf(index)
  /// estimates a path's cost for the Schedule. The last pass frees the cache as it goes.
  template <class Weight, class Visit>
  void forEachPath(double progressFraction, bool morePassesFollow, const Weight& weightOf,
                   const Visit& visit);
  std::size_t inputWeight(std::size_t path) const { return paths().idsOf(path).size() + 2; }
  void fit(PathState& path, Worker& worker);
  void finishFit(PathState& path) const;
  void computeArcLength(PathState& path, Worker& worker) const;
  /// Computes what the sampling mode needs: the arc length, the legs between corners, or the
  /// locations of listed positions.
  void prepareSampling(PathState& path, Worker& worker) const;
  Sampler samplerFor(const PathState& path) const;
  double countPath(PathState& path, Worker& worker);
  void writePath(PathState& path, Worker& worker, CurveOutput& output);
  void writeSamples(const PathState& path, Worker& worker, CurveOutput& output);

  const LocalFrame* frame_;
  const CurveSettings& settings_;
  Execution& execution_;
  Report& report_;
  PathSource source_;
  Adviser adviser_{source_, settings_};
  /// The number of output points of each path.
  LoneBuffer<std::size_t> counts_;
  LoneBuffer<std::unique_ptr<PathState>> cached_;
  const Pool* pool_ = nullptr;
  std::vector<Pool::Analysis> analyses_;
  PositionStore store_;
  /// The positions of each path's adaptive samples, held in `store_`. Empty in other sampling
  /// modes.
  LoneBuffer<Span<const double>> positions_;
  /// Marks the paths that estimateAdaptive() has counted exactly.
  std::vector<char> counted_;
  /// One curve per path if the caller of write() asked for the curves, and otherwise empty.
  std::vector<FittedCurve> fittedCurves_;
};

} // namespace spline::engine
