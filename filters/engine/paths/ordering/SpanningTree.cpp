#include "SpanningTree.h"

#include "engine/paths/lines/DisjointSets.h"

#include <tuple>

namespace spline::engine
{
namespace
{

struct Edge
{
  float length;
  Node from;
  Node to;

  bool operator<(const Edge& other) const
  {
    return std::tie(length, from, to) < std::tie(other.length, other.from, other.to);
  }
};

/// Adds each edge of the neighbour graph of `points` once. nodeOf(i) returns the node by which the
/// edges refer to points[i].
template <class NodeOf>
void addEdges(Span<const Vec3> points, const Neighbours& neighbours, const NodeOf& nodeOf,
              std::vector<Edge>& edges)
{
  for (Node i = 0; i < points.size(); ++i)
  {
    for (const Node j : neighbours.of(i))
    {
      const Span<const Node> back = neighbours.of(j);
      if (i < j || std::find(back.begin(), back.end(), i) == back.end())
      {
        edges.push_back({static_cast<float>(norm(points[j] - points[i])), nodeOf(i), nodeOf(j)});
      }
    }
  }
}

/// Reduces the edges to their minimum spanning forest, sorted by length, with Kruskal's algorithm.
void keepMinimumSpanningForest(std::vector<Edge>& edges, std::size_t nodes)
{
  std::sort(edges.begin(), edges.end());
  DisjointSets components(nodes);
  edges.erase(std::remove_if(edges.begin(), edges.end(),
                             [&](const Edge& edge)
                             { return !components.unite(edge.from, edge.to); }),
              edges.end());
}

/// The adjacency lists of a forest, in compressed sparse row form, with a depth-first traversal.
class Forest
{
public:
  Forest(const std::vector<Edge>& edges, std::size_t nodes, Span<const double> masses)
      : parents(nodes), masses_(masses), starts_(nodes + 2), adjacent_(2 * edges.size()),
        depths_(nodes)
  {
    for (const Edge& edge : edges)
    {
      ++starts_[edge.from + 2];
      ++starts_[edge.to + 2];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (const Edge& edge : edges)
    {
      adjacent_[starts_[edge.from + 1]++] = edge.to;
      adjacent_[starts_[edge.to + 1]++] = edge.from;
    }
  }

  double massOf(Node node) const { return masses_.empty() ? 1 : masses_[node]; }

  /// Traverses the tree that contains `root` depth first. Sets `visited` to its nodes in preorder,
  /// and sets their `parents`. A node that is marked in `visitLast` comes after its siblings.
  /// Returns the far end of the path from the root that has the greatest mass.
  Node traverse(Node root, const std::vector<bool>& visitLast = {})
  {
    visited.clear();
    parents[root] = root;
    depths_[root] = 0;
    Node deepest = root;
    for (stack_.assign(1, root); !stack_.empty();)
    {
      const Node node = visited.emplace_back(stack_.back());
      stack_.pop_back();
      deepest = depths_[node] > depths_[deepest] ? node : deepest;
      const std::size_t first = stack_.size();
      for (std::size_t link = starts_[node]; link < starts_[node + 1]; ++link)
      {
        if (const Node child = adjacent_[link]; child != parents[node])
        {
          parents[child] = node;
          depths_[child] = depths_[node] + massOf(child);
          stack_.push_back(child);
          if (!visitLast.empty() && visitLast[child])
          {
            std::swap(stack_[first], stack_.back());
          }
        }
      }
    }
    return deepest;
  }

  std::vector<Node> visited;
  std::vector<Node> parents;

private:
  Span<const double> masses_;
  std::vector<std::size_t> starts_;
  std::vector<Node> adjacent_;
  std::vector<double> depths_;
  std::vector<Node> stack_;
};

/// Returns the two ends of each tree's diameter, which is its path with the most nodes, or the only
/// node of a tree that has no edge.
std::vector<Node> diameterEndsOf(Forest forest)
{
  std::vector<Node> ends;
  std::vector<bool> seen(forest.parents.size());
  for (Node node = 0; node < seen.size(); ++node)
  {
    if (!seen[node])
    {
      ends.push_back(forest.traverse(node));
      if (forest.visited.size() > 1)
      {
        ends.push_back(forest.traverse(ends.back()));
      }
      for (const Node member : forest.visited)
      {
        seen[member] = true;
      }
    }
  }
  return ends;
}

/// Returns the edges of a spanning tree, sorted by length. The neighbour graph is disconnected at
/// wide gaps in a curve, so its spanning forest may have several trees. They are joined at the ends
/// of their diameters, in rounds that each at least halve their number.
std::vector<Edge> spanningTree(Span<const Vec3> points, const Neighbours& neighbours,
                               const Executor& executor)
{
  std::vector<Edge> edges;
  addEdges(
      points, neighbours, [](Node i) { return i; }, edges);
  for (keepMinimumSpanningForest(edges, points.size()); edges.size() + 1 < points.size();
       keepMinimumSpanningForest(edges, points.size()))
  {
    const std::vector<Node> ends = diameterEndsOf({edges, points.size(), {}});
    std::vector<Vec3> positions(ends.size());
    std::transform(ends.begin(), ends.end(), positions.begin(),
                   [&](Node end) { return points[end]; });
    addEdges(
        positions, {positions, executor}, [&](Node i) { return ends[i]; }, edges);
  }
  return edges;
}

} // namespace

SpanningTree::SpanningTree(Span<const Vec3> points, Span<const double> masses,
                           const Neighbours& neighbours, const Executor& executor)
{
  const std::vector<Edge> edges = spanningTree(points, neighbours, executor);
  longestEdge = edges.empty() ? 0 : edges.back().length;
  Forest tree(edges, points.size(), masses);
  // The node farthest from any start is one end of the backbone, and the node farthest from that
  // end is the other.
  const Node end = tree.traverse(0);
  std::vector<bool> onBackbone(points.size());
  for (Node node = tree.traverse(end); !onBackbone[node]; node = tree.parents[node])
  {
    onBackbone[backbone.emplace_back(node)] = true;
    backboneFraction += tree.massOf(node);
  }
  backboneFraction /= masses.empty() ? static_cast<double>(points.size())
                                     : std::accumulate(masses.begin(), masses.end(), 0.0);

  tree.traverse(backbone.front(), onBackbone);
  std::vector<double> distanceToBackbone(points.size());
  for (const Node node : tree.visited)
  {
    const Node parent = tree.parents[node];
    length += norm(points[node] - points[parent]);
    distanceToBackbone[node] =
        onBackbone[node] ? 0 : distanceToBackbone[parent] + norm(points[node] - points[parent]);
    longestSideBranch = std::max(longestSideBranch, distanceToBackbone[node]);
  }
  preorder = std::move(tree.visited);
}

} // namespace spline::engine
