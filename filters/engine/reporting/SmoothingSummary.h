#pragma once

#include "../execution/Communicator.h"

#include <spline/Fit.h>

#include <mutex>
#include <string>

namespace spline::engine
{

/// Accumulates smoothing statistics over paths, for the one-line summary in ChosenSmoothing.
class SmoothingSummary
{
public:
  /// Adds one fitted path. `times` is the name of the array that its times came from. This method
  /// is thread-safe.
  void add(const Knots& knots, const FitOptions& options, const Fit& fit, const std::string& times,
           const Executor& executor);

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
};

} // namespace spline::engine
