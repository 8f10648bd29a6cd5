#pragma once

#include <spline/Buffer.h>
#include <spline/Vec3.h>

#include <cstdint>
#include <cstring>

namespace spline::engine
{

/// Returns a hash of a point's coordinates. It is never zero, which marks an empty slot below.
inline std::uint64_t hashOf(const Vec3& point)
{
  std::uint64_t hash = 0;
  // Adding zero turns -0.0 into 0.0, so that equal points have equal bits.
  for (const double value : {point.x + 0.0, point.y + 0.0, point.z + 0.0})
  {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &value, sizeof(bits));
    hash = (hash ^ bits ^ (bits >> 32U)) * 0x9E3779B97F4A7C15U;
    hash ^= hash >> 29U;
  }
  return hash | 1U;
}

/// Finds the points that belong to more than one owner, such as a path or a rank. It is a hash
/// table with linear probing that stores only the hashes. A rare collision makes a point seem
/// shared, which does no harm, since junctions are confirmed by their coordinates.
class SharedPoints
{
public:
  /// The table does not grow, so at most `capacity` different hashes may be added.
  explicit SharedPoints(std::size_t capacity) : slots_(capacity + capacity / 2 + 1, Slot{}) {}

  void add(std::uint64_t hash, std::uint64_t owner)
  {
    Slot& slot = slots_[find(hash)];
    slot = {hash, slot.hash == 0 || slot.owner == owner ? owner : several};
    any_ = any_ || slot.owner == several;
  }

  /// Starts to load the slot of a hash into the cache. Waiting for one cache miss after another is
  /// otherwise most of the cost of add().
  void prefetch([[maybe_unused]] std::uint64_t hash) const
  {
#ifdef __GNUC__
    __builtin_prefetch(&slots_[homeOf(hash)]);
#endif
  }

  /// Returns whether any point has several owners.
  bool any() const
  {
    return any_;
  }
  bool contains(std::uint64_t hash) const
  {
    return slots_[find(hash)].hash != 0;
  }
  bool isShared(std::uint64_t hash) const
  {
    return slots_[find(hash)].owner == several;
  }

private:
  static constexpr std::uint64_t several = UINT64_MAX;
  struct Slot
  {
    std::uint64_t hash;
    std::uint64_t owner;
  };

  std::size_t homeOf(std::uint64_t hash) const
  {
    return (hash >> 1U) % slots_.size();
  }

  std::size_t find(std::uint64_t hash) const
  {
    std::size_t index = homeOf(hash);
    while (slots_[index].hash != 0 && slots_[index].hash != hash)
    {
      index = index + 1 < slots_.size() ? index + 1 : 0;
    }
    return index;
  }

  Buffer<Slot> slots_;
  bool any_ = false;
};

} // namespace spline::engine
