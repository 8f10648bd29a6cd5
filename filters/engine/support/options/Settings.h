#pragma once

#include "Choices.h"
#include "Options.h"

#include <array>

// Typed settings for the engine, and the functions that read them from Options. Each of those
// functions throws Error for an invalid value.
namespace spline::engine
{

/// Whether an option's text names an array. ParaView passes "(none)" or "(automatic)" for an unset
/// option.
bool isSet(const std::string& name);

/// Whether a path with too few points for a cubic gets a lower degree without a warning. For these
/// curve types, users expect a line through two points and a parabola through three.
inline bool expectsLowerDegree(const FitOptions& options)
{
  return options.type == CurveType::Interpolating || options.type == CurveType::Smoothing;
}

/// The settings that curves and y(x) functions share.
struct FitSettings
{
  FitOptions fit;
  SamplingOptions sampling;
  /// The name of the array of weights, or empty if none is in use.
  std::string weightArray;
  DateOrder dateOrder = DateOrder::Automatic;
  Rotations rotations = Rotations::Automatic;
  std::vector<std::string> angleArrays;
  std::vector<std::string> quaternionArrays;
  bool advice = false;
  bool derivatives = false;

  /// Whether any length in use is still a fraction of the input's size.
  bool isRelativeToSize() const
  {
    return relativeDeviation || relativeCutoff || relativeSpacing || relativeTolerance;
  }
  /// Makes the relative lengths absolute by multiplying them by the input's size.
  void applySize(double size);
  bool relativeDeviation = false;
  bool relativeCutoff = false;
  bool relativeSpacing = false;
  bool relativeTolerance = false;
};

struct CurveSettings : FitSettings
{
  /// Whether only the input's points are needed, and not the paths through them, as when measuring
  /// its size. It is true for the result of readInputSettings().
  bool pointsOnly = true;
  /// Each of these two names is empty if its array is not in use.
  std::string parameterArray;
  std::string tangentArray;
  Coordinates coordinates = Coordinates::Automatic;
  GeographicOutput geographicOutput = GeographicOutput::LocalMetres;
  MissingPoints missingPoints = MissingPoints::Skip;
  ArrayInterpolation arrayInterpolation = ArrayInterpolation::Linear;
  std::vector<std::string> measurementArrays;
  std::vector<std::string> labelArrays;
  Precision precision = Precision::AsInput;
  OutputMode output = OutputMode::Curves;
  PointOrder pointOrder = PointOrder::AsGiven;
  Junctions junctions = Junctions::Free;
  double startExtension = 0;
  double endExtension = 0;

  /// This flag and the following ones select the arrays to compute.
  bool parameter = false;
  bool arcLength = false;
  /// Whether to output each curve's total length. `arcLength` is the length up to each point.
  bool length = false;
  /// Whether curvature, frames or derivatives were requested for a control polygon, which cannot
  /// have them.
  bool hasUnavailableArrays = false;
  bool curvature = false;
  bool frame = false;
  bool deviation = false;
  bool measures = false;
  bool curveIds = false;
  TextureMode texture = TextureMode::Off;
  double textureLength = 1;

  bool movesEnds() const { return startExtension != 0 || endExtension != 0; }

  bool joinsJunctions() const
  {
    return junctions == Junctions::Joined ||
           (junctions == Junctions::Automatic &&
            (smoothsAutomatically(fit) || smoothsWithCutoff(fit)));
  }

  bool outputNeedsLength() const
  {
    return arcLength || frame || texture == TextureMode::NormalizedLength ||
           texture == TextureMode::Length;
  }
};

/// The user's settings for the roles of a table's columns. Any of the names may be unset.
struct ColumnChoice
{
  /// The values of XColumn, YColumn and ZColumn.
  std::array<std::string, 3> axes;
  bool planar = false;
  std::string group;
  std::string order;
  /// The columns that have another role, and so must not be guessed to be coordinates.
  std::vector<std::string> reserved;
  DateOrder dateOrder = DateOrder::Automatic;
  Coordinates coordinates = Coordinates::Automatic;
  bool advice = false;
  Grouping grouping = Grouping::Off;
  /// The name of the ParameterArray, or empty if none is in use.
  std::string parameter{};
  /// Whether the sampling is by ParameterStep and the parameter is chord length, so that the step
  /// is a distance and not a time.
  bool stepsAlongChords = false;
  std::string parent{};
  /// The options that `group` and `order` came from, for messages.
  const char* groupOption = "GroupColumn";
  const char* orderOption = "OrderColumn";
};

/// The user's settings for finding the paths of a dataset.
struct LineChoice
{
  JoinMode joinMode = JoinMode::Segments;
  /// These three apply to a dataset of points with no lines. The names may be unset.
  std::string group{};
  std::string order{};
  Grouping grouping = Grouping::Automatic;
};

struct FunctionSettings : FitSettings
{
  std::string argumentColumn;
  std::vector<std::string> valueColumns;
  std::string queryColumn;
  Extrapolation extrapolation = Extrapolation::Polynomial;
  bool integral = false;
};

/// Reads the boundary condition of one side, which is "Start" or "End".
End readEnd(const Options& options, const std::string& side);
CurveSettings readCurveSettings(const Options& options);
/// Reads only the options needed to extract the input's points, so the others may still be invalid.
CurveSettings readInputSettings(const Options& options);
ColumnChoice readColumnChoice(const Options& options, const CurveSettings& settings);
LineChoice readLineChoice(const Options& options);
/// Reads only the options that select columns, so the others may still be invalid.
void readFunctionColumns(const Options& options, FunctionSettings& settings);
FunctionSettings readFunctionSettings(const Options& options);
text::Format readFormat(const Options& options);

} // namespace spline::engine
