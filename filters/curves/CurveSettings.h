#pragma once

#include <spline/Options.h>

#include <string>

namespace splinevtk
{

enum class MissingPoints
{
  Skip,
  Split
};
enum class ArrayInterpolation
{
  Linear,
  Spline,
  Nearest
};
enum class TextureMode
{
  Off,
  NormalizedLength,
  Length,
  Scalars
};

/// The options of a curve filter, for one run.
struct CurveSettings
{
  spline::FitOptions fit;
  spline::SamplingOptions sampling;
  /// Empty when not in use.
  std::string parameterArray;
  std::string weightArray;
  MissingPoints missingPoints = MissingPoints::Skip;
  ArrayInterpolation arrayInterpolation = ArrayInterpolation::Linear;
  /// One of vtkAlgorithm's DesiredOutputPrecision.
  int precision = 0;

  bool parameter = false;
  bool arcLength = false;
  bool curvature = false;
  bool frame = false;
  bool derivatives = false;
  bool deviation = false;
  TextureMode texture = TextureMode::Off;
  double textureLength = 1;

  bool outputNeedsLength() const
  {
    return arcLength || frame || texture == TextureMode::NormalizedLength ||
           texture == TextureMode::Length;
  }
};

} // namespace splinevtk
