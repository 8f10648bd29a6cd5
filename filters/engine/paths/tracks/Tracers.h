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

/// Groups the rows of the particle tracer. The groups are particles if the rows cover several time
/// steps. Within one time step they are streaklines if the seeds released more than one particle
/// each, and otherwise single particles. Returns nothing for any other table.
std::optional<Tracks> findParticleTracks(Span<const Id> rows, const FieldData& table);

} // namespace spline::engine
