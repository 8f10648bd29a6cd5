#pragma once

#include "BoxTree.h"
#include "engine/paths/lines/Dataset.h"
#include "engine/support/arrays/Ghosts.h"
#include "engine/support/execution/Execution.h"

namespace spline::engine
{

/// Returns whether a block of a task's input is a mesh, and not a set of curves.
inline bool isMesh(const Dataset& block)
{
  return block.fieldData.find("Dimensions") != nullptr;
}

/// One block of a volume or of a wall, made of VTK's linear cells. Its field data says how they are
/// stored:
///
/// - `Dimensions` has the number of points along the three axes of a structured grid, or zeros.
/// - A grid with no points has their coordinates in `XCoordinates`, `YCoordinates` and
///   `ZCoordinates`. An image also has a `Matrix` of 3 rows of 4, which takes those to space.
/// - Any other mesh has one list of cells with their types. In `Faces`, a polyhedron starts at
///   `FaceLocations[cell]` with its number of faces. Each face is its size and its points' ids.
class Mesh
{
public:
  explicit Mesh(const Dataset& block);

  const Dataset& block() const { return block_; }

  /// Returns 3 if any cell is a solid, 2 if any is a polygon, and otherwise 0.
  int dimension() const;

  /// Returns the cells of one dimension, without ghost cells and hidden cells. Throws if one refers
  /// to a point that does not exist. The mesh must not be a grid.
  std::vector<Id> cellsOf(int dimension) const;

  /// Prepares search() for those cells, or for those of a grid.
  void index(int dimension, const Execution& execution);

  Box bounds() const { return tree_.bounds(); }

  /// Calls visit(cell) for each cell whose box passes `test`, and for some cells near those.
  template <class Test, class Visit>
  void search(const Test& test, const Visit& visit) const
  {
    tree_.search(test, [&](std::size_t group) { forEachCell(group, visit); });
  }

  Vec3 point(Id id) const
  {
    if (points_.tuples == 0)
    {
      return gridPoint({id % size_[0], id / size_[0] % size_[1], id / size_[0] / size_[1]});
    }
    const float* const xyz =
        points_.type == Type::Float ? points_.values<float>() + 3 * id : nullptr;
    return xyz != nullptr ? Vec3{xyz[0], xyz[1], xyz[2]} : points_.values<Vec3>()[id];
  }

  /// Returns the ids of a cell's points. `room` holds them if the mesh does not.
  Span<const Id> cornersOf(Id cell, std::array<Id, 8>& room) const;

  /// Fills `faces` with the faces of a solid, or the polygons of any other cell. Each is its number
  /// of points followed by their ids.
  void listFaces(Id cell, Span<const Id> corners, std::vector<Id>& faces) const;

private:
  using Index = std::array<Id, 3>;

  /// The tree holds groups of cells: cubes of a grid, or runs of `order_`.
  static constexpr Id cubeSide = 6;
  static constexpr std::size_t runLength = 16;

  bool isGrid() const { return size_[0] > 0; }
  Vec3 gridPoint(const Index& at) const;
  /// Returns the indices of the first and the last point of a cube.
  std::pair<Index, Index> cubeAt(std::size_t group) const;
  Box boxOf(std::size_t group) const;
  void sortCells(int dimension, const Execution& execution);

  template <class Visit>
  void forEachCell(std::size_t group, const Visit& visit) const
  {
    if (!isGrid())
    {
      std::for_each(order_.begin() + group * runLength,
                    order_.begin() + std::min((group + 1) * runLength, order_.size()), visit);
      return;
    }
    const auto [first, last] = cubeAt(group);
    for (Id k = first[2]; k < last[2]; ++k)
    {
      for (Id j = first[1]; j < last[1]; ++j)
      {
        const Id row = (size_[0] - 1) * (j + (size_[1] - 1) * k);
        for (Id cell = row + first[0]; cell < row + last[0]; ++cell)
        {
          if (isShown(cell))
          {
            visit(cell);
          }
        }
      }
    }
  }
  bool isShown(Id cell) const;

  Dataset block_;
  Array points_;
  Index size_{};
  std::array<Array, 3> axes_;
  Array matrix_;
  Array offsets_;
  Array ids_;
  Array faces_;
  Array faceLocations_;
  std::size_t pointCount_;
  std::size_t cellCount_ = 0;
  Ghosts ghostCells_;
  Ghosts ghostPoints_;
  bool hidesPoints_ = false;
  std::vector<Id> order_;
  BoxTree tree_;
};

} // namespace spline::engine
