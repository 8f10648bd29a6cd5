#pragma once

#include "../arrays/Rows.h"

namespace spline::engine
{

/// Values that are no plain numbers, as a weighted mean of two leaves their circle or sphere.
struct Rotation
{
  enum class Kind
  {
    Angle,
    /// Of unit length, and the same as its negative.
    Quaternion,
    /// Of unit length.
    Normal
  };
  struct Part
  {
    const Array* array;
    int component;
  };

  Kind kind;
  /// One for an angle, and up to four otherwise.
  std::vector<Part> parts;
  /// An angle's full turn, and the start of its range, which is NaN if it has none.
  double turn = 0;
  double lowest = 0;

  /// Changes `values` to the same rotation that lies nearest `previous`.
  void bringNear(const double* previous, double* values) const;
  /// Brings interpolated values back into range, or to unit length.
  void normalize(double* values) const;
};

/// 360 or 2 pi, for a column of angles: as its unit says, or else its values.
double fullTurnOf(const Array& angles);

/// Those that the settings name; and where they name none, those that names and values show.
/// `except` is the name of an array to leave alone.
std::vector<Rotation> findRotations(const Rows& rows, const FitSettings& settings,
                                    const std::string& except);

} // namespace spline::engine
