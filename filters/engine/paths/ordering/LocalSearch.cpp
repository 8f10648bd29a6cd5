// The 2-opt and Or-opt heuristics for the travelling salesman problem, with neighbour lists. An
// open tour is handled as a cycle through one extra dummy node, whose distance to every node is
// zero.
#include "LocalSearch.h"

namespace spline::engine
{
namespace
{

/// The search stops once its reversals have moved this many nodes per point, plus the base amount.
/// The limit keeps the time linear for points that are not a curve, and the base lets a small input
/// converge.
constexpr double budgetPerPoint = 100;
constexpr double baseBudget = 1e6;
/// A move must save more than this fraction of the length that it replaces. Moves that gain only a
/// rounding error could undo each other endlessly.
constexpr double minRelativeGain = 1e-9;
/// An Or-opt move relocates up to this many consecutive nodes, as is usual for the method.
constexpr int maxOrOptNodes = 3;
/// Or-opt needs a cycle with room for the moved nodes, the node on each side of them, and a
/// separate edge to move them into.
constexpr std::size_t minOrOptCycle = maxOrOptNodes + 4;

class LocalSearch
{
public:
  LocalSearch(std::vector<Node> tour, bool closed, Span<const Vec3> points,
              const Neighbours& neighbours)
      : cycle_(std::move(tour)), points_(points), neighbours_(neighbours),
        dummy_(static_cast<Node>(points.size())), closed_(closed), pending_(cycle_),
        isPending_(points.size() + 1, true),
        budget_(budgetPerPoint * static_cast<double>(points.size()) + baseBudget)
  {
    if (!closed)
    {
      cycle_.push_back(dummy_);
    }
    indices_.resize(cycle_.size());
    for (Node index = 0; index < cycle_.size(); ++index)
    {
      indices_[cycle_[index]] = index;
    }
  }

  std::vector<Node> run()
  {
    while (!pending_.empty() && budget_ > 0)
    {
      const Node node = pending_.back();
      pending_.pop_back();
      isPending_[node] = false;
      static_cast<void>(tryTwoOpt(node, 1) || tryTwoOpt(node, -1) || tryOrOpt(node, 1) ||
                        tryOrOpt(node, -1));
    }
    if (!closed_)
    {
      std::rotate(cycle_.begin(), cycle_.begin() + indices_[dummy_], cycle_.end());
      cycle_.erase(cycle_.begin());
    }
    return std::move(cycle_);
  }

private:
  /// Returns the node after (side 1) or before (side -1) a node in the cycle.
  Node beside(Node node, int side) const
  {
    const std::size_t index = indices_[node] + cycle_.size() + side;
    return cycle_[index % cycle_.size()];
  }

  double distance(Node a, Node b) const
  {
    return a == dummy_ || b == dummy_ ? 0 : norm(points_[a] - points_[b]);
  }

  static bool isShorter(double after, double before)
  {
    return after < (1 - minRelativeGain) * before;
  }

  /// Makes a 2-opt move: replaces the edges a-b and c-d, which must run in the same direction round
  /// the cycle, by a-c and b-d. It reverses the shorter of the two parts of the cycle.
  void exchange(Node a, Node b, Node c, Node d)
  {
    const std::size_t size = cycle_.size();
    const bool forward = beside(a, 1) == b;
    std::size_t from = indices_[forward ? b : c];
    std::size_t count = (indices_[forward ? c : b] + size - from) % size + 1;
    if (2 * count > size)
    {
      from += count;
      count = size - count;
    }
    for (std::size_t i = 0; i < count / 2; ++i)
    {
      Node& first = cycle_[(from + i) % size];
      Node& second = cycle_[(from + count - 1 - i) % size];
      std::swap(indices_[first], indices_[second]);
      std::swap(first, second);
    }
    budget_ -= static_cast<double>(count + 1);
    for (const Node node : {a, b, c, d})
    {
      if (!isPending_[node])
      {
        isPending_[node] = true;
        pending_.push_back(node);
      }
    }
  }

  /// Makes the first 2-opt move that shortens the tour by linking `a` to one of its near
  /// neighbours. Returns whether there was such a move.
  bool tryTwoOpt(Node a, int side)
  {
    const Node b = beside(a, side);
    const auto tryWith = [&](Node c)
    {
      const Node d = beside(c, side);
      const bool gains =
          c != b && d != a &&
          isShorter(distance(a, c) + distance(b, d), distance(a, b) + distance(c, d));
      if (gains)
      {
        exchange(a, b, c, d);
      }
      return gains;
    };
    const Span<const Node> near = neighbours_.of(a);
    return std::any_of(near.begin(), near.end(), tryWith) || (!closed_ && tryWith(dummy_));
  }

  /// Makes the first Or-opt move that shortens the tour: up to three consecutive nodes, starting at
  /// `first`, go next to a near neighbour of `first`. Returns whether there was such a move.
  bool tryOrOpt(Node first, int side)
  {
    const Node before = beside(first, -side);
    Node moved[maxOrOptNodes] = {first, first, first};
    for (int count = 1; count <= maxOrOptNodes && cycle_.size() >= minOrOptCycle; ++count)
    {
      const Node last = moved[count - 1];
      const Node after = beside(last, side);
      const double removed = distance(before, first) + distance(last, after);
      const auto isMoved = [&](Node node) { return std::count(moved, moved + count, node) > 0; };
      for (const Node near : neighbours_.of(first))
      {
        for (const int direction : {1, -1})
        {
          const Node other = beside(near, direction);
          if (!isMoved(near) && !isMoved(other) &&
              isShorter(distance(before, after) + distance(near, first) + distance(last, other),
                        removed + distance(near, other)))
          {
            const Node c = direction == side ? near : other;
            const Node d = direction == side ? other : near;
            exchange(before, first, c, d);
            exchange(before, c, after, last);
            if (c == near)
            {
              exchange(c, last, first, d);
            }
            return true;
          }
        }
      }
      moved[std::min(count, maxOrOptNodes - 1)] = after;
    }
    return false;
  }

  std::vector<Node> cycle_;
  /// The index of each node in `cycle_`.
  std::vector<Node> indices_;
  Span<const Vec3> points_;
  const Neighbours& neighbours_;
  Node dummy_;
  bool closed_;
  /// The nodes to examine. A node returns to this stack when one of its edges changes.
  std::vector<Node> pending_;
  std::vector<bool> isPending_;
  /// The number of nodes that reversals may still move.
  double budget_;
};

} // namespace

std::vector<Node> shortenTour(std::vector<Node> tour, bool closed, Span<const Vec3> points,
                              const Neighbours& neighbours)
{
  return LocalSearch(std::move(tour), closed, points, neighbours).run();
}

} // namespace spline::engine
