#include "Threads.h"

#include <algorithm>
#include <atomic>
#include <cfenv>
#include <future>
#include <thread>

#ifdef __linux__
#include <sched.h>
#endif

namespace spline::engine
{

std::size_t coreCount()
{
#ifdef __linux__
  if (cpu_set_t allowed; sched_getaffinity(0, sizeof(allowed), &allowed) == 0)
  {
    return CPU_COUNT(&allowed);
  }
#endif
  return std::max(std::thread::hardware_concurrency(), 1U);
}

void parallelForOnThreads(std::size_t threads, std::size_t count, std::size_t grain,
                          const Host::Work& work, const std::function<bool()>& wantsAbort)
{
  std::atomic<std::size_t> next = 0;
  const auto takeRange = [&]
  {
    const std::size_t first = next.fetch_add(grain);
    if (first < count)
    {
      work(first, std::min(count, first + grain));
    }
    return first + grain < count;
  };
  // On Windows, a new thread does not inherit the caller's floating-point settings. MinGW's exp()
  // and log() depend on them, so a result would depend on which thread computed it.
  std::fenv_t environment{};
  std::fegetenv(&environment);
  std::vector<std::future<void>> workers;
  try
  {
    while (workers.size() + 1 < threads && (workers.size() + 1) * grain < count)
    {
      workers.push_back(std::async(std::launch::async,
                                   [&]
                                   {
                                     std::fesetenv(&environment);
                                     while (takeRange())
                                     {
                                     }
                                   }));
    }
  }
  catch (const std::system_error&)
  {
    // The system refused another thread, so the threads that did start do all the work.
  }
  while (takeRange())
  {
    if (wantsAbort())
    {
      next = count;
      // The futures' destructors wait for the other threads to finish.
      throw Aborted{};
    }
  }
  // Only this thread may poll the host, so it goes on doing that while the others finish.
  for (const std::future<void>& worker : workers)
  {
    while (worker.wait_for(std::chrono::milliseconds(20)) == std::future_status::timeout)
    {
      if (wantsAbort())
      {
        throw Aborted{};
      }
    }
  }
}

} // namespace spline::engine
