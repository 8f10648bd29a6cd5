#pragma once

#include "Series.h"

#include <optional>

namespace spline::automatic
{

/// A traced centre line has wiggles that its points follow closely, so that no noise shows in them.
/// They show in its direction, which jitters no more over many steps than over a few. Gives the
/// model that takes them out, and sets the steps and weights for it.
std::optional<Model> findWiggles(Series& series);

/// Whether the path turns at many points, and one way about as often as another.
bool isRough(const Series& series);

} // namespace spline::automatic
