#include "Buffer.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace spline
{

void* allocateUntouched(std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
  // Clearing a whole huge page is faster than faulting in a quarter of it as small ones.
  constexpr std::size_t hugePage = std::size_t{2} << 20U;
  if (bytes >= hugePage / 4)
  {
    const std::size_t rounded = (bytes + hugePage - 1) / hugePage * hugePage;
    if (void* memory = std::aligned_alloc(hugePage, rounded))
    {
      madvise(memory, rounded, MADV_HUGEPAGE); // a refusal only means small pages
      return memory;
    }
  }
#endif
  if (void* memory = std::malloc(bytes > 0 ? bytes : 1))
  {
    return memory;
  }
  throw std::bad_alloc();
}

} // namespace spline
