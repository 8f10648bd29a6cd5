#pragma once

#include "Piece.h"

namespace spline::engine
{

/// Returns a section's row of the table, from Area on: its measures, the average of each array, and
/// in a volume the flux of each vector. Every value of a piece with no cells is NaN.
FieldData measureSection(const Piece& piece, const Station& station, bool isWall);

} // namespace spline::engine
