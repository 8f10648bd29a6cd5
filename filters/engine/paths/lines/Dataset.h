#pragma once

#include "engine/support/arrays/Table.h"

// The engine's counterpart of a VTK dataset, which lets it work without VTK.
namespace spline::engine
{

/// The cell types that the engine distinguishes. The values are VTK's.
enum class CellType : std::uint8_t
{
  Empty = 0,
  Vertex = 1,
  PolyVertex = 2,
  Line = 3,
  PolyLine = 4,
  Polygon = 7,
  QuadraticEdge = 21,
  CubicLine = 35,
  LagrangeCurve = 68,
  BezierCurve = 75
};

inline bool isVertex(CellType type)
{
  return type == CellType::Vertex || type == CellType::PolyVertex;
}

inline bool isHigherOrderLine(CellType type)
{
  return type == CellType::QuadraticEdge || type == CellType::CubicLine ||
         type == CellType::LagrangeCurve || type == CellType::BezierCurve;
}

inline bool isLine(CellType type)
{
  return type == CellType::Line || type == CellType::PolyLine || isHigherOrderLine(type);
}

/// A list of cells, laid out like a vtkCellArray: the point ids of cell i run from ids[offsets[i]]
/// up to, but not including, ids[offsets[i + 1]]. Only the ids of vertices and lines are read.
struct Cells
{
  CellType type = CellType::Empty;
  Array offsets{};
  Array ids{};
  /// The type of each cell, as one byte, if the cells are not all of `type`.
  std::optional<Array> types{};

  std::size_t size() const { return offsets.tuples > 0 ? offsets.tuples - 1 : 0; }
  CellType typeOf(std::size_t cell) const
  {
    return types ? static_cast<CellType>(types->values<std::uint8_t>()[cell]) : type;
  }
};

/// Points and cells with their arrays. The output curves are stored as a Dataset too.
struct Dataset
{
  /// The coordinates, three per point.
  Array points{"Points", Type::Double, 3};
  /// Cell ids run consecutively through these lists.
  std::vector<Cells> cells;
  FieldData pointData;
  FieldData cellData;
  FieldData fieldData;
};

/// Returns the points as floats or doubles. Any other type is converted to doubles.
inline Array realPointsOf(const Dataset& dataset)
{
  return dataset.points.isReal() ? dataset.points : converted(dataset.points, Type::Double);
}

} // namespace spline::engine
