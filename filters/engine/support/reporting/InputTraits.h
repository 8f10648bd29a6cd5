#pragma once

#include <array>

namespace spline::engine
{

/// What an input may have that some options need. A panel hides those options if it lacks that. The
/// files in xml/ refer to the traits by their numbers.
enum class Trait
{
  /// It has arrays besides the coordinates.
  Arrays = 0,
  Dates = 1,
  /// Its arrays have enough numbers for a quaternion, or for a part of one.
  Tuples = 2,
  WholeNumbers = 3,
  Lines = 4,
  /// It is a dataset of points with no lines.
  Points = 5,
  SeveralPaths = 6,
  Geographic = 7,
  Count
};

/// A 1 for each trait that the input has, and a 0 for the others.
using InputTraits = std::array<int, static_cast<std::size_t>(Trait::Count)>;

} // namespace spline::engine
