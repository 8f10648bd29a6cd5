#pragma once

#include "Stack.h"
#include "engine/support/execution/Execution.h"

#include <spline/Spline.h>

// Decides which place of each section of a loft leads to which place of the next.
namespace spline::engine
{

/// The spline through a section's points. A place on it is a fraction of its length, and the
/// fractions of a closed one repeat with the period 1.
struct SectionCurve
{
  const Outline* outline = nullptr;
  /// A section that is a single point has no spline.
  std::optional<Spline> spline;
  /// The places of the outline's points, and of its corners.
  std::vector<double> knots;
  std::vector<double> corners;
  /// The places that lead to the same numbered places of all other sections, in increasing order.
  /// They include the corners, and both ends of the curve.
  std::vector<double> seams;

  Vec3 at(double place) const;
  /// Returns the curvature, as a multiple of that of a circle of the same length.
  double bendingAt(double place) const;
  /// Returns the place that lies a fraction of the way from a seam to the next.
  double between(std::size_t seam, double fraction) const
  {
    return seams[seam] + fraction * (seams[seam + 1] - seams[seam]);
  }
};

/// Fits the sections, and matches them so that the surface does not twist and corners meet corners.
std::vector<SectionCurve> matchSections(const Stack& stack, double cornerAngle,
                                        const Execution& execution, Report& report);

} // namespace spline::engine
