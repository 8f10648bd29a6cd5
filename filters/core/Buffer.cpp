#include "Buffer.h"

#include <algorithm>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace spline
{

void* allocateUntouched(std::size_t bytes)
{
  return allocateUntouched(bytes, Padding::Slight);
}

void* allocateUntouched(std::size_t bytes, [[maybe_unused]] Padding padding)
{
#ifdef MADV_HUGEPAGE
  // A huge page is resident in full once it is touched. A tail that would waste more than the
  // padding allows gets small pages, although clearing a huge one is faster than faulting in a
  // quarter of it.
  constexpr std::size_t hugePage = std::size_t{2} << 20U;
  const std::size_t spare = padding == Padding::Slight ? bytes / 8 : 3 * std::min(bytes, hugePage);
  const std::size_t huge = (bytes + std::min(spare, hugePage - 1)) / hugePage * hugePage;
  if (void* memory = nullptr;
      huge > 0 && posix_memalign(&memory, hugePage, std::max(huge, bytes)) == 0)
  {
    madvise(memory, huge, MADV_HUGEPAGE); // a refusal only means small pages
    return memory;
  }
#endif
  if (void* memory = std::malloc(bytes > 0 ? bytes : 1))
  {
    return memory;
  }
  throw std::bad_alloc();
}

} // namespace spline
