#pragma once

#include "../adapters/Arrays.h"
#include "Ranks.h"

namespace splinevtk
{

/// Moves the rows of each group to the rank that has most of them. With no group column set, the
/// whole table is one group. Rows keep their order, with lower ranks first.
Rows uniteGroups(const Rows& rows, const std::string& groupColumn, const Ranks& ranks);

} // namespace splinevtk
