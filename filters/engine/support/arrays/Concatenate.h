#pragma once

#include "FieldData.h"

namespace spline::engine
{

/// One piece to concatenate. The row count is stored separately because a piece may have rows but
/// no arrays.
struct Part
{
  FieldData rows;
  std::size_t count = 0;
};

/// Appends the rows of the parts in order, matching their arrays by name. Where a part lacks an
/// array, its numbers are NaN and its texts are empty. Throws Error if arrays of the same name
/// cannot be combined without loss.
FieldData concatenate(const std::vector<Part>& parts);

/// Adds to `to` each array of `from` whose name it does not have yet. The values are shared, not
/// copied.
void addNewArrays(const FieldData& from, FieldData& to);

} // namespace spline::engine
