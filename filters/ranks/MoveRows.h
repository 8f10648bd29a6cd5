#pragma once

#include "../adapters/Arrays.h"
#include "Ranks.h"
#include "engine/paths/lines/Dataset.h"

namespace splinevtk
{

using RowsPerRank = std::vector<std::vector<Id>>;

/// Sends the rows ids[r] to each rank r. Returns the rows that this rank receives, ordered by
/// sending rank.
FieldData moveRows(const FieldData& rows, const RowsPerRank& ids, const Ranks& ranks);

/// Gathers the rows of all ranks on the rank `destination`. The other ranks get no rows.
FieldData moveAllRows(const FieldData& rows, int destination, const Ranks& ranks);

/// Gives each rank that has no tuples empty arrays with the names and types of another rank's. This
/// is needed because ParaView drops an array that is missing on any rank.
void copyArrayLayoutToEmptyRanks(FieldData& rows, bool hasTuples, const Ranks& ranks);

/// Calls copyArrayLayoutToEmptyRanks() for the point data and the cell data of the curves, and also
/// gives the empty ranks the point type of the others.
void copyLayoutToEmptyRanks(engine::Dataset& curves, const Ranks& ranks);

} // namespace splinevtk
