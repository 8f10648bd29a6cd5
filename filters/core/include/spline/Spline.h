#pragma once

/// \file
/// Start here: fit a curve to points, and ask it for positions, lengths, curvature and nearest
/// points.
///
/// spline::Spline answers each common question in one call. The other headers are its parts, for
/// programs that need more control or that process many curves.
///
/// \code
/// const std::vector<spline::Vec3> points{{0, 0, 0}, {3, 4, 0}, {6, 8, 0}};
/// const spline::Spline curve({points});
/// const double length = curve.length();                     // 10
/// const spline::Vec3 halfWay = curve.atLength(length / 2);  // (3, 4, 0)
/// const spline::Vec3 velocity = curve(2.5, 1);              // (0.6, 0.8, 0)
/// const double along = curve.project({0, 5, 0}).arcLength;  // 4
/// \endcode
///
/// By default the curve is the cubic spline through the points, and its parameter t is the
/// cumulative distance from point to point. Pass spline::FitOptions to smooth the points, or to
/// choose another type of curve.

#include "Fit.h"
#include "Frames.h"
#include "Measures.h"

#include <memory>

namespace spline
{

/// The point of a curve that is nearest to a query point.
struct Projection
{
  /// The parameter t of the nearest point.
  double parameter;
  /// The arc length from the curve's start to the nearest point.
  double arcLength;
  /// The distance from the query point to the nearest point.
  double distance;
  /// The nearest point.
  Vec3 point;
};

/// A fitted curve that answers each common question in one call.
///
/// A Spline is immutable, so any number of threads may use it at once, and copies share their
/// memory. The tables for arc length, frames and nearest points are each built on first use.
///
/// On a closed curve, parameters and arc lengths are periodic. Beyond the ends of an open curve,
/// points, derivatives, curvature and torsion come from the outer polynomials, as they do in SciPy.
/// The other functions throw Error there.
class Spline
{
public:
  /// Wraps a curve that is already fitted.
  ///
  /// \throws Error if the curve has no segments.
  explicit Spline(Curve curve);
  /// Fits a curve to a path. The Spline keeps no reference to the path.
  ///
  /// \throws Error for invalid options or input, as spline::fit() does.
  explicit Spline(const Path& path, const FitOptions& options = {}) : Spline(fit(path, options)) {}

  /// Returns the underlying piecewise cubic.
  const Curve& curve() const;
  /// Returns the parameter t at the start and at the end of the curve.
  std::pair<double, double> domain() const;
  /// Returns whether the curve is a closed loop.
  bool closed() const { return curve().closed(); }
  /// Returns the arc length of the whole curve, in the unit of the points.
  double length() const;

  /// Returns the point at the parameter `t` if `order` is 0, or else the derivative of that order
  /// with respect to t.
  ///
  /// \throws Error if `order` is not 0, 1, 2 or 3.
  Vec3 operator()(double t, int order = 0) const;
  /// Returns the curvature at `t`, in radians per unit of length. It is never negative, and it is
  /// zero where the speed is zero.
  double curvature(double t) const;
  /// Returns the torsion at `t`, in radians per unit of length. It is zero where the curve is
  /// straight.
  double torsion(double t) const;
  /// Returns the rotation-minimizing frame at `t`. Frames describes how it is defined.
  ///
  /// \throws Error if `t` is not finite, or is beyond an end of an open curve.
  Frame frame(double t) const { return frameAt(locateWithin(t)); }
  /// Returns the arc length from the curve's start to `t`.
  ///
  /// \throws Error if `t` is not finite, or is beyond an end of an open curve.
  double lengthTo(double t) const { return lengthTo(locateWithin(t)); }

  /// Returns the point at an arc length from the curve's start.
  ///
  /// \throws Error if `length` is not finite, or is beyond an end of an open curve.
  Vec3 atLength(double length) const { return curve().value(locateLength(length)); }
  /// Returns the parameter t at an arc length from the curve's start.
  ///
  /// \throws Error if `length` is not finite, or is beyond an end of an open curve.
  double parameterAtLength(double length) const { return curve().parameter(locateLength(length)); }

  /// Returns the point of the curve that is nearest to `point`. The result is the global minimum.
  /// If `point` is not finite, every field is NaN.
  Projection project(const Vec3& point) const;

  /// Returns the tortuosity, the maximum and total curvature, and the enclosed area. The
  /// executor shares the work on a long curve among threads.
  Measures measures(const Executor& executor = {}) const;

  /// Returns the rotation-minimizing frame at a location, which must be on the curve.
  Frame frameAt(Location at) const;
  /// Returns the arc length from the curve's start to a location, which must be on the curve.
  double lengthTo(Location at) const;

  /// Returns the frame at `nearest`, which must be the location on the curve that is nearest to
  /// `point`.
  ///
  /// The result differs from frameAt() only at a corner, where the tangent is not unique. There the
  /// frame is rotated between the incoming and the outgoing tangent until `point` lies in the plane
  /// of its normal and binormal.
  Frame frameFacing(const Vec3& point, Location nearest) const;

private:
  struct State;

  Location locate(double t) const;
  Location locateWithin(double t) const;
  Location locateLength(double length) const;

  std::shared_ptr<State> state_;
};

} // namespace spline
