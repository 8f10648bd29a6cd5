#pragma once

#include <cstddef>
#include <memory>
#include <new>
#include <utility>
#include <vector>

namespace spline
{

/// Asks Linux to back a large, untouched block with huge pages, which removes most of the cost of
/// first writing to it. Does nothing elsewhere.
void adviseHugePages(void* memory, std::size_t bytes);

/// Leaves new elements unset, so that the thread that fills them is the first to touch them.
template <class T>
struct UnsetAllocator
{
  using value_type = T;

  UnsetAllocator() = default;
  template <class U>
  UnsetAllocator(const UnsetAllocator<U>& /*other*/)
  {
  }

  T* allocate(std::size_t count)
  {
    T* memory = std::allocator<T>().allocate(count);
    adviseHugePages(memory, count * sizeof(T));
    return memory;
  }
  void deallocate(T* memory, std::size_t count) { std::allocator<T>().deallocate(memory, count); }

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

} // namespace spline
