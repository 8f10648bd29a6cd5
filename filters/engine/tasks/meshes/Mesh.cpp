#include "Mesh.h"

#include "engine/support/execution/ParallelSort.h"

#include <spline/Error.h>

namespace spline::engine
{
namespace
{

/// VTK's numbers for the linear cells that have an area or a volume.
enum Shape : std::uint8_t
{
  Triangle = 5,
  Strip = 6,
  Pixel = 8,
  Tetrahedron = 10,
  Voxel = 11,
  Pyramid = 14,
  HexagonalPrism = 16,
  Polyhedron = 42
};

int dimensionOf(CellType type)
{
  const auto shape = static_cast<Shape>(type);
  if (shape > HexagonalPrism && shape != Polyhedron)
  {
    throw Error("The input has a cell of VTK's type " + std::to_string(shape) +
                ", which is not linear. Tetrahedralize it first.");
  }
  return shape >= Tetrahedron ? 3 : shape >= Triangle ? 2 : 0;
}

/// Returns the faces of a shape, each as the digits of its corners and a space. The result is empty
/// for polygons, prisms and polyhedra.
std::string_view facesOf(Shape shape)
{
  switch (shape)
  {
  case Pixel:
    return "0132 ";
  case Tetrahedron:
    return "013 123 203 021 ";
  case Voxel:
    return "0462 1375 0154 2673 0231 4576 ";
  case Pyramid:
    return "0321 014 124 234 304 ";
  default:
    return "";
  }
}

Array fieldOf(const Dataset& block, const char* name, Type type)
{
  const Array* const array = block.fieldData.find(name);
  return array != nullptr && !array->isText() ? converted(*array, type) : Array();
}

void requireSound(bool sound)
{
  if (!sound)
  {
    throw Error("The input is damaged: a cell lacks some of its points or faces.");
  }
}

} // namespace

Mesh::Mesh(const Dataset& block)
    : block_(block),
      points_(realPointsOf(block)), axes_{fieldOf(block, "XCoordinates", Type::Double),
                                          fieldOf(block, "YCoordinates", Type::Double),
                                          fieldOf(block, "ZCoordinates", Type::Double)},
      matrix_(fieldOf(block, "Matrix", Type::Double)), faces_(fieldOf(block, "Faces", Type::Int64)),
      faceLocations_(fieldOf(block, "FaceLocations", Type::Int64)), pointCount_(points_.tuples)
{
  const Array size = fieldOf(block, "Dimensions", Type::Int64);
  if (size.valueCount() == 3 && *std::min_element(size.values<Id>(), size.values<Id>() + 3) > 1)
  {
    std::copy_n(size.values<Id>(), 3, size_.begin());
    pointCount_ = size_[0] * size_[1] * size_[2];
    cellCount_ = (size_[0] - 1) * (size_[1] - 1) * (size_[2] - 1);
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      points_.tuples > 0 ? requireTuples(points_, pointCount_)
                         : requireTuples(axes_[axis], size_[axis]);
    }
  }
  else if (!block.cells.empty())
  {
    offsets_ = converted(block.cells[0].offsets, Type::Int64);
    ids_ = converted(block.cells[0].ids, Type::Int64);
    cellCount_ = block.cells[0].size();
  }
  ghostCells_ = Ghosts::ofCells(block.cellData, cellCount_);
  ghostPoints_ = Ghosts::ofPointsOrRows(block.pointData, pointCount_);
  hidesPoints_ = ghostPoints_.anyHidden();
}

int Mesh::dimension() const
{
  int highest = isGrid() ? 3 : 0;
  for (std::size_t cell = 0; cell < cellCount_ && highest < 3; ++cell)
  {
    highest = std::max(highest, dimensionOf(block_.cells[0].typeOf(cell)));
  }
  return highest;
}

Vec3 Mesh::gridPoint(const Index& at) const
{
  const Vec3 point{axes_[0].values<double>()[at[0]], axes_[1].values<double>()[at[1]],
                   axes_[2].values<double>()[at[2]]};
  const double* const m = matrix_.values<double>();
  const auto row = [&](int i) { return dot({m[i], m[i + 1], m[i + 2]}, point) + m[i + 3]; };
  return matrix_.valueCount() >= 12 ? Vec3{row(0), row(4), row(8)} : point;
}

Span<const Id> Mesh::cornersOf(Id cell, std::array<Id, 8>& room) const
{
  if (!isGrid())
  {
    const Id* const offsets = offsets_.values<Id>() + cell;
    return {ids_.values<Id>() + offsets[0], static_cast<std::size_t>(offsets[1] - offsets[0])};
  }
  const Id row = cell / (size_[0] - 1);
  const Id first = cell + row + row / (size_[1] - 1) * size_[0];
  for (Id i = 0; i < 8; ++i)
  {
    room[i] = first + i % 2 + size_[0] * (i / 2 % 2 + size_[1] * (i / 4));
  }
  return room;
}

bool Mesh::isShown(Id cell) const
{
  std::array<Id, 8> room{};
  const Span<const Id> corners = hidesPoints_ ? cornersOf(cell, room) : Span<const Id>();
  return !ghostCells_.absent(cell) && std::none_of(corners.begin(), corners.end(),
                                                   [&](Id id) { return ghostPoints_.hidden(id); });
}

void Mesh::listFaces(Id cell, Span<const Id> corners, std::vector<Id>& faces) const
{
  const Shape shape = isGrid() ? Voxel : static_cast<Shape>(block_.cells[0].typeOf(cell));
  faces.clear();
  const auto addFace = [&](const Id* first, std::size_t count)
  {
    faces.push_back(static_cast<Id>(count));
    faces.insert(faces.end(), first, first + count);
  };
  if (shape == Polyhedron)
  {
    const auto read = [](const Array& array, Id at, std::size_t limit)
    {
      requireSound(static_cast<std::size_t>(at) < array.valueCount() &&
                   static_cast<std::size_t>(array.values<Id>()[at]) < limit);
      return array.values<Id>()[at];
    };
    Id at = read(faceLocations_, cell, faces_.valueCount());
    for (Id left = read(faces_, at++, faces_.valueCount()); left > 0; --left)
    {
      for (Id size = faces.emplace_back(read(faces_, at++, faces_.valueCount())); size > 0; --size)
      {
        faces.push_back(read(faces_, at++, pointCount_));
      }
    }
  }
  else if (shape == Strip)
  {
    for (std::size_t i = 2; i < corners.size(); ++i)
    {
      // Every other triangle of a strip is listed backwards.
      faces.insert(faces.end(), {3, corners[i - 2 + i % 2], corners[i - 1 - i % 2], corners[i]});
    }
  }
  else if (facesOf(shape).empty() && shape < Tetrahedron)
  {
    addFace(corners.begin(), corners.size());
  }
  else if (facesOf(shape).empty())
  {
    // Wedges and hexahedra are prisms too: the corners of the top follow those of the base.
    const std::size_t sides = corners.size() / 2;
    addFace(corners.begin(), sides);
    addFace(corners.begin() + sides, sides);
    for (std::size_t i = 0; i < sides; ++i)
    {
      const std::size_t next = (i + 1) % sides;
      faces.insert(faces.end(),
                   {4, corners[i], corners[next], corners[sides + next], corners[sides + i]});
    }
  }
  for (std::string_view rest = facesOf(shape); !rest.empty();
       rest.remove_prefix(rest.find(' ') + 1))
  {
    faces.push_back(static_cast<Id>(rest.find(' ')));
    for (const char digit : rest.substr(0, faces.back()))
    {
      requireSound(static_cast<std::size_t>(digit - '0') < corners.size());
      faces.push_back(corners[digit - '0']);
    }
  }
}

std::pair<Mesh::Index, Mesh::Index> Mesh::cubeAt(std::size_t group) const
{
  Index first{};
  Index last{};
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    const std::size_t cubes = (size_[axis] - 2) / cubeSide + 1;
    first[axis] = cubeSide * static_cast<Id>(group % cubes);
    last[axis] = std::min(first[axis] + cubeSide, size_[axis] - 1);
    group /= cubes;
  }
  return {first, last};
}

Box Mesh::boxOf(std::size_t group) const
{
  Box box;
  if (!isGrid())
  {
    std::array<Id, 8> room{};
    forEachCell(group,
                [&](Id cell)
                {
                  for (const Id id : cornersOf(cell, room))
                  {
                    enclose(box, point(id));
                  }
                });
    return box;
  }
  // The corners of a cube bound it, unless the grid is curved.
  const auto [first, last] = cubeAt(group);
  const auto step = [&, first = first, last = last](int axis)
  { return points_.tuples > 0 ? 1 : last[axis] - first[axis]; };
  for (Id k = first[2]; k <= last[2]; k += step(2))
  {
    for (Id j = first[1]; j <= last[1]; j += step(1))
    {
      for (Id i = first[0]; i <= last[0]; i += step(0))
      {
        enclose(box, point(i + size_[0] * (j + size_[1] * k)));
      }
    }
  }
  return box;
}

std::vector<Id> Mesh::cellsOf(int dimension) const
{
  std::vector<Id> cells;
  cells.reserve(cellCount_);
  const Id* const offsets = offsets_.values<Id>();
  const Id* const ids = ids_.values<Id>();
  for (Id cell = 0; cell < static_cast<Id>(cellCount_); ++cell)
  {
    requireSound(0 <= offsets[cell] && offsets[cell] <= offsets[cell + 1] &&
                 static_cast<std::size_t>(offsets[cell + 1]) <= ids_.tuples);
    if (dimensionOf(block_.cells[0].typeOf(cell)) == dimension &&
        offsets[cell] < offsets[cell + 1] && isShown(cell))
    {
      requireSound(std::all_of(ids + offsets[cell], ids + offsets[cell + 1],
                               [&](Id id) { return static_cast<std::size_t>(id) < pointCount_; }));
      cells.push_back(cell);
    }
  }
  return cells;
}

void Mesh::sortCells(int dimension, const Execution& execution)
{
  Box bounds;
  for (std::size_t id = 0; id < pointCount_; ++id)
  {
    enclose(bounds, point(static_cast<Id>(id)));
  }
  order_ = cellsOf(dimension);
  std::vector<std::pair<std::uint64_t, Id>> keys(order_.size());
  std::array<Id, 8> room{};
  std::transform(order_.begin(), order_.end(), keys.begin(),
                 [&](Id cell)
                 { return std::pair(mortonKey(point(cornersOf(cell, room)[0]), bounds), cell); });
  sortInParallel(keys, std::less<>(), execution);
  std::transform(keys.begin(), keys.end(), order_.begin(),
                 [](const auto& key) { return key.second; });
}

void Mesh::index(int dimension, const Execution& execution)
{
  std::size_t groups = 1;
  if (isGrid())
  {
    for (const Id size : size_)
    {
      groups *= (size - 2) / cubeSide + 1;
    }
  }
  else
  {
    sortCells(dimension, execution);
    groups = (order_.size() + runLength - 1) / runLength;
  }
  std::vector<Box> boxes(groups);
  forEachBlock(execution.executor(), groups, 1024,
               [&](std::size_t first, std::size_t last)
               {
                 for (std::size_t group = first; group < last; ++group)
                 {
                   boxes[group] = boxOf(group);
                 }
               });
  tree_ = BoxTree(boxes);
}

} // namespace spline::engine
