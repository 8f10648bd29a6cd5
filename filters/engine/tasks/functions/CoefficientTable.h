#pragma once

#include "Series.h"

namespace spline::engine
{

/// Returns a table with one row for each cubic piece of each series: Column, Start, End and C0 to
/// C3. From Start to End, y is the sum of Ck (x - Start)^k. `origin` is the argument's origin.
FieldData coefficientsOf(const std::vector<Series>& allSeries, double origin,
                         const Allocator& allocator);

} // namespace spline::engine
