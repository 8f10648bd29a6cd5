#pragma once

// Internal: this header is installed for the library's own use, and is not in the reference.
//
// Vectors for large arrays. Their allocators ask for transparent huge pages and can skip
// initialization, because page faults are most of the cost of filling a new array.

#include <cstddef>
#include <cstdlib>
#include <new>
#include <utility>
#include <vector>

namespace spline
{

/// The size of a huge page, in bytes.
constexpr std::size_t hugePage = std::size_t{2} << 20U;

/// How far an allocation may be rounded up to whole huge pages: by an eighth of its size (Slight),
/// or to four times its size (Generous).
enum class Padding
{
  Slight,
  Generous
};

/// Returns uninitialized memory, which must be released with std::free(). On Linux a large block is
/// backed by huge pages, which removes most of the cost of first writing to it. Throws
/// std::bad_alloc.
void* allocateUntouched(std::size_t bytes);
void* allocateUntouched(std::size_t bytes, Padding padding);

/// Returns to the operating system the whole huge pages in [first, last), on Linux. The range stays
/// allocated, but the values on those pages are lost.
void releasePages(const void* first, const void* last);

/// Returns to the operating system the freed memory that glibc would keep for later allocations.
/// This affects the whole process, so the library never calls it.
void releaseFreedPages();

/// An allocator that leaves new elements uninitialized, so that the thread that fills them is the
/// first to touch their pages.
template <class T, Padding padding = Padding::Slight>
struct UnsetAllocator
{
  using value_type = T;
  template <class U>
  struct rebind
  {
    using other = UnsetAllocator<U, padding>;
  };

  UnsetAllocator() = default;
  template <class U>
  UnsetAllocator(const UnsetAllocator<U, padding>& /*other*/)
  {
  }

  T* allocate(std::size_t count)
  {
    return static_cast<T*>(allocateUntouched(count * sizeof(T), padding));
  }
  void deallocate(T* memory, std::size_t /*count*/) { std::free(memory); }

  template <class U>
  void construct(U* place)
  {
    ::new (static_cast<void*>(place)) U;
  }
  template <class U, class Value>
  void construct(U* place, Value&& value)
  {
    ::new (static_cast<void*>(place)) U(std::forward<Value>(value));
  }

  bool operator==(const UnsetAllocator& /*other*/) const { return true; }
  bool operator!=(const UnsetAllocator& /*other*/) const { return false; }
};

/// A vector whose resize() does not write to the new elements.
template <class T>
using Buffer = std::vector<T, UnsetAllocator<T>>;

/// An allocator that takes memory as UnsetAllocator does, but initializes new elements as
/// std::allocator does.
template <class T>
struct SettingAllocator : UnsetAllocator<T>
{
  template <class U>
  struct rebind
  {
    using other = SettingAllocator<U>;
  };

  SettingAllocator() = default;
  template <class U>
  SettingAllocator(const SettingAllocator<U>& /*other*/)
  {
  }

  template <class U, class... Values>
  void construct(U* place, Values&&... values)
  {
    ::new (static_cast<void*>(place)) U(std::forward<Values>(values)...);
  }
};

/// A vector that behaves as std::vector does, but uses huge pages when it is large.
template <class T>
using List = std::vector<T, SettingAllocator<T>>;

/// A Buffer that may waste more memory in order to get huge pages. Use it where only a few exist at
/// a time.
template <class T>
using LoneBuffer = std::vector<T, UnsetAllocator<T, Padding::Generous>>;

} // namespace spline
