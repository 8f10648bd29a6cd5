#pragma once

#include "Topology.h"

namespace spline::engine::networks
{

/// A change to a fitted curve on one side of a knot: its position there moves by `shift`, and its
/// first derivative changes by `slopeChange`. Without a `slopeChange` the derivative is free.
/// `side` is 1 for the segments after the knot, and -1 for those before it. `knot` is the index of
/// the knot's break.
struct Correction
{
  Index knot;
  int side;
  Vec3 shift;
  std::optional<Vec3> slopeChange;
  /// The most segments that may change, counted from the knot.
  Index maxSegments;
};

/// Returns whether curves that part meet halfway. Under the other methods, the curve with fewer
/// points yields to the other.
inline bool sharesFairly(const FitOptions& options)
{
  return smoothsAutomatically(options) || smoothsWithCutoff(options);
}

/// Returns the longest range of the parameter over which a correction fades if sharesFairly()
/// holds.
double fairSupportOf(const PathState& path);

/// Applies a correction to path.fit, and fades it out over about as many points as the fit itself
/// averages. The fade stops at a corner, and is shortened until the curve keeps within a Maximum
/// Deviation or a least-squares Deviation, or until it covers a single segment.
void blendCorrection(const Correction& correction, const FitOptions& options, PathState& path);

} // namespace spline::engine::networks
