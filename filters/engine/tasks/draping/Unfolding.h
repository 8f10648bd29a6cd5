#pragma once

#include "Surface.h"

#include <complex>

// Lays triangles side by side in a plane, where a straight line on the surface is straight.
namespace spline::engine
{

/// A point or a vector of the plane. Multiplying by a unit vector rotates it.
using Complex = std::complex<double>;

inline double lengthOf(const Complex& vector)
{
  return std::sqrt(vector.real() * vector.real() + vector.imag() * vector.imag());
}

/// Returns a positive number if `b` points to the left of `a`.
inline double cross(const Complex& a, const Complex& b)
{
  return a.real() * b.imag() - a.imag() * b.real();
}

/// A triangle's own axes, as they lie in the plane. Its x runs along its first side, and its y
/// towards its third corner.
struct Axes
{
  Complex x = 1;
  /// Whether the triangle lies face down, so that its corners run clockwise.
  bool mirrored = false;

  Complex toPlane(const Complex& own) const { return x * (mirrored ? conj(own) : own); }
  Complex toOwn(const Complex& vector) const
  {
    return mirrored ? x * conj(vector) : conj(x) * vector;
  }
  /// Returns the axes in the plane that are `own` in terms of these.
  Axes toPlane(const Axes& own) const { return {toPlane(own.x), mirrored != own.mirrored}; }
};

/// A triangle that has been laid in the plane.
struct Unfolded
{
  int triangle;
  bool mirrored = false;
  std::array<Complex, 3> corners{};
  /// The unit vector along each side. The corners of a needle are too close to give it.
  std::array<Complex, 3> directions{};

  /// Lays a point's triangle in its own axes, with the point at the origin.
  Unfolded(const GluedTriangles& mesh, const SurfacePoint& origin);
  /// Lays the triangle that has the side `entry` against the side `exit` of `previous`.
  Unfolded(const GluedTriangles& mesh, const Unfolded& previous, int exit, int entry);

  Axes axes() const { return {directions[0], mirrored}; }
  Complex at(const Weights& weights) const
  {
    return corners[0] +
           (weights[1] * (corners[1] - corners[0]) + weights[2] * (corners[2] - corners[0]));
  }
  /// These return the corners on either hand of someone who leaves by a side.
  int leftOf(int side) const { return (side + (mirrored ? 0 : 1)) % 3; }
  int rightOf(int side) const { return (side + (mirrored ? 1 : 0)) % 3; }

private:
  void placeCornerOpposite(const GluedTriangles& mesh, int side);
};

/// Returns the point, moved off the sides of its triangle by a negligible amount. On a side or a
/// corner, it would be unclear which way round a path leaves.
SurfacePoint inside(SurfacePoint point);

/// Where a straight walk on the surface ends.
struct Arrival
{
  SurfacePoint point;
  /// What was left of the step when the walk met a border, as a vector in space.
  Vec3 rest{};
};

/// Walks straight ahead on the surface. `step` is in the axes of the start's triangle.
Arrival walk(const Surface& surface, const SurfacePoint& start, const Complex& step);

} // namespace spline::engine
