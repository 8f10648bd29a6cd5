#pragma once

#include "Host.h"

#include <spline/Error.h>
#include <spline/Executor.h>

namespace spline::engine
{

/// One execution of a filter. It offers parallel loops, progress reporting, abort checks and output
/// memory, all on top of the Host.
class Execution
{
public:
  explicit Execution(Host& host) : host_(host) {}

  /// Calls task(0) to task(count - 1) on the host's threads. If several throw, the exception of the
  /// lowest index is rethrown, so that the error does not depend on timing.
  void forEach(std::size_t count, const std::function<void(std::size_t)>& task) const;

  /// Works as forEach(), and advances the progress bar by `progressFraction` along the way. Each
  /// task should take about a millisecond.
  void forEachWithProgress(std::size_t count, double progressFraction,
                           const std::function<void(std::size_t)>& task);

  /// Advances the progress bar, which runs from 0 to 1. Throws Aborted if the user asked to abort.
  void advance(double progressFraction);

  /// Throws Aborted if the user asked to abort. A task of forEach() that may be slow calls this.
  void checkAbortInLoop() const;

  /// Returns forEach() as an Executor, for the core's parallel loops.
  Executor executor() const;

  Allocator allocator() const;

  std::size_t threadCount() const { return host_.threadCount(); }

  /// What a task has built from its mesh. A host may pass it on to the task's next execution, if
  /// the mesh is the same.
  std::shared_ptr<const void> prepared;

private:
  void checkAbort() const;

  Host& host_;
  double progress_ = 0;
  double reported_ = 0;
};

/// Returns the user's message for the exception being handled. Call it only inside a catch block.
Message describeCurrentException();

} // namespace spline::engine
