#pragma once

#include "TrackColumn.h"

#include <optional>

// Divides the rows that come from VTK's tracers into paths, by the known meaning of their columns.
namespace spline::engine
{

/// Returns the offsets at which the stream tracer's lines start among `rows`, followed by the
/// number of rows. Along a line `time` only rises or only falls, and each new line starts at 0.
/// Returns nothing if the rows are not laid out as lines, as when they are the points of a slice.
std::optional<std::vector<Id>> findStreamlines(Span<const Id> rows, const Array& time,
                                               const Motion& motion);

} // namespace spline::engine
