#include "BoxTree.h"

#include <algorithm>

namespace spline::engine
{

std::uint64_t mortonKey(const Vec3& point, const Box& bounds)
{
  constexpr double steps = (1U << 21U) - 1;
  const Vec3 scaled = (steps / maxAbs(bounds.high - bounds.low)) * (point - bounds.low);
  std::uint64_t key = 0;
  for (const double coordinate : {scaled.x, scaled.y, scaled.z})
  {
    // These steps put two zeros between each two bits.
    auto bits = static_cast<std::uint64_t>(coordinate > 0 ? std::min(coordinate, steps) : 0);
    bits = (bits | bits << 32U) & 0x1f00000000ffffU;
    bits = (bits | bits << 16U) & 0x1f0000ff0000ffU;
    bits = (bits | bits << 8U) & 0x100f00f00f00f00fU;
    bits = (bits | bits << 4U) & 0x10c30c30c30c30c3U;
    bits = (bits | bits << 2U) & 0x1249249249249249U;
    key = key << 1U | bits;
  }
  return key;
}

BoxTree::BoxTree(const std::vector<Box>& boxes) : levels_(1)
{
  Box corners;
  for (const Box& box : boxes)
  {
    enclose(corners, box.low);
  }
  std::vector<std::pair<std::uint64_t, std::size_t>> keys(boxes.size());
  for (std::size_t i = 0; i < boxes.size(); ++i)
  {
    keys[i] = {mortonKey(boxes[i].low, corners), i};
  }
  std::sort(keys.begin(), keys.end());
  for (const auto& [key, index] : keys)
  {
    order_.push_back(index);
    levels_[0].push_back(boxes[index]);
  }
  while (levels_.back().size() > 1)
  {
    std::vector<Box> parents((levels_.back().size() + children - 1) / children);
    for (std::size_t i = 0; i < levels_.back().size(); ++i)
    {
      const Box& child = levels_.back()[i];
      Box& parent = parents[i / children];
      parent = {lesser(parent.low, child.low), greater(parent.high, child.high)};
    }
    levels_.push_back(std::move(parents));
  }
}

} // namespace spline::engine
