#include "Settings.h"

#include "engine/support/text/Cell.h"

#include <spline/Error.h>
#include <spline/Sampling.h>

#include <limits>
#include <sstream>

namespace spline::engine
{
namespace
{

std::string arrayInUse(const Options& options, const char* name)
{
  return options.inUse(name) && isSet(options.text(name)) ? options.text(name) : "";
}

std::size_t readLimit(const Options& options)
{
  constexpr auto most = std::numeric_limits<std::ptrdiff_t>::max();
  const double limit = options.number("MaximumNumberOfPoints");
  return limit < static_cast<double>(most) ? static_cast<std::size_t>(limit) : most;
}

void readShared(const Options& options, FitSettings& settings)
{
  FitOptions& fit = settings.fit;
  fit.type = options.choice<CurveType>("CurveType");
  fit.start = readEnd(options, "Start");
  fit.end = readEnd(options, "End");
  fit.smoothingMode = options.choice<SmoothingMode>("SmoothingMode");
  fit.smoothingStrength = options.number("SmoothingStrength");
  fit.lambda = options.number("SmoothingLambda");
  fit.cutoffLength = options.number("CutoffLength");
  settings.relativeCutoff = options.isRelativeToSize("CutoffLength");
  fit.deviation = options.number("Deviation");
  settings.relativeDeviation = options.isRelativeToSize("Deviation");
  fit.numberOfControlPoints = options.integer("NumberOfControlPoints");
  fit.pinEnds = options.isOn("PinEnds");
  fit.tension = options.number("Tension");
  fit.continuity = options.number("Continuity");
  fit.bias = options.number("Bias");
  fit.outliers = options.choice<Outliers>("Outliers");
  fit.gaps = options.choice<Gaps>("Gaps");
  fit.maximumGap = options.number("MaximumGap");

  SamplingOptions& sampling = settings.sampling;
  sampling.mode = options.choice<SamplingMode>("SamplingMode");
  sampling.samplesPerSegment = options.integer("SamplesPerSegment");
  sampling.numberOfSamples = options.integer("NumberOfSamples");
  sampling.parameterStep = options.number("ParameterStep");
  sampling.maximumNumberOfPoints = readLimit(options);

  settings.rotations = options.choice<Rotations>("Rotations");
  settings.angleArrays = options.texts("AngleArrays");
  settings.quaternionArrays = options.texts("QuaternionArrays");
  settings.advice = options.isOn("Advice");
  settings.derivatives = options.isOn("ComputeDerivatives");
}

void requireFunction(const FitSettings& settings)
{
  if (settings.fit.type == CurveType::BSpline)
  {
    throw Error(marked("A uniform B-spline is no function of x. Set {CurveType} to another, such "
                       "as \"Smoothing\"."));
  }
  if (usesPositions(settings.sampling.mode))
  {
    throw Error(marked(
        "For y(x), give the positions to sample at as queries. Set {SamplingMode=Per Segment}."));
  }
  if (settings.sampling.mode == SamplingMode::Spacing ||
      settings.sampling.mode == SamplingMode::Adaptive)
  {
    throw Error(marked("y(x) has no arc length. Set {SamplingMode=Per Segment}, \"Count\" or "
                       "\"Parameter Step\"."));
  }
}

std::vector<std::string> splitList(const std::string& list, char separator)
{
  std::vector<std::string> items;
  std::istringstream stream(list);
  for (std::string item; std::getline(stream, item, separator);)
  {
    if (!text::trim(item).empty())
    {
      items.emplace_back(text::trim(item));
    }
  }
  return items;
}

} // namespace

bool isSet(const std::string& name)
{
  return !name.empty() && name != "(none)" && name != "(automatic)";
}

End readEnd(const Options& options, const std::string& side)
{
  const auto derivative = [&](std::size_t axis)
  {
    return axis == 0 || options.task() != Task::SplineInterpolateTable
               ? options.number(side + "Derivative", axis)
               : 0;
  };
  return {options.choice<EndCondition>(side + "Condition"),
          {derivative(0), derivative(1), derivative(2)},
          options.number(side + "SlopeWeight")};
}

void FitSettings::applySize(double size)
{
  fit.deviation *= std::exchange(relativeDeviation, false) ? size : 1;
  fit.cutoffLength *= std::exchange(relativeCutoff, false) ? size : 1;
  sampling.spacing *= std::exchange(relativeSpacing, false) ? size : 1;
  sampling.tolerance *= std::exchange(relativeTolerance, false) ? size : 1;
}

CurveSettings readInputSettings(const Options& options)
{
  CurveSettings settings;
  settings.parameterArray = arrayInUse(options, "ParameterArray");
  settings.tangentArray = arrayInUse(options, "TangentArray");
  settings.weightArray = arrayInUse(options, "WeightArray");
  settings.dateOrder = options.choice<DateOrder>("DateOrder");
  settings.coordinates = options.choice<Coordinates>("Coordinates");
  return settings;
}

CurveSettings readCurveSettings(const Options& options)
{
  CurveSettings settings = readInputSettings(options);
  settings.pointsOnly = false;
  readShared(options, settings);
  settings.fit.parameterization = options.choice<Parameterization>("Parameterization");
  settings.fit.closure = options.choice<Closure>("Closure");
  settings.fit.phantomPoints = options.choice<PhantomPoints>("PhantomPoints");
  settings.fit.cornerAngle = options.number("CornerAngle");
  validate(settings.fit);
  if (settings.relativeCutoff && settings.fit.parameterization == Parameterization::Array)
  {
    throw Error(marked("Set {CutoffLength}, in the unit of {ParameterArray}."));
  }
  settings.sampling.spacing = options.number("Spacing");
  settings.relativeSpacing = options.isRelativeToSize("Spacing");
  settings.sampling.tolerance = options.number("Tolerance");
  settings.relativeTolerance = options.isRelativeToSize("Tolerance");
  settings.sampling.positions = options.numbers("SamplePositions");
  validate(settings.sampling);
  settings.startExtension = options.inUse("StartExtension") ? options.number("StartExtension") : 0;
  settings.endExtension = options.inUse("EndExtension") ? options.number("EndExtension") : 0;

  settings.geographicOutput = options.choice<GeographicOutput>("GeographicOutput");
  settings.pointOrder = options.choice<PointOrder>("PointOrder");
  settings.junctions = options.choice<Junctions>("Junctions");
  settings.missingPoints = options.choice<MissingPoints>("MissingPoints");
  settings.arrayInterpolation = options.choice<ArrayInterpolation>("ArrayInterpolation");
  settings.measurementArrays = options.texts("MeasurementArrays");
  settings.labelArrays = options.texts("LabelArrays");
  settings.precision = options.choice<Precision>("OutputPointsPrecision");
  settings.output = options.choice<OutputMode>("OutputMode");
  if (settings.output != OutputMode::Curves)
  {
    settings.sampling.mode = SamplingMode::PerSegment;
  }
  settings.sampling.sampleCorners = options.isOn("SampleCorners");
  if (dividesAtCorners(settings.sampling) && settings.fit.type == CurveType::Linear &&
      settings.fit.cornerAngle == 180)
  {
    // Every turn of a polyline is a corner. A turn of less than 0.01 degrees is taken for round-off
    // error on a straight line.
    settings.fit.cornerAngle = 0.01;
  }
  settings.length = options.isOn("ComputeArcLength");
  settings.deviation = options.isOn("ComputeDeviation");
  settings.curveIds = options.isOn("ComputeCurveId");
  settings.measures = options.isOn("ComputeMeasures");
  if (settings.output == OutputMode::ControlPolygon)
  {
    // Control points do not lie on the curve, so no arrays are computed at them. They default to
    // double precision so that they reproduce the curve exactly.
    settings.hasUnavailableArrays = std::exchange(settings.derivatives, false) ||
                                    options.isOn("ComputeCurvature") ||
                                    options.isOn("ComputeFrame");
    settings.precision =
        settings.precision == Precision::AsInput ? Precision::Double : settings.precision;
    return settings;
  }
  settings.parameter =
      options.isOn("ComputeParameter") || settings.output == OutputMode::InputPoints;
  settings.arcLength = settings.length;
  settings.curvature = options.isOn("ComputeCurvature");
  settings.frame = options.isOn("ComputeFrame");
  settings.texture = options.choice<TextureMode>("GenerateTCoords");
  settings.textureLength = options.number("TextureLength");
  return settings;
}

ColumnChoice readColumnChoice(const Options& options, const CurveSettings& settings)
{
  ColumnChoice choice{{options.text("XColumn"), options.text("YColumn"), options.text("ZColumn")},
                      options.isOn("Planar"),
                      options.text("GroupColumn"),
                      options.text("OrderColumn"),
                      {settings.parameterArray, settings.weightArray, settings.tangentArray},
                      settings.dateOrder,
                      settings.coordinates,
                      settings.advice};
  choice.grouping = settings.pointsOnly ? Grouping::Off : options.choice<Grouping>("Grouping");
  choice.parameter = settings.parameterArray;
  choice.stepsAlongChords = settings.sampling.mode == SamplingMode::ParameterStep &&
                            settings.fit.parameterization == Parameterization::ChordLength;
  choice.parent = settings.pointsOnly ? "" : options.text("ParentColumn");
  choice.reserved.insert(choice.reserved.end(),
                         {choice.group, choice.order, options.text("ParentColumn")});
  return choice;
}

LineChoice readLineChoice(const Options& options)
{
  return {options.choice<JoinMode>("JoinMode"), options.text("GroupArray"),
          options.text("OrderArray"), options.choice<Grouping>("Grouping")};
}

void readFunctionColumns(const Options& options, FunctionSettings& settings)
{
  settings.argumentColumn = options.text("ArgumentColumn");
  settings.valueColumns = options.texts("ValueColumns");
  settings.dateOrder = options.choice<DateOrder>("DateOrder");
  settings.queryColumn = options.text("QueryColumn");
  settings.weightArray = arrayInUse(options, "WeightArray");
}

FunctionSettings readFunctionSettings(const Options& options)
{
  FunctionSettings settings;
  readShared(options, settings);
  requireFunction(settings);
  settings.fit.parameterization = Parameterization::Array;
  settings.fit.closure = options.isOn("Periodic") ? Closure::Automatic : Closure::Open;
  validate(settings.fit);
  validate(settings.sampling);
  readFunctionColumns(options, settings);
  settings.extrapolation = options.choice<Extrapolation>("Extrapolation");
  settings.integral = options.isOn("ComputeIntegral");
  return settings;
}

text::Format readFormat(const Options& options)
{
  return {options.text("Encoding"),
          options.choice<text::Delimiter>("Delimiter"),
          options.choice<text::DecimalMark>("DecimalMark"),
          static_cast<std::size_t>(options.integer("SkipLines")),
          options.choice<text::Presence>("Header"),
          options.choice<text::Presence>("UnitsRow"),
          splitList(options.text("CommentPrefixes"), ' '),
          splitList(options.text("TextColumns"), ',')};
}

} // namespace spline::engine
