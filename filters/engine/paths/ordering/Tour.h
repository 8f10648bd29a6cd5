#pragma once

#include "Neighbours.h"

// A tour is an order in which to visit some points, as in the travelling salesman problem. This
// file has the measures of a tour, and the tests that decide whether it is a closed loop.
namespace spline::engine
{

/// The widest gap that closes a loop, as a multiple of the longest other step. It is just over 2,
/// so that a loop of evenly spaced points may lack one point.
constexpr double maxGapOverLongestStep = 2.1;
/// The widest gap that closes a loop, as a fraction of the open tour's length. With few points the
/// steps are long, and without this limit a short arc would pass for a loop.
constexpr double maxGapOverLength = 0.3;

/// An order of points, given by their indices. A closed tour does not repeat its first node.
struct Tour
{
  std::vector<Node> nodes;
  bool closed = false;
  /// A node near which a different order may fit the points as well, or noNode.
  Node ambiguity = noNode;
};

/// Returns the length of the polyline through every `stride`-th node and the last node. The step
/// that closes a loop is not counted.
double lengthOf(Span<const Node> nodes, Span<const Vec3> points, std::size_t stride = 1);

/// Returns the sum of 1 - cos(angle) over the tour's turns. A straight line has 0, each right angle
/// adds 1, and each reversal adds 2.
double bendingOf(const Tour& tour, Span<const Vec3> points);

/// Returns whether the gap between the ends of an open tour looks like one more of its steps, so
/// that the points form a closed loop.
bool endsMeet(Span<const Node> nodes, Span<const Vec3> points);

/// Returns whether the ends of an open tour point at each other across a short gap. Such a gap is
/// left where a loop crosses itself and the other strand has taken the points at the crossing. The
/// direction of each end is measured over `stride` steps.
bool endsFaceEachOther(Span<const Node> nodes, Span<const Vec3> points, std::size_t stride);

} // namespace spline::engine
