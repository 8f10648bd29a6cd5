#pragma once

#include "engine/support/arrays/FieldData.h"

namespace spline::engine
{

/// The vectors that the TangentArray option selects, as three doubles per row.
struct Directions
{
  Array vectors;
  /// True if the vectors were made from heading angles, so that their length and z carry no
  /// meaning.
  bool headings = false;
};

/// Reads the vectors that `name` selects. It may be an array of two or three components, the x
/// column of a set such as vx, vy and vz, a comma-separated list of columns, or a column of angles.
/// With `isGeographic`, angles are always compass bearings. Throws if `name` is none of these.
Directions readDirections(const FieldData& rows, const std::string& name, bool isGeographic);

} // namespace spline::engine
