#pragma once

#include <spline/Executor.h>
#include <spline/Span.h>
#include <spline/Vec3.h>

#include <cstdint>
#include <memory>
#include <vector>

// Nearest-neighbour searches, on which every step of the ordering is built.
namespace spline::engine
{

/// The index of a point in the list that is being ordered.
using Node = std::uint32_t;
constexpr Node noNode = UINT32_MAX;

/// A k-d tree over some points, which must outlive it. Any number of threads may query it at once.
class SpatialIndex
{
public:
  explicit SpatialIndex(Span<const Vec3> points);
  SpatialIndex(const SpatialIndex&) = delete;
  SpatialIndex& operator=(const SpatialIndex&) = delete;
  ~SpatialIndex();

  /// The most points that one query returns: a point and its eight nearest neighbours. The limit
  /// keeps a query's scratch memory on the stack.
  static constexpr std::size_t maxNearestCount = 9;

  /// Writes the `count` points nearest to `position` to `found`, nearest first. `count` must exceed
  /// neither maxNearestCount nor the number of points.
  void findNearest(const Vec3& position, std::size_t count, Node* found) const;
  Node nearest(const Vec3& position) const
  {
    Node found = 0;
    findNearest(position, 1, &found);
    return found;
  }

  /// Sets marks[i] for every point i that is closer to `position` than `radius`.
  void markWithinRadius(const Vec3& position, double radius, std::vector<bool>& marks) const;

private:
  struct Tree;
  std::unique_ptr<Tree> tree_;
};

/// The k-nearest-neighbour graph: for each point, the eight nearest other points, nearest first.
/// With fewer than nine points, each has all the others.
class Neighbours
{
public:
  Neighbours(Span<const Vec3> points, const Executor& executor);

  Span<const Node> of(std::size_t point) const
  {
    return {lists_.data() + point * width_ + 1, width_ - 1};
  }

private:
  /// The length of each list in `lists_`. A list starts with an entry for the point itself, which
  /// of() skips.
  std::size_t width_;
  std::vector<Node> lists_;
};

} // namespace spline::engine
