#pragma once

#include "engine/support/text/Format.h"

#include <spline/Options.h>

// The enumerations that options choose from, and the label of each choice. State files store a
// choice's number, so add new ones at the end. Option.cpp does not compile unless each list is in
// the order of its enumeration.
namespace spline::engine
{

enum class JoinMode
{
  Segments,
  TouchingEnds,
  None
};
enum class Precision
{
  Single,
  Double,
  AsInput
};
enum class MissingPoints
{
  Skip,
  Split
};
enum class Grouping
{
  Automatic,
  Off
};
enum class Rotations
{
  Automatic,
  Off
};
enum class Coordinates
{
  Automatic,
  Cartesian,
  Geographic
};
enum class GeographicOutput
{
  LocalMetres,
  Degrees
};
enum class DateOrder
{
  Automatic,
  DayFirst,
  MonthFirst
};
enum class ArrayInterpolation
{
  Linear,
  Spline,
  Nearest
};
enum class OutputMode
{
  Curves,
  ControlPolygon,
  InputPoints
};
enum class PointOrder
{
  AsGiven,
  AlongCurve
};
enum class Junctions
{
  Automatic,
  Joined,
  Free
};
enum class TextureMode
{
  Off,
  NormalizedLength,
  Length,
  Scalars
};

template <class Enum>
struct Choice
{
  Enum value;
  const char* label;
};

inline constexpr Choice<EndCondition> endConditionChoices[] = {
    {EndCondition::NotAKnot, "Not-a-Knot"},
    {EndCondition::Natural, "Natural"},
    {EndCondition::Clamped, "Clamped"},
    {EndCondition::SecondDerivative, "Second Derivative"},
    {EndCondition::SlopeRelation, "Slope Relation"}};
inline constexpr Choice<CurveType> curveTypeChoices[] = {
    {CurveType::Interpolating, "Interpolating"},
    {CurveType::BSpline, "B-Spline"},
    {CurveType::Smoothing, "Smoothing"},
    {CurveType::Monotone, "Monotone"},
    {CurveType::Akima, "Akima"},
    {CurveType::CatmullRom, "Catmull-Rom"},
    {CurveType::Quadratic, "Quadratic"},
    {CurveType::Linear, "Linear"},
    {CurveType::LeastSquares, "Least Squares"}};
inline constexpr Choice<SmoothingMode> smoothingModeChoices[] = {
    {SmoothingMode::Automatic, "Automatic"},
    {SmoothingMode::Lambda, "Lambda"},
    {SmoothingMode::RMSDeviation, "RMS Deviation"},
    {SmoothingMode::MaximumDeviation, "Maximum Deviation"},
    {SmoothingMode::CrossValidation, "Cross-Validation"},
    {SmoothingMode::Cutoff, "Cutoff"}};
inline constexpr Choice<Outliers> outliersChoices[] = {
    {Outliers::Automatic, "Automatic"}, {Outliers::Reject, "Reject"}, {Outliers::Keep, "Keep"}};
inline constexpr Choice<Gaps> gapsChoices[] = {
    {Gaps::Curve, "Curve"}, {Gaps::Straight, "Straight"}, {Gaps::Split, "Split"}};
inline constexpr Choice<DateOrder> dateOrderChoices[] = {{DateOrder::Automatic, "Automatic"},
                                                         {DateOrder::DayFirst, "Day First"},
                                                         {DateOrder::MonthFirst, "Month First"}};
inline constexpr Choice<Rotations> rotationsChoices[] = {{Rotations::Automatic, "Automatic"},
                                                         {Rotations::Off, "Off"}};
inline constexpr Choice<SamplingMode> samplingModeChoices[] = {
    {SamplingMode::PerSegment, "Per Segment"},
    {SamplingMode::Count, "Count"},
    {SamplingMode::Spacing, "Spacing"},
    {SamplingMode::Adaptive, "Adaptive"},
    {SamplingMode::ParameterStep, "Parameter Step"},
    {SamplingMode::AtLengths, "At Lengths"},
    {SamplingMode::AtParameters, "At Parameters"}};
inline constexpr Choice<Closure> closureChoices[] = {
    {Closure::Automatic, "Automatic"}, {Closure::Open, "Open"}, {Closure::Closed, "Closed"}};
inline constexpr Choice<PhantomPoints> phantomPointsChoices[] = {
    {PhantomPoints::Reflected, "Reflected"},
    {PhantomPoints::RepeatOnce, "Repeat Once"},
    {PhantomPoints::RepeatTwice, "Repeat Twice"},
    {PhantomPoints::None, "None"}};
inline constexpr Choice<Parameterization> parameterizationChoices[] = {
    {Parameterization::ChordLength, "Chord Length"},
    {Parameterization::Centripetal, "Centripetal"},
    {Parameterization::Uniform, "Uniform"},
    {Parameterization::Array, "Array"}};
inline constexpr Choice<PointOrder> pointOrderChoices[] = {{PointOrder::AsGiven, "As Given"},
                                                           {PointOrder::AlongCurve, "Along Curve"}};
inline constexpr Choice<Junctions> junctionsChoices[] = {
    {Junctions::Automatic, "Automatic"}, {Junctions::Joined, "Joined"}, {Junctions::Free, "Free"}};
inline constexpr Choice<Coordinates> coordinatesChoices[] = {
    {Coordinates::Automatic, "Automatic"},
    {Coordinates::Cartesian, "Cartesian"},
    {Coordinates::Geographic, "Geographic"}};
inline constexpr Choice<GeographicOutput> geographicOutputChoices[] = {
    {GeographicOutput::LocalMetres, "Local Metres"}, {GeographicOutput::Degrees, "Degrees"}};
inline constexpr Choice<MissingPoints> missingPointsChoices[] = {{MissingPoints::Skip, "Skip"},
                                                                 {MissingPoints::Split, "Split"}};
inline constexpr Choice<OutputMode> outputModeChoices[] = {
    {OutputMode::Curves, "Curves"},
    {OutputMode::ControlPolygon, "Control Polygon"},
    {OutputMode::InputPoints, "Input Points"}};
inline constexpr Choice<ArrayInterpolation> arrayInterpolationChoices[] = {
    {ArrayInterpolation::Linear, "Linear"},
    {ArrayInterpolation::Spline, "Spline"},
    {ArrayInterpolation::Nearest, "Nearest"}};
inline constexpr Choice<TextureMode> textureModeChoices[] = {
    {TextureMode::Off, "Off"},
    {TextureMode::NormalizedLength, "Normalized Length"},
    {TextureMode::Length, "Length"},
    {TextureMode::Scalars, "Scalars"}};
inline constexpr Choice<Precision> precisionChoices[] = {{Precision::Single, "Single"},
                                                         {Precision::Double, "Double"},
                                                         {Precision::AsInput, "Same as input"}};
inline constexpr Choice<JoinMode> joinModeChoices[] = {{JoinMode::Segments, "Segments"},
                                                       {JoinMode::TouchingEnds, "Touching Ends"},
                                                       {JoinMode::None, "None"}};
inline constexpr Choice<Grouping> groupingChoices[] = {{Grouping::Automatic, "Automatic"},
                                                       {Grouping::Off, "Off"}};
inline constexpr Choice<Extrapolation> extrapolationChoices[] = {
    {Extrapolation::Polynomial, "Polynomial"},
    {Extrapolation::Linear, "Linear"},
    {Extrapolation::Constant, "Constant"},
    {Extrapolation::NaN, "NaN"}};
inline constexpr Choice<text::Delimiter> delimiterChoices[] = {
    {text::Delimiter::Automatic, "Automatic"}, {text::Delimiter::Comma, "Comma"},
    {text::Delimiter::Semicolon, "Semicolon"}, {text::Delimiter::Tab, "Tab"},
    {text::Delimiter::Spaces, "Spaces"},       {text::Delimiter::VerticalBar, "Vertical Bar"}};
inline constexpr Choice<text::DecimalMark> decimalMarkChoices[] = {
    {text::DecimalMark::Automatic, "Automatic"},
    {text::DecimalMark::Point, "Point"},
    {text::DecimalMark::Comma, "Comma"}};
inline constexpr Choice<text::Presence> presenceChoices[] = {
    {text::Presence::Automatic, "Automatic"},
    {text::Presence::Present, "Present"},
    {text::Presence::Absent, "Absent"}};

} // namespace spline::engine
