#pragma once

#include "engine/support/arrays/Array.h"

namespace spline::engine
{

/// The services that the engine needs from the program that runs it: threads, progress, abort and
/// output memory. This base class is single-threaded and leaves allocation to the engine. The
/// engine calls the host only from the thread that called the engine.
class Host
{
public:
  virtual ~Host() = default;

  virtual std::size_t threadCount() const { return 1; }

  /// A parallel loop: calls work(first, last) on ranges of about `grain` indices that cover [0,
  /// count), in any order and on any threads. `work` never throws. The loop itself may throw
  /// Aborted, but only after all calls of `work` have returned.
  using Work = std::function<void(std::size_t first, std::size_t last)>;
  virtual void parallelFor(std::size_t count, std::size_t /*grain*/, const Work& work)
  {
    work(0, count);
  }

  /// `progress` runs from 0 to 1.
  virtual void showProgress(double /*progress*/) {}
  virtual bool wantsAbort() { return false; }
  /// Asks the same from inside a parallel loop. Unlike the other methods, any thread may call it.
  virtual bool wantsAbortInLoop() { return false; }

  /// Returns memory for an output array, or null to let the engine allocate it.
  virtual std::shared_ptr<void> allocate(const Array& /*array*/) { return nullptr; }
};

/// Thrown when the user aborts.
struct Aborted
{
};

} // namespace spline::engine
