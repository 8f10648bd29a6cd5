#pragma once

#include <spline/Buffer.h>
#include <spline/Span.h>

#include <algorithm>
#include <mutex>

namespace spline::engine
{

/// Keeps the places of adaptive samples from counting until writing. It packs those of many paths
/// into large slabs, whose pages are far cheaper to touch than those of many small allocations.
class PositionStore
{
public:
  /// May take over the memory of `positions`. May be called from any thread.
  Span<const double> keep(Buffer<double>& positions)
  {
    const std::lock_guard<std::mutex> lock(mutex_);
    if (positions.size() > largestSlab / 8)
    {
      return whole_.emplace_back(std::move(positions));
    }
    if (slabs_.empty() || slabs_.back().capacity() - slabs_.back().size() < positions.size())
    {
      const std::size_t size =
          slabs_.empty() ? positions.size() : std::min(16 * slabs_.back().capacity(), largestSlab);
      slabs_.emplace_back().reserve(std::max(size, positions.size()));
    }
    Buffer<double>& slab = slabs_.back();
    slab.resize(slab.size() + positions.size());
    double* first = slab.data() + slab.size() - positions.size();
    std::copy(positions.begin(), positions.end(), first);
    return {first, positions.size()};
  }

private:
  static constexpr std::size_t largestSlab = std::size_t{1} << 20U;

  std::mutex mutex_;
  std::vector<Buffer<double>> slabs_;
  std::vector<Buffer<double>> whole_;
};

} // namespace spline::engine
