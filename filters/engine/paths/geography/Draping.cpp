#include "Draping.h"

#include <algorithm>

namespace spline::engine
{
namespace
{

/// The length in metres above which a segment needs draping. A chord this long dips half a metre
/// below the Earth's surface, and a spline far less.
constexpr double longSegment = 5000;

bool isLong(const Segment& segment)
{
  return norm(segment.offset(1)) > longSegment;
}

/// Returns the number of cubic pieces that keep a draped segment within about a millimetre of the
/// intended height, even across an ocean.
std::size_t countPieces(const Segment& segment)
{
  constexpr double mostPieces = 1000;
  return static_cast<std::size_t>(
      std::clamp(std::ceil(std::sqrt(norm(segment.offset(1)) / 100)), 1.0, mostPieces));
}

Vec3 breakPoint(const Curve& curve, std::size_t index)
{
  return index < curve.segmentCount() ? curve.segments()[index].a : curve.endPoint();
}

/// Returns the height above the ellipsoid at each break, in the x of a Vec3. An approximating curve
/// cuts inside the Earth's curvature even at its breaks, so next to a long segment the height is
/// clamped to the range of the three nearest knots' heights. Along a long step that a cutoff has
/// divided, the height changes evenly.
std::vector<Vec3> heightsAtBreaks(const Fit& fit, const Knots& knots, const LocalFrame& frame)
{
  const Span<const Segment> segments = fit.curve.segments();
  const auto lastKnot = static_cast<std::ptrdiff_t>(knots.size()) - 1;
  std::vector<Vec3> heights(segments.size() + 1, Vec3{});
  for (std::size_t i = 0; i < heights.size(); ++i)
  {
    heights[i].x = frame.toDegrees(breakPoint(fit.curve, i)).z;
    if (fit.layout == KnotLayout::Divided)
    {
      const auto [knot, from, to] = fit.knotSpan(std::min(i, segments.size() - 1));
      const Vec3* ends = &knots.points()[knot];
      const double u = i < segments.size() ? from : to;
      const bool follows = u == 0 && knot > 0 && norm(ends[0] - ends[-1]) > longSegment;
      heights[i].x = follows || norm(ends[1] - ends[0]) > longSegment
                         ? (1 - u) * frame.toDegrees(ends[0]).z + u * frame.toDegrees(ends[1]).z
                         : heights[i].x;
    }
    else if (isLong(segments[i > 0 ? i - 1 : 0]) ||
             isLong(segments[std::min(i, segments.size() - 1)]))
    {
      const auto given = [&](std::ptrdiff_t step)
      {
        const std::ptrdiff_t knot = static_cast<std::ptrdiff_t>(i) - fit.segmentShift() + step;
        return frame.toDegrees(knots.points()[std::clamp<std::ptrdiff_t>(knot, 0, lastKnot)]).z;
      };
      const auto [low, high] = std::minmax({given(-1), given(0), given(1)});
      heights[i].x = std::clamp(heights[i].x, low, high);
    }
  }
  heights.back() = fit.curve.closed() ? heights.front() : heights.back();
  return heights;
}

/// Fits a spline to the heights at the breaks, separately between corners, and returns one cubic
/// per segment, whose x is the height. It uses the path's curve type, unless that only
/// approximates.
std::vector<Segment> fitHeights(const Fit& fit, const Knots& knots, const FitOptions& given,
                                const LocalFrame& frame)
{
  const std::vector<Vec3> heights = heightsAtBreaks(fit, knots, frame);
  const bool approximates = given.type == CurveType::BSpline ||
                            given.type == CurveType::Smoothing ||
                            given.type == CurveType::LeastSquares;
  FitOptions options = given;
  options.type = approximates ? CurveType::Interpolating : given.type;
  options.parameterization = Parameterization::Array;
  options.closure = fit.curve.closed() && fit.corners.empty() ? Closure::Automatic : Closure::Open;
  options.cornerAngle = 180;
  options.gaps = Gaps::Curve;
  options.start = options.end = {};

  std::vector<std::size_t> ends = fit.corners;
  ends.push_back(fit.curve.segmentCount());
  std::vector<Segment> cubics;
  for (const std::size_t last : ends)
  {
    const std::size_t first = cubics.size();
    if (last > first)
    {
      const std::size_t count = last - first + 1;
      const Curve run = spline::fit(
          {{&heights[first], count}, {fit.curve.breaks().data() + first, count}}, options);
      cubics.insert(cubics.end(), run.segments().begin(), run.segments().end());
    }
  }
  return cubics;
}

/// Where the user prescribed tangents or a clamped end, sets the slope of `heights` to the fitted
/// curve's rate of climb, so that draping preserves the prescribed direction.
void keepGivenClimbs(const Curve& curve, const Knots& knots, const FitOptions& options,
                     const LocalFrame& frame, std::vector<Segment>& heights)
{
  const bool hasTangents = !knots.path().tangents.empty();
  for (std::size_t i = 0; i < heights.size(); ++i)
  {
    const auto climb = [&](double u, bool atEnd, const End& end)
    {
      const Segment& segment = curve.segments()[i];
      const bool isGiven =
          hasTangents || (atEnd && !curve.closed() && end.condition == EndCondition::Clamped);
      return isGiven
                 ? Vec3{dot(segment.first(u), frame.vectorAt(segment.value(u), {0, 0, 1})), 0, 0}
                 : heights[i].first(u);
    };
    heights[i] =
        Segment::hermite(heights[i].a, heights[i].offset(1), climb(0, i == 0, options.start),
                         climb(1, i + 1 == heights.size(), options.end));
  }
}

} // namespace

bool needsDraping(const Fit& fit, const Knots& knots)
{
  const Span<const Vec3> points = knots.points();
  const auto areFar = [](const Vec3& a, const Vec3& b) { return norm(b - a) > longSegment; };
  return fit.layout == KnotLayout::Divided
             ? std::adjacent_find(points.begin(), points.end(), areFar) != points.end()
             : std::any_of(fit.curve.segments().begin(), fit.curve.segments().end(), isLong);
}

Fit drape(Fit& fit, const Knots& knots, const FitOptions& options, const LocalFrame& frame)
{
  Fit shape;
  // The fit's segment i is divided into the pieces from firstPieces[i] to firstPieces[i + 1].
  std::vector<std::size_t> firstPieces{0};
  Curve& fitted = fit.curve;
  std::vector<Segment> heights = fitHeights(fit, knots, options, frame);
  keepGivenClimbs(fitted, knots, options, frame, heights);
  for (const Segment& segment : fitted.segments())
  {
    firstPieces.push_back(firstPieces.back() + countPieces(segment));
  }
  for (const std::size_t corner : fit.corners)
  {
    shape.corners.push_back(firstPieces[corner]);
  }
  Curve& curve = shape.curve;
  curve.reset(firstPieces.back(), fitted.closed());
  for (std::size_t i = 0; i < fitted.segmentCount(); ++i)
  {
    Segment& segment = fitted.editSegments()[i];
    const auto motionAt = [&](double u)
    {
      return frame.atHeight({segment.value(u), segment.first(u)}, heights[i].value(u).x,
                            heights[i].first(u).x);
    };
    const auto pieces = static_cast<double>(firstPieces[i + 1] - firstPieces[i]);
    LocalFrame::Motion start = motionAt(0);
    const Vec3 first = start.point;
    for (std::size_t piece = firstPieces[i]; piece < firstPieces[i + 1]; ++piece)
    {
      const auto step = static_cast<double>(piece - firstPieces[i]);
      const LocalFrame::Motion end = motionAt((step + 1) / pieces);
      curve.editBreaks()[piece] = fitted.parameter({i, step / pieces});
      curve.editSegments()[piece] =
          Segment::hermite(start.point, end.point - start.point, (1 / pieces) * start.velocity,
                           (1 / pieces) * end.velocity);
      start = end;
    }
    segment.b = segment.b + ((start.point - first) - segment.offset(1));
    segment.a = first;
    curve.setEndPoint(fitted.closed() ? curve.segments()[0].a : start.point);
  }
  curve.editBreaks()[curve.segmentCount()] = fitted.breaks().back();
  fitted.setEndPoint(curve.endPoint());
  return shape;
}

} // namespace spline::engine
