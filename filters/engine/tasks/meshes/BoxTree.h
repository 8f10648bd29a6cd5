#pragma once

#include "engine/paths/lines/PathSet.h"

namespace spline::engine
{

/// Returns a point's place on the Morton (Z-order) curve through `bounds`. Points with near keys
/// are near each other.
std::uint64_t mortonKey(const Vec3& point, const Box& bounds);

/// A bounding volume hierarchy over a list of boxes.
class BoxTree
{
public:
  explicit BoxTree(const std::vector<Box>& boxes = {});

  Box bounds() const { return levels_.back().empty() ? Box() : levels_.back().front(); }

  /// Calls visit(index) for each box that passes `test`, always in the same order. Any box that
  /// encloses such a box must pass too.
  template <class Test, class Visit>
  void search(const Test& test, const Visit& visit) const
  {
    std::vector<std::pair<std::size_t, std::size_t>> waiting(order_.empty() ? 0 : 1,
                                                             {levels_.size() - 1, 0});
    while (!waiting.empty())
    {
      const auto [level, node] = waiting.back();
      waiting.pop_back();
      if (!test(levels_[level][node]))
      {
        continue;
      }
      if (level == 0)
      {
        visit(order_[node]);
        continue;
      }
      const std::size_t end = std::min(children * (node + 1), levels_[level - 1].size());
      for (std::size_t child = children * node; child < end; ++child)
      {
        waiting.emplace_back(level - 1, child);
      }
    }
  }

private:
  static constexpr std::size_t children = 4;

  std::vector<std::size_t> order_;
  /// The first level has the boxes in `order_`, and the last has one box round them all.
  std::vector<std::vector<Box>> levels_;
};

} // namespace spline::engine
