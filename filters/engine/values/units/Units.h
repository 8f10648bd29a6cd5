#pragma once

#include "engine/support/arrays/Array.h"

#include <optional>

// Recognizes the physical unit of a table column from its name or from the file's row of units.
namespace spline::engine
{

/// Whether a column has an explicit unit, either from a row of units or in brackets in its name.
bool statesAUnit(const Array& column);

/// Returns a column's unit in lower case, from the row of units or from a name such as "z [ft]". If
/// there is no explicit unit, it returns the name's last word, as in "z_ft", which may not be a
/// unit at all.
std::string unitOf(const Array& column);

/// Returns the length of a unit in metres, or nothing if it is not a known unit of length.
std::optional<double> metresIn(const std::string& unit);

/// The physical dimension of a column, judged by its unit. It can rule out a role that the column's
/// name suggests.
enum class Dimension
{
  Unknown,
  Length,
  Angle,
  Time,
  Other
};
Dimension dimensionOf(const Array& column);

bool isInRadians(const Array& column);

} // namespace spline::engine
