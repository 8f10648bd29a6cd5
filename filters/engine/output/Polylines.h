#pragma once

#include "engine/paths/lines/Dataset.h"
#include "engine/paths/lines/PathSet.h"

#include <spline/Sampling.h>

namespace spline::engine
{

/// Writes the output's points, cells and cell data. Each path becomes a polyline, or a vertex if it
/// has only one output point. Several threads may write disjoint ranges of samples at once.
class Polylines
{
public:
  /// `counts` has the number of output points of each path. Allocates the points and two cell
  /// arrays (vertices, then lines), fills in the cells' offsets, and copies the cell data.
  Polylines(const PathSet& paths, Span<const std::size_t> counts, bool singlePrecision,
            const Allocator& allocator, Dataset& output);

  std::size_t pointCount() const { return pointCount_; }
  std::size_t cellCount() const { return cellCount_; }
  std::size_t firstPoint(std::size_t path) const { return offsets_[path].point; }
  std::size_t cell(std::size_t path) const { return offsets_[path].cell; }

  /// Throws if the output points are floats and the curve's coordinates could overflow them.
  void requireInRange(const Curve& curve) const;

  /// Writes a block that begins with sample `first` of a path.
  void write(std::size_t path, const Curve& curve, const SampleBlock& block,
             std::size_t first) const;
  /// Writes all the points of a path.
  void write(std::size_t path, Span<const Vec3> points) const;

private:
  /// Where one path's data starts in the output.
  struct PathOffsets
  {
    std::size_t point;
    std::size_t cell;
    /// The index into the connectivity array of the vertices or of the lines, whichever the path is
    /// in.
    std::size_t connectivity;
  };

  void writeConnectivity(const PathOffsets& offsets, std::size_t first, std::size_t count) const;
  template <class Entry>
  void makeCells(Span<const std::size_t> counts, const Allocator& allocator, Dataset& output);

  LoneBuffer<PathOffsets> offsets_;
  std::size_t pointCount_ = 0;
  std::size_t cellCount_ = 0;
  std::size_t vertexCount_ = 0;
  float* floats_ = nullptr;
  double* doubles_ = nullptr;
  /// The connectivity arrays of the vertices and of the lines. Their ids are 32-bit integers unless
  /// the output has too many points.
  void* connectivity_[2] = {};
  bool uses32BitIds_ = true;
};

} // namespace spline::engine
