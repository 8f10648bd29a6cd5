#pragma once

#include "../paths/Dataset.h"
#include "../paths/PathSet.h"
#include "../running/Report.h"

namespace spline::engine
{

/// What was found in a table, in words.
struct TableFindings
{
  std::string coordinates;
  /// Empty unless the rows were split or sorted unasked. It is also the field array "Grouping".
  std::string grouping;
};

/// One path per track. The coordinate columns become the points, and the others point data.
PathSet findTablePaths(const Table& given, const ColumnChoice& choice, Report& report,
                       TableFindings& findings);

} // namespace spline::engine
