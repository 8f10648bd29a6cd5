#include <spline/Fit.h>

#include "../automatic/Automatic.h"
#include "../cutoff/Cutoff.h"
#include "../least_squares/LeastSquares.h"
#include "../methods/BSpline.h"
#include "../methods/Local.h"
#include "../methods/Methods.h"
#include "../methods/Smoothing.h"
#include "../methods/Tangents.h"
#include "Corners.h"
#include <spline/Error.h>
#include <spline/Gaps.h>

namespace spline
{
namespace
{

KnotLayout layoutOf(const Knots& knots, const FitOptions& options)
{
  return options.type == CurveType::BSpline ? bSplineLayout(knots, options.phantomPoints)
                                            : KnotLayout::OneToOne;
}

std::ptrdiff_t shiftOf(KnotLayout layout)
{
  if (layout == KnotLayout::OneToOne || layout == KnotLayout::Divided)
  {
    return 0;
  }
  return layout == KnotLayout::EndsSplit ? 1 : -1;
}

/// Whether an open path has too few knots for the full degree of its curve type.
bool isTooShort(const Knots& knots, const FitOptions& options)
{
  if (knots.closed() || options.type == CurveType::Linear)
  {
    return false;
  }
  if (options.type == CurveType::Interpolating)
  {
    return knots.size() < 4 && options.start.condition == EndCondition::NotAKnot &&
           options.end.condition == EndCondition::NotAKnot;
  }
  return knots.size() < 3;
}

/// Throws if the segment is close to overflowing. The limit is well below the largest double, to
/// leave room for derivatives and for lengths summed over many segments.
void requireFinite(const Segment& segment)
{
  if (!(sumAbs(segment.a) + segment.size() < 1e295))
  {
    throw Error("The curve overflows double precision. Scale the points, the parameter or the end "
                "derivatives to more moderate values.");
  }
}

/// Makes a vanishingly small segment a single point. Where a path stands still for many knots, the
/// spline's oscillation decays exponentially, until its coefficients are too small for a direction
/// to be computed.
void flushTinyCoefficients(Segment& segment)
{
  const double size = segment.size();
  if (size < 1e-250 && (segment.a == Vec3{} || size < 1e-16 * maxAbs(segment.a)))
  {
    segment = {segment.a, {}, {}, {}};
  }
}

} // namespace

std::ptrdiff_t Fit::segmentShift() const
{
  return shiftOf(layout);
}

KnotSpan Fit::shiftedKnotSpan(std::size_t segment) const
{
  if (layout == KnotLayout::Divided)
  {
    const auto next = std::upper_bound(knotBreaks.begin(), knotBreaks.end(), segment);
    const Span<const double> t = curve.breaks();
    const auto fractionAt = [&](std::size_t i)
    { return (t[i] - t[next[-1]]) / (t[*next] - t[next[-1]]); };
    return {static_cast<std::size_t>(next - knotBreaks.begin()) - 1, fractionAt(segment),
            fractionAt(segment + 1)};
  }
  if (layout == KnotLayout::EndsDropped)
  {
    return {segment + 1, 0, 1};
  }
  const std::size_t last = curve.segmentCount() - 1;
  if (segment == 0)
  {
    return {0, 0, 1.0 / 6};
  }
  if (segment == last)
  {
    return {last - 2, 5.0 / 6, 1};
  }
  return {segment - 1, segment == 1 ? 1.0 / 6 : 0, segment + 1 == last ? 5.0 / 6 : 1};
}

Fitter::Fitter() = default;
Fitter::Fitter(Fitter&& other) noexcept = default;
Fitter& Fitter::operator=(Fitter&& other) noexcept = default;
Fitter::~Fitter() = default;

void Fitter::fit(Knots& knots, const FitOptions& options, Fit& result, const Executor& executor)
{
  fit(knots, options, Pooling{}, result, executor);
}

void Fitter::fit(Knots& knots, const FitOptions& options, Pooling pooling, Fit& result,
                 const Executor& executor)
{
  if (knots.size() < 2)
  {
    throw Error("A curve needs at least two distinct, finite points.");
  }
  const bool isAutomatic = smoothsAutomatically(options);
  result.outliers.clear();
  result.noise = 0;
  result.usedTimes = false;
  if (options.outliers == Outliers::Reject && !isAutomatic)
  {
    rejectOutliers(knots, options, executor, result);
  }
  Curve& curve = result.curve;
  curve.reset(countSegments(knots, options), knots.closed());
  curve.setEndPoint(knots.points().back());
  findCorners(knots, options.cornerAngle, result.corners);
  findGaps(knots, options, result.gaps);
  addEndsOfGaps(knots, result.gaps, result.corners);
  result.layout = layoutOf(knots, options);
  result.lambda.reset();
  result.lowerDegree = isTooShort(knots, options);
  result.deviationExceeded = false;
  result.joints.clear();
  result.countMissed = false;
  result.knotBreaks.clear();
  result.cutoffShortened = false;

  if (options.type == CurveType::BSpline)
  {
    fitBSpline(knots, options, result);
  }
  else if (options.type == CurveType::LeastSquares)
  {
    fitLeastSquares(knots, options, executor, result);
  }
  else if (isAutomatic)
  {
    fitAutomatically(knots, options, std::move(pooling), executor, result);
  }
  else if (smoothsWithCutoff(options))
  {
    fitWithCutoff(knots, options, executor, result);
  }
  else if (options.type == CurveType::Smoothing)
  {
    if (!smoother_)
    {
      smoother_ = std::make_unique<SmoothingSplineSolver>();
    }
    fitSmoothing(knots, options, *smoother_, executor, result);
  }
  else
  {
    forEachPiece(knots, result.corners, curve.editSegments(),
                 [&](const Piece& piece)
                 {
                   const bool gap =
                       std::binary_search(result.gaps.begin(), result.gaps.end(), piece.knot(0));
                   gap ? fitLinear(piece) : fitPiece(piece, options, executor);
                 });
  }
  followTangents(knots, options, executor, result);

  forEachBlock(executor, curve.segmentCount(), segmentsPerBlock,
               [&](std::size_t first, std::size_t last)
               {
                 for (std::size_t i = first; i < last; ++i)
                 {
                   requireFinite(curve.segments()[i]);
                   flushTinyCoefficients(curve.editSegments()[i]);
                 }
                 if (options.type != CurveType::BSpline && !smoothsWithCutoff(options))
                 {
                   const std::size_t end = last == curve.segmentCount() ? last + 1 : last;
                   std::copy(knots.parameters().begin() + first, knots.parameters().begin() + end,
                             curve.editBreaks() + first);
                 }
               });
}

std::size_t countSegments(const Knots& knots, const FitOptions& options)
{
  return knots.size() - 1 + 2 * shiftOf(layoutOf(knots, options));
}

Curve fit(const Path& path, const FitOptions& options)
{
  validate(options);
  Knots knots;
  knots.prepare(path, options);
  Fit result;
  Fitter().fit(knots, options, result);
  return std::move(result.curve);
}

} // namespace spline
