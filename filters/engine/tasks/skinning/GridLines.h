#pragma once

#include "engine/support/arrays/Array.h"

namespace spline::engine
{

/// One direction of a grid of quads: either the rings that follow each other along a surface, or
/// the columns that cross them. Each place has one line of the grid, except that a corner has two,
/// so that the faces on its two sides can have their own normals.
struct GridLines
{
  struct Line
  {
    Id place;
    /// The places whose difference is the direction across this line.
    Id before;
    Id after;
    /// The number of the strip of quads between this line and the next, or -1 if there is none.
    Id strip;
    /// The texture coordinate, which runs from 0 to 1 along each curve.
    float texture;
  };

  std::vector<Line> lines;
  Id placeCount = 0;
  Id stripCount = 0;

  /// Appends the places of a curve, which lie at the increasing `lengths` along it. The last place
  /// of a closed curve repeats the first. `corners` are indices of `lengths`, in increasing order.
  void add(Span<const double> lengths, bool closed, Span<const std::size_t> corners);
};

} // namespace spline::engine
