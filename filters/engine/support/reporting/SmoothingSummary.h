#pragma once

#include "engine/support/execution/Communicator.h"

#include <spline/Fit.h>

#include <mutex>
#include <string>

namespace spline::engine
{

/// The number of segments and the last parameter of a path that Automatic smoothing left rough. The
/// greatest such pair picks the same path however the paths are shared among threads and ranks.
using RoughPath = std::pair<double, double>;

/// Accumulates smoothing statistics over paths, for the one-line summary in ChosenSmoothing.
class SmoothingSummary
{
public:
  /// Adds one fitted path. `times` is the name of the array that its times came from. This method
  /// is thread-safe.
  void add(const Knots& knots, const FitOptions& options, const Fit& fit, const std::string& times,
           const Executor& executor);

  /// Adds the paths of one block that were left rough, with the cutoff that suits the longest.
  void addRough(std::size_t count, const RoughPath& longest, double cutoff);

  struct Roughness
  {
    std::size_t paths;
    double cutoff;
  };
  /// Returns the number of rough paths on all ranks, and a cutoff to try. Every rank must call it.
  Roughness roughness(const Communicator& communicator) const;

  /// Returns the summary over all ranks, or "" if no path was smoothed. Every rank must call this
  /// method. Automatic smoothing has no lambda of its own, only that of a smoothing spline with the
  /// same bandwidth, so its lambda is shown only if `withLambda` is set.
  std::string describe(const FitOptions& options, bool withLambda,
                       const Communicator& communicator = {}) const;

private:
  std::mutex mutex_;
  double paths_ = 0;
  double points_ = 0;
  double outliers_ = 0;
  double timedPaths_ = 0;
  /// The squared noise and the squared deviation, each summed over all points.
  double squaredNoise_ = 0;
  double squaredDeviation_ = 0;
  double maxDeviation_ = 0;
  double minLambda_ = HUGE_VAL;
  double maxLambda_ = 0;
  double cutoff_ = 0;
  std::string times_;
  double roughPaths_ = 0;
  RoughPath longestRough_;
  double suggestedCutoff_ = 0;
};

} // namespace spline::engine
