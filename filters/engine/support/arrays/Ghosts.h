#pragma once

#include "FieldData.h"

namespace spline::engine
{

/// A view of the vtkGhostType array of points, cells or rows, which marks hidden entries and
/// duplicates of another rank's entries. Without such an array, every entry is present.
class Ghosts
{
public:
  Ghosts() = default;
  /// Throws Error if there is a ghost array with fewer than `count` values.
  static Ghosts ofCells(const FieldData& cells, std::size_t count);
  /// A table's rows may have come from points or from cells, so the hidden flags of both apply.
  static Ghosts ofPointsOrRows(const FieldData& rows, std::size_t count);

  /// Whether an entry is hidden, or is a duplicate of one that another rank owns.
  bool absent(Id id) const { return has(id, hidden_ | duplicate); }
  bool hidden(Id id) const { return has(id, hidden_); }
  bool anyAbsent() const { return any(hidden_ | duplicate); }
  bool anyHidden() const { return any(hidden_); }

private:
  static constexpr unsigned duplicate = 1;

  Ghosts(const FieldData& rows, std::size_t count, unsigned hidden);
  bool has(Id id, unsigned mask) const
  {
    return static_cast<std::size_t>(id) < flags_.size() && (flags_[id] & mask) != 0;
  }
  bool any(unsigned mask) const;

  Span<const unsigned char> flags_;
  unsigned hidden_ = 0;
};

/// Returns `columns`, or throws Error if they do not all have the same length.
const FieldData& requireTable(const FieldData& columns);
/// Returns the table without its ghost rows and hidden rows.
FieldData withoutGhostRows(const FieldData& columns);

} // namespace spline::engine
