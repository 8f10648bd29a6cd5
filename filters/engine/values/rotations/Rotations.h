#pragma once

#include "engine/support/arrays/FieldData.h"

namespace spline::engine
{

/// Describes array components that together hold an angle, a quaternion or a normal. Such values
/// lie on a circle or a sphere, so plain linear interpolation is wrong for them: halfway from 350
/// to 10 degrees is 0, not 180.
struct Rotation
{
  enum class Kind
  {
    Angle,
    /// A unit quaternion. q and -q are the same rotation.
    Quaternion,
    /// A unit vector.
    Normal
  };
  struct Part
  {
    Array array;
    int component;
  };

  Kind kind;
  /// The components that hold the value: one for an angle, and up to four otherwise.
  std::vector<Part> parts;
  /// For an angle, a full turn (360 or 2 pi) and the lower end of the range that it wraps into.
  /// `lowest` is NaN if the input fits no such range, and the output is then not wrapped.
  double turn = 0;
  double lowest = 0;

  /// Replaces `values` by the equivalent that is nearest to `previous`, by adding whole turns to an
  /// angle or negating a quaternion.
  void unwrap(const double* previous, double* values) const;
  /// Wraps interpolated angles back into their range, or rescales vectors to unit length. `values`
  /// holds the first component of all `count` of them, then the second component, and so on.
  void normalize(double* values, std::size_t count = 1) const;
};

struct Range
{
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
};

/// Returns the minimum and maximum of the finite values in one component.
Range rangeOf(const Array& array, int component);

/// Describes one component as an angle. The array's unit decides between degrees and radians.
/// Without a unit, values that all lie within 2 pi of zero are taken as radians.
Rotation asAngle(const Array& array, int component);

} // namespace spline::engine
