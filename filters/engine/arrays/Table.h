#pragma once

#include "../text/Format.h"
#include "Rows.h"

#include <optional>

namespace spline::engine
{

struct Table
{
  Rows columns;
  Rows fieldData;
  /// The rows that an empty line or a heading comes before in the file.
  std::vector<Id> blockStarts{};
};

// What a host's table has no place for goes from the reader to the filters as field arrays.

/// The table's field data, with its blocks and its columns' aliases if it has any.
Rows fieldDataWithNotes(const Table& table);
/// The reverse.
Table tableWithNotes(const Rows& columns, Rows fieldData);

Array styleNote(const text::Style& style);
std::optional<text::Style> styleIn(const Rows& fieldData);

} // namespace spline::engine
