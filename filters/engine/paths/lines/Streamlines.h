#pragma once

#include "EndPairs.h"

// What is known about the output of VTK's stream tracer. It makes up to two lines of each seed, and
// both start there. Their IntegrationTime rises from 0 downstream, and falls from 0 upstream.
namespace spline::engine
{

/// Returns the tracer's array of times, or null.
const Array* findIntegrationTime(const FieldData& pointData);

/// Returns 1 if a line runs downstream when it is entered through the end `entry`, -1 if it runs
/// upstream, and 0 if it takes no time.
int flowDirection(const PathSet& lines, const Array& time, Id entry);

/// Separates the polylines that meet head on, as two streamlines do at a sink or at a source.
void separateOpposedStreamlines(const PathSet& lines, const Array& time, EndPairs& partners);

/// Returns whether an upstream and a downstream path start at the same seed.
bool hasSeparateHalves(const PathSet& paths);

} // namespace spline::engine
