#include <spline/Options.h>

#include "../methods/Methods.h"
#include <spline/Error.h>

namespace spline
{
namespace
{

template <class Enum>
void requireEnumerator(const char* name, Enum value, Enum last)
{
  requireWithin(name, static_cast<int>(value), 0, static_cast<int>(last));
}

void validateEnd(const std::string& side, const End& end)
{
  requireEnumerator((side + "Condition").c_str(), end.condition, EndCondition::SlopeRelation);
  const bool hasValue =
      end.condition != EndCondition::NotAKnot && end.condition != EndCondition::Natural;
  if (hasValue && !isFinite(end.derivative))
  {
    throw Error(Message::option(side + "Derivative") + " must be finite.");
  }
  if (end.condition == EndCondition::SlopeRelation && !std::isfinite(end.slopeWeight))
  {
    throw Error(Message::option(side + "SlopeWeight") + " must be finite.");
  }
}

void validateSmoothing(const FitOptions& options)
{
  requireEnumerator("SmoothingMode", options.smoothingMode, SmoothingMode::Cutoff);
  if (options.smoothingMode == SmoothingMode::Automatic)
  {
    requireWithin("SmoothingStrength", options.smoothingStrength, 0, 1e6);
  }
  else if (options.smoothingMode == SmoothingMode::Cutoff)
  {
    requirePositive("CutoffLength", options.cutoffLength);
  }
  else if (options.smoothingMode == SmoothingMode::Lambda)
  {
    requireWithin("SmoothingLambda", options.lambda, 0, HUGE_VAL);
  }
  else if (options.smoothingMode == SmoothingMode::RMSDeviation ||
           options.smoothingMode == SmoothingMode::MaximumDeviation)
  {
    requireWithin("Deviation", options.deviation, 0, HUGE_VAL);
  }
}

void validateLeastSquares(const FitOptions& options)
{
  if (options.numberOfControlPoints == 0)
  {
    requireWithin("Deviation", options.deviation, 0, HUGE_VAL);
  }
  else if (options.numberOfControlPoints < 4)
  {
    throw Error(marked("{NumberOfControlPoints} is ") +
                std::to_string(options.numberOfControlPoints) +
                marked("; set it to at least 4, or to 0 for as few as {Deviation} allows."));
  }
}

} // namespace

void validate(const FitOptions& options)
{
  requireWithin("CurveType", static_cast<int>(options.type), 0, curveTypeCount() - 1);
  requireEnumerator("Parameterization", options.parameterization, Parameterization::Array);
  requireEnumerator("Closure", options.closure, Closure::Closed);
  requireWithin("CornerAngle", options.cornerAngle, 0, 180);
  requireEnumerator("Outliers", options.outliers, Outliers::Keep);
  requireEnumerator("Gaps", options.gaps, Gaps::Split);
  if (options.gaps != Gaps::Curve)
  {
    requireWithin("MaximumGap", options.maximumGap, 0, HUGE_VAL);
  }
  switch (options.type)
  {
  case CurveType::Interpolating:
    validateEnd("Start", options.start);
    validateEnd("End", options.end);
    break;
  case CurveType::BSpline:
    requireEnumerator("PhantomPoints", options.phantomPoints, PhantomPoints::None);
    break;
  case CurveType::Smoothing:
    validateSmoothing(options);
    break;
  case CurveType::LeastSquares:
    validateLeastSquares(options);
    break;
  case CurveType::CatmullRom:
    requireWithin("Tension", options.tension, -1, 1);
    requireWithin("Continuity", options.continuity, -1, 1);
    requireWithin("Bias", options.bias, -1, 1);
    break;
  default:
    break;
  }
}

void validate(const SamplingOptions& options)
{
  requireEnumerator("SamplingMode", options.mode, SamplingMode::AtParameters);
  switch (options.mode)
  {
  case SamplingMode::PerSegment:
    requireWithin("SamplesPerSegment", options.samplesPerSegment, 1, HUGE_VAL);
    break;
  case SamplingMode::Count:
    requireWithin("NumberOfSamples", options.numberOfSamples, 2, HUGE_VAL);
    break;
  case SamplingMode::Spacing:
    requirePositive("Spacing", options.spacing);
    break;
  case SamplingMode::Adaptive:
    requirePositive("Tolerance", options.tolerance);
    break;
  case SamplingMode::ParameterStep:
    requirePositive("ParameterStep", options.parameterStep);
    break;
  case SamplingMode::AtLengths:
  case SamplingMode::AtParameters:
    if (options.positions.empty())
    {
      throw Error(
          marked("{SamplePositions} is empty. List the lengths or parameters to sample at."));
    }
    for (const double position : options.positions)
    {
      if (!std::isfinite(position))
      {
        throw Error(marked("{SamplePositions} holds ") + toText(position) +
                    ", which is not finite.");
      }
    }
    break;
  }
}

} // namespace spline
