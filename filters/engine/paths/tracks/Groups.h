#pragma once

#include "engine/support/arrays/FieldData.h"

namespace spline::engine
{

/// The rows of a table, grouped by the value in a column. `offsets` has the start of each group in
/// `rows`, and then the end of the last. The groups are in the order in which their values first
/// appear.
struct Groups
{
  std::vector<Id> offsets{0};
  std::vector<Id> rows;
  /// A hash of each group's value. Equal values have equal hashes on all MPI ranks.
  std::vector<std::size_t> hashes;

  std::size_t size() const { return hashes.size(); }
  Span<const Id> rowsOf(std::size_t group) const
  {
    return {rows.data() + offsets[group],
            static_cast<std::size_t>(offsets[group + 1] - offsets[group])};
  }
};

/// Returns one group for each distinct value of the named column, or a single group if no name is
/// set. Ghost rows and hidden rows are left out. Throws if the table has no such column.
Groups groupRows(const FieldData& table, const std::string& column);

/// Groups only the given rows, which keep their order within each group. `column` may be null.
Groups groupRows(Span<const Id> rows, const Array* column);

/// Sorts each group's rows stably by a column of numbers, times or text. Removes the rows whose
/// number or time is missing, and returns how many it removed. An error names `option`.
std::size_t sortGroups(Groups& groups, const Array& column, DateOrder order,
                       const char* option = "OrderColumn");

} // namespace spline::engine
