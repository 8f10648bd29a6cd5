#pragma once

#include "../Executor.h"
#include "Regression.h"

#include <optional>

namespace spline::compact
{

/// The first and the last reading that may be an inner joint. One next to an open end would give
/// more control points than there are readings to hold them.
inline std::pair<Index, Index> roomOf(const Readings& readings)
{
  const Index margin = readings.ring ? 1 : 2;
  return {margin, readings.last() - margin};
}

inline std::size_t fewestArcs(const Readings& readings)
{
  return readings.ring ? 3 : 1;
}

/// Goes along the joints once. It moves each where that lowers the errors near it, and drops those
/// that are not needed to stay within `bound`. With no bound it lowers the sum of squares.
/// Each change is judged on a few arcs alone, so the whole may pass the bound by a little.
Joints polish(const Readings& readings, const Joints& joints, std::optional<double> bound,
              int round, const Executor& executor);

} // namespace spline::compact
