#pragma once

#include "SurfaceLegs.h"

namespace spline::engine
{

/// Collects curves on a surface, and makes the output of Curve On Surface from them.
class DrapedCurves
{
public:
  /// `blocks` are those that the surface was made from.
  DrapedCurves(const Surface& surface, const Blocks& blocks) : surface_(surface), blocks_(blocks) {}

  void add(const std::vector<SurfaceLeg>& legs, Id curveId);

  /// Returns a polyline for each curve, with the surface's arrays. It also writes the Summary's
  /// lines on their size and their arrays.
  Dataset finish(Report& report);

private:
  std::pair<FieldData, FieldData> sampleArrays() const;

  const Surface& surface_;
  const Blocks& blocks_;
  /// For each point of the output: where it is, and the triangle of the segment that starts there.
  std::vector<SurfacePoint> places_;
  std::vector<int> triangles_;
  std::vector<Vec3> points_;
  std::vector<Vec3> normals_;
  std::vector<double> arcLengths_;
  /// For each curve: its first point, its id and its length.
  std::vector<Id> offsets_{0};
  std::vector<Id> curveIds_;
  std::vector<double> lengths_;
};

} // namespace spline::engine
