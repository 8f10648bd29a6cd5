#pragma once

/// \file
/// Numbers that describe the shape of a whole curve.
///
/// They are computed from the polynomials, so they do not depend on any sampling.
///
/// \code
/// const std::vector<spline::Vec3> points{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}};
/// spline::FitOptions options;
/// options.type = spline::CurveType::Linear;
/// options.closure = spline::Closure::Closed;
/// const spline::Curve square = spline::fit({points}, options);
/// const spline::Measures measures = spline::measuresOf(square, spline::ArcLength(square));
/// // measures.area is 1, and measures.totalCurvature is 2 pi.
/// const std::optional<spline::Vec3> normal = spline::planeNormalOf(square);  // (0, 0, 1)
/// \endcode

#include "ArcLength.h"

#include <optional>

namespace spline
{

/// Numbers that describe a whole curve.
struct Measures
{
  /// The arc length divided by the distance between the ends. It is 1 for a straight line, and
  /// infinite for a closed curve.
  double tortuosity;
  /// The greatest curvature, in radians per unit of length. It is infinite if the curve has a
  /// corner or a cusp, or comes to rest while it bends.
  double maximumCurvature;
  /// The total angle through which the tangent turns, in radians, including at corners. Turns to
  /// the left and to the right both add to it.
  double totalCurvature;
  /// The area that a closed curve encloses, in the unit of the points squared, or NaN for an open
  /// curve. Loops that run in opposite directions cancel, as in a figure of eight. For a curve that
  /// is not planar, it is the area of the largest projection onto a plane.
  double area;
};

/// Returns the measures of a curve. The curve must have a segment, and `length` must have measured
/// it.
Measures measuresOf(const Curve& curve, const ArcLength& length, const Executor& executor = {});

/// Finds the plane in which a curve lies.
///
/// \param curve A curve with at least one segment.
/// \param precision The relative precision of the points that the curve was fitted to, as in
/// Path::precision.
/// \return The plane's unit normal, with its largest component positive. The result is the zero
/// vector if the curve is straight, and nothing if the curve leaves its plane by more than a
/// thousandth of its width.
std::optional<Vec3> planeNormalOf(const Curve& curve, double precision = 0);

/// Returns the curvature of a planar segment at `u`, with a sign. It is positive where the curve
/// turns anticlockwise, as seen from the side to which `normal` points.
double signedCurvatureAt(const Segment& segment, double u, const Vec3& normal);

} // namespace spline
