#pragma once

#include "engine/fitting/loading/PathSource.h"

// Finds sample locations in the cases that the core's Sampler does not cover: positions that the
// user listed, and locations that must be mapped between a fitted curve and its reshaped version.
namespace spline::engine
{

/// Fills the path's `listedLocations` and `listedParameters` from `sampling.positions`, skipping
/// any beyond the curve's ends. The path must be fitted and, for AtLengths, have its arc length.
/// `parameterIsTime` means that the parameter is in Unix seconds.
void locateListedPositions(PathState& path, const SamplingOptions& sampling, bool parameterIsTime);

/// Fills the block with as many of `locations` as it can hold. They need not be sorted.
void fillBlock(Span<const Location> locations, SampleBlock& block);

/// Returns the location on `to` with the same parameter value as `at` has on `from`, clamped to the
/// ends of `to`. The second overload maps a whole block of samples.
Location transfer(const Curve& from, Location at, const Curve& to);
void transfer(const Curve& from, const SampleBlock& samples, const Curve& to, SampleBlock& result);

/// Returns a Curve of which only the breaks are set: the two ends of `shape`, and the breaks of
/// `fitted` that lie between them.
Curve knotIntervalsOf(const Curve& fitted, const Curve& shape);

} // namespace spline::engine
