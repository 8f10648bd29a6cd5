#pragma once

#include "Topology.h"

// Edits a fitted curve knot by knot, and copies pieces from one fit to another. Every fit here must
// have a break at each knot, as under KnotLayout::OneToOne and KnotLayout::Divided.
namespace spline::engine::networks
{

inline Index breakOf(const Fit& fit, Index knot)
{
  return static_cast<Index>(fit.breakOf(knot));
}

inline Vec3 positionAtBreak(const Curve& curve, Index i)
{
  return i < static_cast<Index>(curve.segmentCount()) ? curve.segments()[i].a : curve.endPoint();
}

inline Vec3 positionAtKnot(const Fit& fit, Index knot)
{
  return positionAtBreak(fit.curve, breakOf(fit, knot));
}

/// Sets the start of the break's segment, or the curve's end point. No other coefficient changes.
void setPositionAtBreak(Curve& curve, Index i, const Vec3& position);

inline void add(Segment& segment, const Segment& change)
{
  segment = {segment.a + change.a, segment.b + change.b, segment.c + change.c,
             segment.d + change.d};
}

bool containsSorted(const std::vector<std::size_t>& sorted, Index value);
/// Inserts a value unless it is already present.
void insertSorted(std::vector<std::size_t>& sorted, Index value);

/// Copies the segments of a stretch from one fit to another, with the corners, gaps and joints
/// inside it. The segments' parameter widths go to `widths`, which has one entry for each segment
/// of `to` and must then be passed to setWidths().
void splice(const Fit& from, const SharedStretch& stretch, Fit& to, std::vector<double>& widths);

/// Sets the curve's breaks and the knots' parameters to the running sum of `widths`. Parameters
/// that come from a parameter array are kept instead, and the widths only divide their steps.
void setWidths(PathState& path, const std::vector<double>& widths, const FitOptions& options);

} // namespace spline::engine::networks
