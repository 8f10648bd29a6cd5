#pragma once

#include <spline/Buffer.h>
#include <spline/Span.h>

#include <algorithm>
#include <mutex>

namespace spline::engine
{

/// An arena that holds the positions of adaptive samples from the counting pass until the writing
/// pass. It packs many paths into large slabs, which cost far less in page faults than many small
/// allocations.
class PositionStore
{
public:
  /// A part of a slab that is reserved for one thread, so that the thread seldom needs the lock.
  struct Chunk
  {
    double* next = nullptr;
    std::size_t left = 0;
  };

  /// Stores the positions, and returns a view that lasts as long as the store. A large buffer is
  /// moved from instead of copied. Any thread may call this, each with its own `chunk`.
  Span<const double> store(Buffer<double>& positions, Chunk& chunk)
  {
    const std::size_t size = positions.size();
    if (size > largestSlab / 8)
    {
      const std::lock_guard<std::mutex> lock(mutex_);
      return adopted_.emplace_back(std::move(positions));
    }
    if (chunk.left < size)
    {
      chunk = claim(size < smallestChunk / 8 ? smallestChunk : size);
    }
    chunk.next = std::copy(positions.begin(), positions.end(), chunk.next);
    chunk.left -= size;
    return {chunk.next - size, size};
  }

private:
  static constexpr std::size_t largestSlab = std::size_t{1} << 20U;
  static constexpr std::size_t smallestChunk = 4096;

  Chunk claim(std::size_t size)
  {
    const std::lock_guard<std::mutex> lock(mutex_);
    if (slabs_.empty() || slabs_.back().capacity() - slabs_.back().size() < size)
    {
      const std::size_t grown =
          slabs_.empty() ? size : std::min(16 * slabs_.back().capacity(), largestSlab);
      slabs_.emplace_back().reserve(std::max(grown, size));
    }
    Buffer<double>& slab = slabs_.back();
    slab.resize(slab.size() + size);
    return {slab.data() + slab.size() - size, size};
  }

  std::mutex mutex_;
  std::vector<Buffer<double>> slabs_;
  std::vector<Buffer<double>> adopted_;
};

} // namespace spline::engine
