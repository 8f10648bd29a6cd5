#pragma once

#include "Topology.h"

namespace spline::engine::networks
{

/// A chain of members that continue each other end to end, like the pieces of one road between its
/// junctions. Cartographers call this a stroke. It is fitted as one path, so that it has no kinks.
struct Stroke
{
  /// For each member in order, the end through which the stroke enters it.
  std::vector<KnotRef> entries;
  bool closed = false;
};

/// Pairs the ends that continue each other, records them in NetworkPath::continuations, and returns
/// the strokes. Every member is in exactly one stroke, which may have no other member.
std::vector<Stroke> findStrokes(Topology& topology);

/// Fits a stroke as one path, and sets the fit of each member to its part of the curve. The members
/// are fitted separately if the options fix a number of control points.
void fitStroke(const Stroke& stroke, const std::vector<NetworkPath>& members,
               const PathSource& source, const Pool* pool, Fitter& fitter,
               const Executor& executor);

} // namespace spline::engine::networks
