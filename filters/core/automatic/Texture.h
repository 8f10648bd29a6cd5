#pragma once

#include "Series.h"

namespace spline::automatic
{

/// What divided differences show of the noise, with no model. Those of a smooth path fade as their
/// order rises, and those of noise do not. Medians keep a few sharp features out of it.
struct Texture
{
  explicit Texture(const Series& series);

  /// The differences still fade at the highest order.
  bool clean = false;
  /// Each bend is much like the last, so that the noise is less than they are.
  bool coherent = false;
  /// About the size of the noise, if it is white.
  double floor = HUGE_VAL;
};

} // namespace spline::automatic
