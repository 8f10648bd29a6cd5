#pragma once

#include "LoftColumns.h"

// Tells the user where a loft is probably not the surface that they meant.
namespace spline::engine
{

/// Reports samples that miss a section's detail, sections that cross, and a surface that
/// overshoots. `samples` has each section's point in each column, and `across` each column's curve.
void checkLoft(const Stack& stack, const std::vector<SectionCurve>& curves,
               const LoftColumns& columns, const std::vector<std::vector<Vec3>>& samples,
               const std::vector<Fit>& across, Report& report);

/// Warns of open sections that are to be capped, or that look like loops.
void checkOpenings(const Stack& stack, bool isCapped, Report& report);

} // namespace spline::engine
