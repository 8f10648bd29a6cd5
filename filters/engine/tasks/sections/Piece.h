#pragma once

#include "Cut.h"

namespace spline::engine
{

/// Why a section has no values.
enum class Fault
{
  None,
  Outside,
  OpenWall,
  Overlap
};

/// The connected part of a cut that holds the curve.
struct Piece
{
  Fault fault = Fault::None;
  /// The polygons that cover the section.
  Cut surface{};
  /// The segments round the section if it was cut from a wall, and otherwise empty.
  Cut wall{};
  double perimeter = 0;
  /// The part of the perimeter that lies in crosswise faces.
  double crosswiseLength = 0;
  /// Whether the piece is a ring round the curve, which lies in its hole.
  bool surroundsCurve = false;
  /// Whether another piece nearly touches this one, as at a thin wall or a badly matched block.
  bool hasNeighbour = false;
};

/// Finds the piece among the polygons of a volume. Polygons that touch are connected even if they
/// share no points, as between blocks. Points that are nearer than `tolerance` count as the same.
Piece pieceOfVolume(const Cut& cut, const Station& station, double tolerance);

/// Finds the innermost loop of a wall's segments that surrounds the station, and fills it. Loops
/// inside it are holes.
Piece pieceOfWall(const Cut& cut, const Station& station, double tolerance);

} // namespace spline::engine
