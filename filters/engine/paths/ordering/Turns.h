#pragma once

#include "Tour.h"

#include <spline/Angles.h>

namespace spline::engine
{

/// The smallest turn that counts as a corner. A smaller one may be a tight but smooth bend.
constexpr double minCornerAngle = 45 * degree;

/// Distinguishes the sharp turns of a tour from its smooth bends and its noise.
class SharpTurnDetector
{
public:
  /// Calibrates the stride and the threshold for a sharp turn on `tour`. Other tours through the
  /// same points are then judged by the same values, so that they can be compared.
  SharpTurnDetector(const Tour& tour, Span<const Vec3> points);

  /// Returns the number of steps over which a direction must be measured to stand out from the
  /// noise.
  std::size_t stride() const { return stride_; }

  /// Returns the turning angle at each index of tour.nodes, or 0 where the turn is not sharp.
  std::vector<double> sharpTurnAngles(const Tour& tour) const;

  /// Returns the first node at which the tour has a corner right beside a part of itself that is
  /// far away along the tour, or noNode. The true curve may go straight on into that part. The part
  /// must also be closer than `maxDistance`.
  Node findAmbiguity(const Tour& tour, const Neighbours& neighbours,
                     double maxDistance = HUGE_VAL) const;

private:
  Span<const Vec3> points_;
  std::size_t stride_ = 1;
  double sharpThreshold_ = 0;
};

} // namespace spline::engine
