#pragma once

#include "engine/support/arrays/FieldData.h"

// Finds the columns of a table that hold the coordinates, and reads them as points.
namespace spline::engine
{

/// How the coordinate columns were chosen.
enum class ChosenBy
{
  /// The user named at least one of the columns.
  User,
  /// Their names differ only in the axis, as "pos_x" and "pos_y" do, or one column holds vectors.
  Names,
  /// They are the only two or three numeric columns.
  Elimination,
  /// They follow the convention of an image, a borehole survey or a log of robot poses.
  Convention
};

struct CoordinateColumns
{
  /// Two or three scalar columns, or one column of vectors. It is empty if none were found.
  std::vector<const Array*> columns;
  ChosenBy chosenBy;
};

/// Returns the columns of Cartesian x, y and, if there is one, z. Axes that the user has not set
/// are guessed. Throws if a column that the user set is missing or has the wrong number of
/// components.
CoordinateColumns findCoordinateColumns(const FieldData& table, const ColumnChoice& choice);

/// Joins the columns' names with commas for a message, with `quote` on both sides of each.
std::string listOf(const std::vector<const Array*>& columns, const char* quote);

/// Returns an array with three doubles per row. z is 0 if there is no column for it or if `planar`.
Array readCoordinates(const std::vector<const Array*>& columns, bool planar);

} // namespace spline::engine
