#pragma once

#include "engine/interpretation/Directions.h"
#include "engine/paths/geography/Ellipsoid.h"
#include "engine/paths/lines/PathSet.h"

#include <spline/Knots.h>

namespace spline::engine
{

/// Supplies each path with its prescribed tangents.
class TangentSource
{
public:
  /// `frame` is the local frame of geographic paths, and otherwise null.
  TangentSource(Directions directions, const CurveSettings& settings, const LocalFrame* frame);

  /// Fills `storage` with the tangents at the points `ids`, and points `path.tangents` at it.
  /// `direction` is -1 if the path's parameter is the negative of ParameterArray, and otherwise 1.
  void load(Span<const Id> ids, double direction, Buffer<Vec3>& storage, Path& path) const;

private:
  Directions directions_;
  bool velocities_;
  const LocalFrame* frame_;
};

/// Returns whether the tangents disagree with the points so often that the wrong array or unit was
/// probably chosen. That is so if over a quarter of them point more than 60 degrees away from both
/// adjacent chords, or if over half are velocities whose speed is off by more than a factor of 4.
bool tangentsContradictSteps(const Knots& knots);

} // namespace spline::engine
