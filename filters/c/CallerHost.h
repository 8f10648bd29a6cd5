#pragma once

#include "engine/support/execution/Host.h"
#include "spline_curves.h"

#include <atomic>
#include <chrono>
#include <thread>

namespace spline::c
{

/// The engine's host for C callers. It starts its own threads, and forwards progress, abort checks
/// and allocations to the callbacks of a spline_curves_host.
class CallerHost : public engine::Host
{
public:
  /// `caller` may be null.
  explicit CallerHost(const spline_curves_host* caller);

  std::size_t threadCount() const override { return threads_; }
  void parallelFor(std::size_t count, std::size_t grain, const Work& work) override;
  void showProgress(double progress) override { progress_ = progress; }
  bool wantsAbort() override;
  bool wantsAbortInLoop() override
  {
    return std::this_thread::get_id() == callingThread_ ? wantsAbort() : aborted_.load();
  }
  std::shared_ptr<void> allocate(const engine::Array& array) override;

private:
  spline_curves_host caller_;
  std::size_t threads_;
  double progress_ = 0;
  std::thread::id callingThread_ = std::this_thread::get_id();
  std::atomic<bool> aborted_ = false;
  std::chrono::steady_clock::time_point nextPoll_;
};

} // namespace spline::c
