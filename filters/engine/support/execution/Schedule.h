#pragma once

#include "Execution.h"

#include <vector>

namespace spline::engine
{

/// Balances the load of many paths across threads. Consecutive light paths are grouped into
/// batches, and each batch runs on one thread. Heavy paths run one at a time, with their inner
/// loops in parallel.
class Schedule
{
public:
  /// weightOf(path) estimates a path's cost. An input point weighs about 1, and an output point
  /// 0.1.
  template <class Weight>
  Schedule(std::size_t pathCount, const Weight& weightOf, std::size_t threads)
  {
    for (std::size_t path = 0; path < pathCount; ++path)
    {
      total_ += weightOf(path);
    }
    const std::size_t heavyWeight = std::max(4 * batchWeight, total_ / (8 * threads));
    std::size_t filled = batchWeight;
    for (std::size_t path = 0; path < pathCount; ++path)
    {
      const std::size_t weight = weightOf(path);
      if (weight >= heavyWeight)
      {
        heavy_.emplace_back(path, weight);
        filled = batchWeight;
        continue;
      }
      if (filled >= batchWeight)
      {
        batches_.emplace_back(path, path);
        filled = 0;
      }
      ++batches_.back().second;
      filled += weight;
    }
  }

  /// Calls runBatch(first, last) for each batch in parallel, and then runHeavy(path, fraction) for
  /// each heavy path on this thread. runHeavy() must advance the progress bar by `fraction`. In
  /// total the bar advances by `progressFraction`.
  template <class RunBatch, class RunHeavy>
  void run(Execution& execution, double progressFraction, const RunBatch& runBatch,
           const RunHeavy& runHeavy) const
  {
    const double perWeight =
        progressFraction / static_cast<double>(std::max<std::size_t>(total_, 1));
    for (const auto& [path, weight] : heavy_)
    {
      progressFraction -= perWeight * static_cast<double>(weight);
    }
    execution.forEachWithProgress(batches_.size(), progressFraction,
                                  [&](std::size_t i)
                                  { runBatch(batches_[i].first, batches_[i].second); });
    for (const auto& [path, weight] : heavy_)
    {
      runHeavy(path, perWeight * static_cast<double>(weight));
    }
  }

  /// A batch is closed when the weights of its paths add up to this.
  static constexpr std::size_t batchWeight = 8192;

private:
  std::size_t total_ = 0;
  std::vector<std::pair<std::size_t, std::size_t>> batches_;
  std::vector<std::pair<std::size_t, std::size_t>> heavy_;
};

} // namespace spline::engine
