#pragma once

#include "engine/tasks/meshes/BoxTree.h"

namespace spline::engine
{

/// Triangles that know their neighbours. Side 3 t + k of triangle t runs from its corner k to the
/// next corner. Corners are counted modulo 3, so a side's number also names its first corner.
///
/// The triangles need not be oriented alike, and any number of them may share an edge.
class GluedTriangles
{
public:
  struct Triangle
  {
    std::array<int, 3> vertices;
    /// The caller's number for the triangle.
    int original;
  };

  GluedTriangles() = default;
  /// Merges the points that coincide, as in an STL file or where blocks meet. A triangle is left
  /// out if it then repeats a vertex, or repeats another triangle.
  GluedTriangles(std::vector<Vec3> points, std::vector<Triangle> triangles);

  int size() const { return static_cast<int>(triangles_.size()); }
  int originalOf(int triangle) const { return triangles_[triangle].original; }
  int vertex(int triangle, int k) const { return triangles_[triangle].vertices[k % 3]; }
  const Vec3& corner(int triangle, int k) const { return points_[vertex(triangle, k)]; }

  /// Returns the next of the sides on the same edge. On a border, that is the side itself.
  int twin(int side) const { return twins_[side]; }
  /// Returns whether exactly two triangles share a side, so that a straight line can cross it.
  bool isInner(int side) const { return twin(side) != side && twin(twin(side)) == side; }
  /// Returns whether two sides on one edge run the same way. Their triangles then face opposite
  /// ways.
  bool runAlike(int side, int other) const
  {
    return vertex(side / 3, side) == vertex(other / 3, other);
  }

private:
  std::vector<int> findEqualPoints() const;
  std::vector<int> findNearBorderPoints() const;
  bool merge(const std::vector<int>& into);
  void findTwins();
  bool tryFindTwins();

  std::vector<Vec3> points_;
  std::vector<Triangle> triangles_;
  std::vector<int> twins_;
};

} // namespace spline::engine
