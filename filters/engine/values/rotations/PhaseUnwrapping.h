#pragma once

#include "Rotations.h"

#include <map>

// Phase unwrapping for y(x). Before the fit, jumps of a full turn are removed from angles, and sign
// flips from quaternions. The samples are wrapped back into range afterwards.
namespace spline::engine
{

/// Returns the table with each rotation's columns replaced by doubles that have no jumps when read
/// in the order of `rows`. The input's arrays are not modified.
FieldData unwrapped(FieldData table, const std::vector<Rotation>& rotations, Span<const Id> rows);

/// Wraps angles back into their range and rescales quaternions and normals to unit length, in
/// place. A rotation is skipped if `samples` lacks any of its columns.
void wrapSamples(const FieldData& samples, const std::vector<Rotation>& rotations);

/// Returns the full turn (360 or 2 pi) of each angle, by its column's name and component. Other
/// rotations have a turn of zero.
std::map<std::pair<std::string, int>, double> turnsOf(const std::vector<Rotation>& rotations);

} // namespace spline::engine
