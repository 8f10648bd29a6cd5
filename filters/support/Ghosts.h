#pragma once

#include "Arrays.h"

namespace splinevtk
{

/// What the ghost flags of points, cells or rows say.
class Ghosts
{
public:
  /// Throws if there are flags, but fewer than `count`.
  static Ghosts ofCells(vtkDataSetAttributes* cells, vtkIdType count);
  /// A table's rows may have been points or cells, and either's flags count.
  static Ghosts ofPointsOrRows(vtkDataSetAttributes* rows, vtkIdType count);

  /// Hidden, or a copy of what another rank owns.
  bool absent(vtkIdType id) const
  {
    return has(id, hidden_ | vtkDataSetAttributes::DUPLICATEPOINT);
  }
  bool hidden(vtkIdType id) const { return has(id, hidden_); }
  bool anyAbsent() const { return any(hidden_ | vtkDataSetAttributes::DUPLICATEPOINT); }
  bool anyHidden() const { return any(hidden_); }

private:
  Ghosts(vtkDataSetAttributes* rows, vtkIdType count, unsigned hidden);
  bool has(vtkIdType id, unsigned mask) const
  {
    return static_cast<std::size_t>(id) < flags_.size() && (flags_[id] & mask) != 0;
  }
  bool any(unsigned mask) const;

  Span<const unsigned char> flags_;
  unsigned hidden_;
};

/// The rows that are not absent.
std::vector<vtkIdType> presentRows(vtkDataSetAttributes* rows);

} // namespace splinevtk
