#pragma once

#include "../advice/Shape.h"
#include "PathSource.h"

#include <mutex>

namespace spline::engine
{

/// Examines the paths of one block, and picks the one thing to say about their shapes.
class Adviser
{
public:
  explicit Adviser(const PathSource& source);

  /// For a fitted path. May be called from any thread.
  void examine(const PathState& path, const Executor& executor);

  void tell(Report& report) const;

private:
  const PathSource& source_;
  double size_ = 0;
  std::mutex mutex_;
  /// Of the paths whose order was judged, how many more are in none than are in one.
  int unordered_ = 0;
  std::optional<std::size_t> firstUnordered_;
  std::size_t turning_ = 0;
  /// Its `knot` is a place in the path's ids.
  std::optional<Suspicion> worst_;
  std::size_t worstPath_ = 0;
};

} // namespace spline::engine
