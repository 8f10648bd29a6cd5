#pragma once

#include "Series.h"

#include <cstdint>

namespace spline::automatic
{

/// One step of the filter: a knot, or a place in a long step where the shape may also change.
struct Node
{
  static constexpr std::size_t noKnot = SIZE_MAX;

  Vec3 chord;
  double step;
  double weight;
  /// The prior variance of the change just before this step, as a multiple of the model's.
  double freedom;
  /// This node's noise in units of that of the one before it; zero if they are not linked.
  double link;
  std::size_t knot;
  /// It begins a piece, and owes nothing to the nodes before it.
  bool starts;
};

/// The nodes of a series. A corner is one that ends a piece and another that starts the next.
class Nodes
{
public:
  /// A closed path with no corner gets `margin` more knots at both ends, which come round again.
  /// With `pins`, corners and pinned ends weigh so much that they stay in place.
  void assign(const Series& series, std::size_t margin, bool pins, const Executor& executor);

  Span<const Node> all() const { return nodes_; }
  /// Whether each is the knot after that of the one before it.
  bool isPlain() const { return plain_; }
  /// The place of the first knot after the margin.
  std::size_t first() const { return first_; }

private:
  Buffer<Node> nodes_;
  std::size_t first_ = 0;
  bool plain_ = true;
};

} // namespace spline::automatic
