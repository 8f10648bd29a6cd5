#include "Execution.h"

#include <atomic>
#include <mutex>

namespace spline::engine
{

void Execution::checkAbort() const
{
  if (host_.wantsAbort())
  {
    throw Aborted{};
  }
}

void Execution::checkAbortInLoop() const
{
  if (host_.wantsAbortInLoop())
  {
    throw Aborted{};
  }
}

void Execution::forEach(std::size_t count, const std::function<void(std::size_t)>& task) const
{
  checkAbort();
  std::atomic<std::size_t> firstFailed = count;
  std::exception_ptr failure;
  std::mutex mutex;
  const auto run = [&](std::size_t i, std::size_t last)
  {
    try
    {
      for (; i < last && i < firstFailed; ++i)
      {
        checkAbortInLoop();
        task(i);
      }
    }
    catch (...)
    {
      const std::lock_guard<std::mutex> lock(mutex);
      if (i < firstFailed)
      {
        firstFailed = i;
        failure = std::current_exception();
      }
    }
  };
  // Each thread takes a long run of consecutive tasks. Neighbouring tasks write neighbouring
  // memory, so this keeps two threads from page-faulting on the same huge page.
  host_.parallelFor(count, (count + 8 * threadCount() - 1) / (8 * threadCount()), run);
  if (failure)
  {
    std::rethrow_exception(failure);
  }
}

void Execution::forEachWithProgress(std::size_t count, double progressFraction,
                                    const std::function<void(std::size_t)>& task)
{
  // Only the calling thread may report progress, so the threads work in rounds.
  const std::size_t perRound = threadCount() == 1 ? 1 : 128 * threadCount();
  const std::size_t rounds = (count + perRound - 1) / perRound;
  for (std::size_t round = 0; round < rounds; ++round)
  {
    const std::size_t first = round * count / rounds;
    forEach((round + 1) * count / rounds - first, [&](std::size_t i) { task(first + i); });
    advance(progressFraction / static_cast<double>(rounds));
  }
}

void Execution::advance(double progressFraction)
{
  progress_ += progressFraction;
  if (progress_ >= reported_ + 0.01)
  {
    reported_ = progress_;
    host_.showProgress(progress_);
  }
  checkAbort();
}

Executor Execution::executor() const
{
  return [this](std::size_t count, const std::function<void(std::size_t)>& task)
  { forEach(count, task); };
}

Allocator Execution::allocator() const
{
  return [this](const Array& array) { return host_.allocate(array); };
}

Message describeCurrentException()
{
  const char* const outOfMemory =
      "Out of memory. Ask for fewer samples or arrays, or use a smaller input.";
  try
  {
    throw;
  }
  catch (const std::bad_alloc&)
  {
    return outOfMemory;
  }
  catch (const std::length_error&)
  {
    return outOfMemory;
  }
  catch (const Error& error)
  {
    return error.message();
  }
  catch (const std::exception& error)
  {
    return error.what();
  }
}

} // namespace spline::engine
