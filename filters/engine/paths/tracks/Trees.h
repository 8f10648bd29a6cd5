#pragma once

#include "Groups.h"
#include "engine/paths/lines/PathSet.h"

// Recognises tables that describe trees, in which each row has an id and the id of its parent, and
// turns them into paths. SWC, the format for the branches of neurons, is such a table.
namespace spline::engine
{

struct TreeColumns
{
  const Array* id;
  const Array* parent;
};

/// Returns the table with its first seven columns renamed to the standard SWC names, if they have
/// SWC's layout and no coordinates can be found otherwise. The old names remain as aliases.
std::optional<FieldData> withSwcNames(const FieldData& table, const ColumnChoice& choice);

/// Returns the columns of ids and of parent ids, if the table is a tree. The parents are in the
/// ParentColumn. If that is not set, they are searched for, but only if Grouping is Automatic, no
/// GroupColumn or OrderColumn is set, and no column has the name of a track.
///
/// `others` are the columns that are not coordinates. Each group has its own ids. Throws if
/// ParentColumn is set but that column, or a column of ids, is not found.
std::optional<TreeColumns> findTreeColumns(const FieldData& table, const FieldData& others,
                                           const Groups& groups, const ColumnChoice& choice);

/// Replaces the paths by one path per branch, from a root or a fork to the next fork or leaf, in
/// depth-first order. Each branch gets the cell data of its group. Throws for a duplicate id, a
/// missing parent or a cycle.
void makeBranches(const TreeColumns& columns, const Groups& groups, PathSet& paths);

} // namespace spline::engine
