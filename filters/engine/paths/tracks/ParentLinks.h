#pragma once

#include "Groups.h"

namespace spline::engine
{

/// Resolves a column of parent ids to row indices. Ids are numbers or texts, and a parent is looked
/// up only within its child's group.
struct ParentLinks
{
  /// Marks a row with no parent: its parent id is empty, or is 0 or negative and matches no row.
  static constexpr Id root = -1;
  /// Marks a row with any other parent id that matches no row.
  static constexpr Id missing = -2;
  /// Marks a row that is in no group, such as a ghost row.
  static constexpr Id absent = -3;

  ParentLinks(const Array& ids, const Array& parentIds, const Groups& groups);

  /// For each row of the table, the row of its parent or one of the three marks above.
  std::vector<Id> parents;
  /// The rows that repeat the id of an earlier row in their group.
  std::vector<Id> duplicates;
};

/// Formats a row's id for a message: text in quotes, and a whole number with all its digits.
std::string formatId(const Array& column, Id row);

} // namespace spline::engine
