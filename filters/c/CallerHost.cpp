#include "CallerHost.h"

#include "Arrays.h"
#include "engine/support/execution/Threads.h"

#include <spline/Buffer.h>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace spline::c
{
namespace
{

/// Asks Linux to back an output array with transparent huge pages. With small pages, the page
/// faults of the first write can take longer than computing the curves.
void askForHugePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
  if (std::align(hugePage, hugePage, memory, bytes) != nullptr)
  {
    madvise(memory, bytes / hugePage * hugePage, MADV_HUGEPAGE);
  }
#endif
}

} // namespace

CallerHost::CallerHost(const spline_curves_host* caller)
    : caller_(caller != nullptr ? *caller : spline_curves_host{}),
      threads_(caller_.threads > 0 ? caller_.threads : engine::coreCount())
{
}

void CallerHost::parallelFor(std::size_t count, std::size_t grain, const Work& work)
{
  engine::parallelForOnThreads(threads_, count, grain, work, [this] { return wantsAbort(); });
}

bool CallerHost::wantsAbort()
{
  // Polls are rate-limited, because the callback may have to wait for a lock such as Python's GIL.
  constexpr std::chrono::milliseconds pollInterval(20);
  if (caller_.poll != nullptr && !aborted_ && std::chrono::steady_clock::now() >= nextPoll_)
  {
    const spline_curves_request request{caller_.context, progress_, nullptr};
    aborted_ = caller_.poll(&request) != 0;
    nextPoll_ = std::chrono::steady_clock::now() + pollInterval;
  }
  return aborted_;
}

std::shared_ptr<void> CallerHost::allocate(const engine::Array& array)
{
  if (caller_.allocate == nullptr)
  {
    return nullptr;
  }
  const spline_curves_array wanted = describe(array);
  const spline_curves_request request{caller_.context, progress_, &wanted};
  void* memory = caller_.allocate(&request);
  if (memory == nullptr)
  {
    throw std::bad_alloc();
  }
  askForHugePages(memory, array.byteCount());
  return {std::shared_ptr<void>(), memory};
}

} // namespace spline::c
