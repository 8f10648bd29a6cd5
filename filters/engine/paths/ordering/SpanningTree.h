#pragma once

#include "Neighbours.h"

namespace spline::engine
{

/// A spanning tree of some points, and its backbone: the path in the tree with the greatest mass.
/// The tree is the minimum spanning tree of the nearest-neighbour graph, with the disconnected
/// parts of that graph joined at their ends. For points along a curve this is normally the
/// Euclidean minimum spanning tree, and the backbone runs from one end of the curve to the other.
struct SpanningTree
{
  /// `masses` has one value for each point, or is empty if all points count equally.
  SpanningTree(Span<const Vec3> points, Span<const double> masses, const Neighbours& neighbours,
               const Executor& executor);

  std::vector<Node> backbone;
  /// All nodes in depth-first order: each node of the backbone, followed by its side branches. This
  /// is the first guess at a tour.
  std::vector<Node> preorder;
  /// The fraction of the total mass that is on the backbone.
  double backboneFraction = 0;
  /// The total length of the edges.
  double length = 0;
  double longestEdge = 0;
  /// The greatest distance of any point from the backbone, measured along the tree.
  double longestSideBranch = 0;
};

} // namespace spline::engine
