#pragma once

#include "Piece.h"

// The methods whose segments depend on the nearest knots alone. Each passes through its knots.
// All but the first need a piece of at least two segments.
namespace spline
{

void fitLinear(const Piece& piece);

/// A parabola through each successive triple of knots.
void fitQuadratic(const Piece& piece);

/// PCHIP: each coordinate is monotone between knots.
void fitMonotone(const Piece& piece);

/// The modified Akima spline (makima).
void fitAkima(const Piece& piece);

/// Catmull-Rom for uneven steps, with the options' tension, continuity and bias.
void fitCatmullRom(const Piece& piece, const FitOptions& options);

} // namespace spline
