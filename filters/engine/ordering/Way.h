#pragma once

#include "Neighbours.h"

namespace spline::engine
{

/// An order of some points.
struct Way
{
  std::vector<Node> nodes;
  bool closed = false;
  /// Another order may fit as well.
  bool unsure = false;
};

/// From the first node to the last, over every `stride`-th.
double lengthOf(Span<const Node> nodes, Span<const Vec3> points, std::size_t stride = 1);

/// The sum of one minus the cosine of each turn.
double bendingOf(const Way& way, Span<const Vec3> points);

/// Whether the gap between an open way's ends is like one more of its steps.
bool endsMeet(Span<const Node> nodes, Span<const Vec3> points);

} // namespace spline::engine
