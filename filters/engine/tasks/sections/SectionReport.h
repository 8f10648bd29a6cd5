#pragma once

#include "Piece.h"

namespace spline::engine
{

/// A place on a curve, with what has been cut and measured there.
struct Section
{
  const NumberedCurve* curve;
  double length;
  Piece piece{};
  FieldData row{};
};

/// Writes the summary, and warns about the rows that are empty or probably wrong.
void reportOnSections(const std::vector<Section>& sections, bool isWall, Report& report);

} // namespace spline::engine
