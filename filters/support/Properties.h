#pragma once

#include <spline/Error.h>
#include <spline/Options.h>

#include <vtkIndent.h>
#include <vtkType.h>

#include <optional>
#include <ostream>

// What the curve filters and the table filter do alike with properties of the same names.
namespace splinevtk
{

/// The shares of the input's size that unset lengths take.
constexpr double defaultSpacing = 0.01;
constexpr double defaultTolerance = 0.001;

/// The enumerator for a property's value, which must not be past `last`.
template <class Enum>
Enum toEnum(const char* property, int value, Enum last)
{
  spline::requireWithin(property, value, 0, static_cast<int>(last));
  return static_cast<Enum>(value);
}

/// The nearest id towards zero; NaN gives zero.
inline vtkIdType toId(double value)
{
  if (std::abs(value) >= static_cast<double>(VTK_ID_MAX))
  {
    return value > 0 ? VTK_ID_MAX : VTK_ID_MIN;
  }
  return std::isnan(value) ? 0 : static_cast<vtkIdType>(value);
}

/// All but the end derivatives and the deviation, whose types differ between the filters.
template <class Filter>
spline::FitOptions readFitOptions(Filter& filter)
{
  spline::FitOptions options;
  options.type = static_cast<spline::CurveType>(filter.GetCurveType());
  options.start = {static_cast<spline::EndCondition>(filter.GetStartCondition()),
                   {},
                   filter.GetStartSlopeWeight()};
  options.end = {
      static_cast<spline::EndCondition>(filter.GetEndCondition()), {}, filter.GetEndSlopeWeight()};
  options.smoothingMode = static_cast<spline::SmoothingMode>(filter.GetSmoothingMode());
  options.lambda = filter.GetSmoothingLambda();
  options.pinEnds = filter.GetPinEnds();
  options.tension = filter.GetTension();
  options.continuity = filter.GetContinuity();
  options.bias = filter.GetBias();
  return options;
}

template <class Filter>
spline::SamplingOptions readSamplingOptions(Filter& filter)
{
  spline::requireWithin("MaximumNumberOfPoints",
                        static_cast<double>(filter.GetMaximumNumberOfPoints()), 1, HUGE_VAL);
  spline::SamplingOptions options;
  options.mode = static_cast<spline::SamplingMode>(filter.GetSamplingMode());
  options.samplesPerSegment = filter.GetSamplesPerSegment();
  options.numberOfSamples = filter.GetNumberOfSamples();
  options.parameterStep = filter.GetParameterStep();
  options.maximumNumberOfPoints = filter.GetMaximumNumberOfPoints();
  return options;
}

/// Writes the lines of a PrintSelf().
struct Printer
{
  std::ostream& os;
  vtkIndent indent;

  template <class T>
  const Printer& operator()(const char* name, const T& value) const
  {
    os << indent << name << ": " << value << "\n";
    return *this;
  }
  void length(const char* name, const std::optional<double>& value, double share) const
  {
    (*this)(name, value ? spline::toText(*value) : spline::toText(share) + " of the input's size");
  }
  const Printer& operator()(const char* name, const double (&value)[3]) const
  {
    return (*this)(name, spline::toText(value[0]) + " " + spline::toText(value[1]) + " " +
                             spline::toText(value[2]));
  }

  template <class Filter>
  void sharedProperties(Filter& filter) const
  {
    const Printer& print = *this;
    print("CurveType", filter.GetCurveType());
    print("StartCondition", filter.GetStartCondition());
    print("EndCondition", filter.GetEndCondition());
    print("StartSlopeWeight", filter.GetStartSlopeWeight());
    print("EndSlopeWeight", filter.GetEndSlopeWeight());
    print("SmoothingMode", filter.GetSmoothingMode());
    print("SmoothingLambda", filter.GetSmoothingLambda());
    print("WeightArray", filter.GetWeightArray());
    print("PinEnds", filter.GetPinEnds());
    print("Tension", filter.GetTension());
    print("Continuity", filter.GetContinuity());
    print("Bias", filter.GetBias());
    print("SamplingMode", filter.GetSamplingMode());
    print("SamplesPerSegment", filter.GetSamplesPerSegment());
    print("NumberOfSamples", filter.GetNumberOfSamples());
    print("ParameterStep", filter.GetParameterStep());
    print("MaximumNumberOfPoints", filter.GetMaximumNumberOfPoints());
    print("ComputeDerivatives", filter.GetComputeDerivatives());
    print("Controller", filter.GetController());
  }
};

/// The setter of a property that can be unset.
template <class Filter>
void setOptional(Filter* filter, std::optional<double>& property, double value)
{
  if (property != value)
  {
    property = value;
    filter->Modified();
  }
}

} // namespace splinevtk
