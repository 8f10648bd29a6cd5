#pragma once

#include "Gluing.h"
#include "engine/tasks/Tasks.h"

namespace spline::engine
{

/// Barycentric coordinates: the share of each of a triangle's corners in a point.
using Weights = std::array<double, 3>;

inline Weights between(const Weights& from, const Weights& to, double t)
{
  return {(1 - t) * from[0] + t * to[0], (1 - t) * from[1] + t * to[1],
          (1 - t) * from[2] + t * to[2]};
}

/// Returns the point that lies the fraction `t` of the way along a triangle's side.
inline Weights onSide(int side, double t)
{
  Weights weights{};
  weights[side % 3] = 1 - t;
  weights[(side + 1) % 3] = t;
  return weights;
}

struct SurfacePoint
{
  int triangle = 0;
  Weights weights{1, 0, 0};
};

/// The polygons of some blocks as one mesh of triangles, on which paths can be found. It keeps
/// no reference to the blocks.
class Surface
{
public:
  /// Where a triangle came from. The ids are those within its block.
  struct Source
  {
    int block;
    int cell;
    std::array<int, 3> corners;
  };

  /// Mesh.h describes the blocks. Throws if they hold a volume, or no polygon that has an area.
  Surface(const Blocks& blocks, const Execution& execution);

  const GluedTriangles& triangles() const { return glued_; }
  const Source& sourceOf(int triangle) const { return sources_[glued_.originalOf(triangle)]; }
  Box bounds() const { return tree_.bounds(); }

  Vec3 position(const SurfacePoint& point) const;
  double longestSide(int triangle) const;
  /// Returns the unit normal by the right-hand rule, or nothing if the triangle has no area.
  std::optional<Vec3> normal(int triangle) const;

  /// Returns the point of the surface that is nearest to `point`. The search is faster if `guess`
  /// is a triangle near it.
  SurfacePoint nearest(const Vec3& point, int guess) const;

private:
  /// The tree holds runs of this many triangles.
  static constexpr int runLength = 8;

  void addBlock(const Dataset& dataset, int block, std::vector<Vec3>& points);
  Weights nearestIn(int triangle, const Vec3& point) const;

  std::vector<Source> sources_;
  GluedTriangles glued_;
  BoxTree tree_;
};

} // namespace spline::engine
