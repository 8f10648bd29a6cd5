#include "Insertion.h"

#include <array>
#include <tuple>
#include <utility>

namespace spline::engine
{
namespace
{

/// The first nodes are inserted into long links, which show little of where the curve runs. Every
/// inserted node is therefore taken out and inserted again this many times.
constexpr int reinsertionRounds = 2;

/// An open path as a doubly linked list of nodes, so that an insertion takes constant time.
class LinkedPath
{
public:
  LinkedPath(Span<const Node> nodes, Span<const Vec3> points)
      : points_(points), links_(points.size(), {noNode, noNode}), first_(nodes.front())
  {
    for (std::size_t i = 1; i < nodes.size(); ++i)
    {
      links_[nodes[i]][0] = nodes[i - 1];
      links_[nodes[i - 1]][1] = nodes[i];
    }
  }

  bool has(Node node) const { return links_[node][0] != noNode || links_[node][1] != noNode; }

  /// Inserts a node where it adds the least length: beside `anchor`, which must be in the path, or
  /// beside one of `others` that is in the path.
  void insert(Node node, Node anchor, Span<const Node> others)
  {
    std::tuple<double, Node, int> best{HUGE_VAL, anchor, 1};
    const auto tryBeside = [&](Node other)
    {
      for (int side = 0; side < 2 && has(other); ++side)
      {
        best = std::min(best, {detour(node, other, side), other, side});
      }
    };
    tryBeside(anchor);
    std::for_each(others.begin(), others.end(), tryBeside);
    const auto [least, near, side] = best;
    const Node far = links_[node][side] = std::exchange(links_[near][side], node);
    links_[node][1 - side] = near;
    if (far != noNode)
    {
      links_[far][1 - side] = node;
    }
    first_ = links_[node][0] == noNode ? node : first_;
  }

  /// Takes a node out and inserts it again at its cheapest position, unless it is an end of the
  /// path.
  void reinsert(Node node, Span<const Node> others)
  {
    if (const auto [before, after] = links_[node]; before != noNode && after != noNode)
    {
      links_[before][1] = after;
      links_[after][0] = before;
      links_[node] = {noNode, noNode};
      insert(node, before, others);
    }
  }

  std::vector<Node> nodes() const
  {
    std::vector<Node> nodes;
    for (Node node = first_; node != noNode; node = links_[node][1])
    {
      nodes.push_back(node);
    }
    return nodes;
  }

private:
  /// Returns the length added by inserting `node` before (side 0) or after (side 1) `near`. Beyond
  /// an end, the path is taken to continue as a straight ray.
  double detour(Node node, Node near, int side) const
  {
    const Vec3 out = points_[node] - points_[near];
    const Node far = links_[near][side];
    return far == noNode
               ? norm(out) - dot(out, unit(points_[near] - points_[links_[near][1 - side]]))
               : norm(out) + norm(points_[far] - points_[node]) -
                     norm(points_[far] - points_[near]);
  }

  Span<const Vec3> points_;
  /// For each node, its predecessor and its successor, or noNode.
  std::vector<std::array<Node, 2>> links_;
  Node first_;
};

} // namespace

Tour insertRemainingNodes(Span<const Node> partial, Span<const Node> all, Span<const Vec3> points,
                          const Neighbours& neighbours)
{
  LinkedPath path(partial, points);
  // Work outwards from the partial tour along the earlier order, so that each node to insert has a
  // neighbour that is already in the path.
  std::vector<std::size_t> placed;
  for (std::size_t index = 0; index < all.size(); ++index)
  {
    if (path.has(all[index]))
    {
      placed.push_back(index);
    }
  }
  for (std::size_t i = 0; i < placed.size(); ++i)
  {
    for (const std::size_t beside : {placed[i] - 1, placed[i] + 1})
    {
      if (beside < all.size() && !path.has(all[beside]))
      {
        path.insert(all[beside], all[placed[i]], neighbours.of(all[beside]));
        placed.push_back(beside);
      }
    }
  }
  for (int round = 0; round < reinsertionRounds; ++round)
  {
    for (std::size_t i = partial.size(); i < placed.size(); ++i)
    {
      path.reinsert(all[placed[i]], neighbours.of(all[placed[i]]));
    }
  }
  Tour tour{path.nodes()};
  tour.closed = endsMeet(tour.nodes, points);
  return tour;
}

} // namespace spline::engine
