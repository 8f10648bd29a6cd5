#pragma once

#include <numeric>
#include <vector>

namespace spline::engine
{

/// A union-find structure over the numbers 0 to size - 1, with path halving. Each set is
/// represented by its smallest member.
class DisjointSets
{
public:
  explicit DisjointSets(std::size_t size) : parents_(size)
  {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  std::size_t find(std::size_t member)
  {
    while (parents_[member] != member)
    {
      member = parents_[member] = parents_[parents_[member]];
    }
    return member;
  }

  /// Merges the sets of `a` and `b`. Returns whether they were different sets.
  bool unite(std::size_t a, std::size_t b)
  {
    a = find(a);
    b = find(b);
    parents_[std::max(a, b)] = std::min(a, b);
    return a != b;
  }

private:
  std::vector<std::size_t> parents_;
};

} // namespace spline::engine
