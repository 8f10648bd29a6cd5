#pragma once

#include "Series.h"

namespace spline::engine
{

/// Warns if all of `sampleXs` lie far outside the data, which suggests a wrong unit or column, and
/// reports the possible faults that fitSeries() found in the shape of each series.
void warnAboutSeries(const std::vector<Series>& allSeries, const Argument& argument,
                     Span<const double> sampleXs, Report& report);

} // namespace spline::engine
