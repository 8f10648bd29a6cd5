#pragma once

#include "../support/Arrays.h"
#include "Ranks.h"

namespace splinevtk
{

using RowsPerRank = std::vector<std::vector<vtkIdType>>;

/// Sends the rows ids[r] to rank r, and gives all that arrive here, in the order of their ranks.
Rows moveRows(vtkDataSetAttributes* rows, const RowsPerRank& ids, const Ranks& ranks);

/// Sends every row to one rank. One process keeps its rows.
Rows moveAllRows(vtkDataSetAttributes* rows, int destination, const Ranks& ranks);

/// Gives each rank with no tuples of its own the arrays of one that has some, empty.
void shareArrayLayout(vtkDataSetAttributes* rows, bool hasTuples, const Ranks& ranks);

} // namespace splinevtk
