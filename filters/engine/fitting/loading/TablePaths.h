#pragma once

#include "engine/interpretation/Interpretation.h"
#include "engine/paths/lines/PathSet.h"
#include "engine/support/reporting/Report.h"

namespace spline::engine
{

/// Builds the paths that interpretTable() chose. The coordinate columns become the points, the
/// other columns become point data, and field arrays record the choices. If no coordinate columns
/// were identified, throws an error that lists the table's columns.
PathSet makeTablePaths(const Interpretation& table, const FieldData& fieldData, Report& report);

/// Records how the rows were grouped automatically, in the Summary and in the field array Grouping.
void recordGrouping(const TrackChoice& tracks, FieldData& fieldData, Report& report);

} // namespace spline::engine
