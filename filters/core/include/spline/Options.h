#pragma once

/// \file
/// The options that say which curve to fit, and where to sample it.
///
/// The defaults fit a cubic spline through the points, and take ten samples on each segment. Many
/// options apply to only one curve type or mode, and are ignored otherwise: setting `spacing` does
/// not select spline::SamplingMode::Spacing.
///
/// \code
/// spline::FitOptions options;
/// options.type = spline::CurveType::Smoothing;
/// options.smoothingMode = spline::SmoothingMode::MaximumDeviation;
/// options.deviation = 0.05;  // The curve stays within 0.05 of every point.
///
/// spline::SamplingOptions sampling;
/// sampling.mode = spline::SamplingMode::Count;
/// sampling.numberOfSamples = 50;
///
/// const std::vector<spline::Vec3> points{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}};
/// const spline::Curve curve = spline::fit({points}, options);
/// const std::vector<spline::Vec3> samples = spline::sample(curve, sampling);  // 50 points
/// \endcode

#include "Vec3.h"

#include <cstddef>
#include <vector>

// ParaView's state files store the numbers of these enumerators, so add new enumerators at the end.
namespace spline
{

/// The fitting method. Every method produces a piecewise cubic Curve.
enum class CurveType
{
  /// The cubic spline through the points, with a continuous second derivative. FitOptions::start
  /// and FitOptions::end set its end conditions.
  Interpolating,
  /// The uniform cubic B-spline whose control points are the points. It stays within their convex
  /// hull, and in general does not pass through them.
  BSpline,
  /// A smoothing spline, which passes near noisy points. SmoothingMode says how near.
  Smoothing,
  /// Piecewise cubic Hermite interpolation (PCHIP), in which no coordinate overshoots between two
  /// points.
  Monotone,
  /// Modified Akima interpolation (makima), which oscillates little near a sudden change.
  Akima,
  /// The Catmull-Rom spline, with the tension, continuity and bias of Kochanek and Bartels.
  CatmullRom,
  /// A parabola through points 0, 1 and 2, another through points 2, 3 and 4, and so on.
  Quadratic,
  /// The polyline through the points.
  Linear,
  /// A least-squares cubic spline with few control points. FitOptions::numberOfControlPoints or
  /// FitOptions::deviation sets their number.
  LeastSquares
};

/// How the curve's parameter t grows from one point to the next. It starts at 0, except under
/// Array. A B-spline treats every choice but Array as Uniform.
enum class Parameterization
{
  /// t grows by the distance between the points, and so approximates the arc length.
  ChordLength,
  /// t grows by the square root of the distance, which overshoots less at sharp turns between
  /// uneven steps.
  Centripetal,
  /// t grows by 1.
  Uniform,
  /// t is read from Path::parameters, which may hold times, for example.
  Array
};

/// The condition that determines an interpolating spline at one end of an open path.
enum class EndCondition
{
  /// The third derivative is continuous at the point next to the end, so the two outer segments are
  /// one cubic.
  NotAKnot,
  /// The second derivative is zero.
  Natural,
  /// The first derivative is End::derivative.
  Clamped,
  /// The second derivative is End::derivative.
  SecondDerivative,
  /// The first derivative at the end, plus End::slopeWeight times the first derivative at the
  /// neighbouring point, is End::derivative.
  SlopeRelation
};

/// Whether the curve is a closed loop.
enum class Closure
{
  /// The curve is closed if the last point repeats the first, to within rounding.
  Automatic,
  /// The curve is open, even if the last point repeats the first.
  Open,
  /// The curve is closed. A segment back to the first point is added if it is needed.
  Closed
};

/// The extra control points that a B-spline gets beyond each end of an open path. Below, p0, p1 and
/// p2 are the first three points, and the other end is treated alike.
enum class PhantomPoints
{
  /// The point 2 p0 - p1 is added. The curve starts at p0, with a second derivative of zero.
  Reflected,
  /// p0 is added once. The curve starts at (5 p0 + p1) / 6.
  RepeatOnce,
  /// p0 is added twice. The curve starts at p0 with zero speed, and has one more segment at each
  /// end.
  RepeatTwice,
  /// No point is added. The curve starts at (p0 + 4 p1 + p2) / 6, and has one segment fewer at each
  /// end.
  None
};

/// How CurveType::Smoothing chooses the amount of smoothing.
///
/// All modes but Automatic and Cutoff minimize the weighted sum of the squared distances from the
/// points, plus lambda times the integral over t of the squared second derivative.
enum class SmoothingMode
{
  /// The noise is estimated from the points, and removed with a Kalman smoother.
  /// FitOptions::smoothingStrength scales the result.
  Automatic,
  /// Lambda is FitOptions::lambda.
  Lambda,
  /// Lambda is the largest value for which the root mean square distance from the points is within
  /// FitOptions::deviation.
  RMSDeviation,
  /// Lambda is the largest value for which every point is within FitOptions::deviation of the
  /// curve.
  MaximumDeviation,
  /// Lambda minimizes the generalized cross-validation (GCV) score.
  CrossValidation,
  /// The wiggles that are shorter than FitOptions::cutoffLength are removed. The result depends on
  /// the polyline, and not on how many points describe it. Path::tangents is ignored.
  Cutoff
};

/// What to do with points that lie far off the path.
enum class Outliers
{
  /// Outliers are rejected under SmoothingMode::Automatic, and kept by every other method.
  Automatic,
  /// Outliers are rejected whatever the method. Fit::outliers lists them.
  Reject,
  /// No point is rejected.
  Keep
};

/// What to do with a gap: a very long step between two points, such as a pause in a recording.
/// FitOptions::maximumGap says which steps are gaps.
enum class Gaps
{
  /// The curve crosses a gap as it does any other step, and may overshoot there.
  Curve,
  /// A gap is a straight segment, with a corner at each end.
  Straight,
  /// The curve is to be cut at each gap. A Curve is always connected, so the fit makes the gap
  /// straight, and Fit::gaps tells the caller where to cut.
  Split
};

/// Where samples are placed on a curve. Every mode but AtLengths and AtParameters includes both
/// ends, so a closed curve's last sample repeats its first.
enum class SamplingMode
{
  /// Each segment is divided into SamplingOptions::samplesPerSegment equal steps of t.
  PerSegment,
  /// SamplingOptions::numberOfSamples samples are evenly spaced in arc length.
  Count,
  /// Samples are SamplingOptions::spacing apart in arc length. The last step may be shorter.
  Spacing,
  /// Few samples are used, such that the whole curve is within SamplingOptions::tolerance of the
  /// polyline through them.
  Adaptive,
  /// Samples are SamplingOptions::parameterStep apart in t. The last step may be shorter.
  ParameterStep,
  /// There is a sample at each arc length in SamplingOptions::positions.
  AtLengths,
  /// There is a sample at each value of t in SamplingOptions::positions.
  AtParameters
};

/// What a Function returns outside its curve's range of t.
enum class Extrapolation
{
  /// The cubic of the nearest segment is continued.
  Polynomial,
  /// The tangent line at the nearest end is continued.
  Linear,
  /// The value at the nearest end is held.
  Constant,
  /// Every result is NaN.
  NaN
};

/// The condition at one end of an interpolating spline.
struct End
{
  /// The kind of condition.
  EndCondition condition = EndCondition::NotAKnot;
  /// The value that the condition prescribes, as a derivative with respect to t. NotAKnot and
  /// Natural ignore it.
  Vec3 derivative{};
  /// The weight of the neighbouring point's first derivative in EndCondition::SlopeRelation.
  double slopeWeight = 0;
};

/// Says which curve to fit to a path.
struct FitOptions
{
  /// The fitting method.
  CurveType type = CurveType::Interpolating;
  /// How the parameter t grows from point to point.
  Parameterization parameterization = Parameterization::ChordLength;
  /// Whether the curve is a closed loop.
  Closure closure = Closure::Automatic;
  /// Where the path turns by more than this many degrees, the curve has a corner. The range is 0 to
  /// 180, and 180 means no corners.
  double cornerAngle = 180;

  /// The condition at the start of an open curve, for CurveType::Interpolating.
  End start;
  /// The condition at the end of an open curve, for CurveType::Interpolating.
  End end;

  /// The treatment of the ends of an open curve, for CurveType::BSpline.
  PhantomPoints phantomPoints = PhantomPoints::Reflected;

  /// How the amount of smoothing is chosen, for CurveType::Smoothing.
  SmoothingMode smoothingMode = SmoothingMode::Automatic;
  /// The weight of the roughness penalty, for SmoothingMode::Lambda. It has the unit of t cubed,
  /// and means what `lam` does in SciPy's `make_smoothing_spline`. Zero interpolates, and a
  /// negative value is an error.
  double lambda = 1;
  /// The distance allowed between the points and the curve, in the unit of the points. The two
  /// deviation modes of smoothing use it, and so does CurveType::LeastSquares if
  /// `numberOfControlPoints` is 0.
  double deviation = 0.001;
  /// Whether a smoothing or least-squares curve passes exactly through the first and last point of
  /// an open path.
  bool pinEnds = false;

  /// The tension of CurveType::CatmullRom, from -1 to 1. The tangents are scaled by `1 - tension`.
  double tension = 0;
  /// The continuity of CurveType::CatmullRom, from -1 to 1. Any value but 0 lets the incoming and
  /// outgoing tangents at a point differ.
  double continuity = 0;
  /// The bias of CurveType::CatmullRom, from -1 to 1. A positive value turns each tangent towards
  /// the chord before its point, and a negative value towards the chord after it.
  double bias = 0;

  /// What to do with very long steps.
  Gaps gaps = Gaps::Curve;
  /// The longest step that is not a gap, in the unit of t, or as a distance if the parameter is
  /// uniform. With 0, a gap is a step over six times as long as the median of its neighbours.
  double maximumGap = 0;

  /// What to do with points that lie far off the path.
  Outliers outliers = Outliers::Automatic;

  /// The number of control points of CurveType::LeastSquares, at least 4. With 0, the fit uses as
  /// few as `deviation` allows.
  int numberOfControlPoints = 0;

  /// A factor from 0 to 1e6 on the bandwidth that SmoothingMode::Automatic chooses. Zero
  /// interpolates, 1 removes the estimated noise, and more also rounds the true shape.
  double smoothingStrength = 1;

  /// The length of a wave that keeps half of its amplitude, for SmoothingMode::Cutoff. It is in the
  /// unit of t under Parameterization::Array. Otherwise it is measured along the smoothed curve,
  /// and t becomes that length. It must be positive.
  double cutoffLength = 1;
};

/// Returns whether the options select CurveType::Smoothing with SmoothingMode::Automatic.
inline bool smoothsAutomatically(const FitOptions& options)
{
  return options.type == CurveType::Smoothing && options.smoothingMode == SmoothingMode::Automatic;
}

/// Returns whether the options select CurveType::Smoothing with SmoothingMode::Cutoff.
inline bool smoothsWithCutoff(const FitOptions& options)
{
  return options.type == CurveType::Smoothing && options.smoothingMode == SmoothingMode::Cutoff;
}

/// Says where to place samples on a curve.
struct SamplingOptions
{
  /// The rule that places the samples. It decides which of the other fields apply.
  SamplingMode mode = SamplingMode::PerSegment;
  /// The number of steps on each segment, at least 1, for SamplingMode::PerSegment.
  int samplesPerSegment = 10;
  /// The number of distinct samples, at least 2, for SamplingMode::Count. A closed curve gets one
  /// more, which repeats the first.
  int numberOfSamples = 100;
  /// The arc length between samples, in the unit of the points, for SamplingMode::Spacing. It must
  /// be positive.
  double spacing = 0.01;
  /// The greatest distance between the curve and the polyline of its samples, in the unit of the
  /// points, for SamplingMode::Adaptive. It must be positive.
  double tolerance = 0.001;
  /// The step of t between samples, for SamplingMode::ParameterStep. It must be positive.
  double parameterStep = 1;
  /// Sampling throws Error rather than generate more points than this. The limit guards against a
  /// spacing or tolerance that is far too small.
  std::size_t maximumNumberOfPoints = 200'000'000;
  /// Whether Count, Spacing and ParameterStep put a sample on each corner of a Fit, and take equal
  /// steps from one corner or end to the next. No step is then longer than the step asked for.
  bool sampleCorners = false;
  /// The arc lengths for SamplingMode::AtLengths, or the values of t for
  /// SamplingMode::AtParameters. They may be in any order, and the samples keep that order.
  std::vector<double> positions{};
};

/// Checks the options that the chosen curve type uses.
///
/// \throws Error naming the first option whose value is not allowed.
void validate(const FitOptions& options);
/// Checks the options that the chosen sampling mode uses.
///
/// \throws Error naming the first option whose value is not allowed.
void validate(const SamplingOptions& options);

} // namespace spline
