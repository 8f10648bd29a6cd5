#include "KnotInterpolation.h"

namespace spline::engine
{
namespace
{

/// Missing values are filled in if the values around them are at most this many times as far apart
/// as usual. The ratio is the one by which a step between points is a gap.
constexpr std::size_t maxDropoutRatio = 6;

/// A spline through the finite values of one component along a path.
struct ScalarFit
{
  ScalarFit(const PathState& path, Span<const Vec3> values, CurveType type,
            const Executor& executor)
  {
    FitOptions options;
    options.type = type;
    options.parameterization = Parameterization::Array;
    options.closure = path.knots.closed() ? Closure::Automatic : Closure::Open;
    // If the curve crosses gaps in straight lines, its point data crosses gaps linearly too.
    options.gaps = path.fit.gaps.empty() ? Gaps::Curve : Gaps::Straight;
    knots.prepare({values, path.knots.parameters()}, options);
    if (knots.size() > 1)
    {
      Fitter().fit(knots, options, fit, executor);
    }
  }

  Knots knots;
  Fit fit;
};

CurveType typeForArrays(CurveType type)
{
  return type == CurveType::Monotone || type == CurveType::Akima ? type : CurveType::Interpolating;
}

/// Returns the median number of steps from one value to the next, or 1 if too few values tell.
std::size_t usualStride(const std::vector<std::size_t>& present)
{
  std::vector<std::size_t> strides;
  for (std::size_t i = 1; i < present.size(); ++i)
  {
    strides.push_back(present[i] - present[i - 1]);
  }
  std::sort(strides.begin(), strides.end());
  return strides.size() < 3 ? 1 : strides[(strides.size() - 1) / 2];
}

} // namespace

void fitCubicCorrections(const PathState& path, Span<const Vec3> values, CurveType type,
                         CubicCorrection* corrections, std::size_t stride, const Executor& executor)
{
  const ScalarFit scalar(path, values, typeForArrays(type), executor);
  for (std::size_t i = 0; i < scalar.fit.curve.segmentCount(); ++i)
  {
    if (scalar.knots.member(i + 1) == scalar.knots.member(i) + 1)
    {
      const Segment& segment = scalar.fit.curve.segments()[i];
      corrections[stride * scalar.knots.member(i)] = {segment.c.x, segment.d.x};
    }
  }
}

void fillMissingValues(const PathState& path, const CurveSettings& settings, double* values,
                       std::size_t stride, const Executor& executor)
{
  Buffer<Vec3> points(path.knots.size());
  std::vector<std::size_t> present;
  for (std::size_t knot = 0; knot < points.size(); ++knot)
  {
    points[knot] = asPointToFit(values[stride * knot]);
    if (isFinite(points[knot]))
    {
      present.push_back(knot);
    }
  }
  if (present.size() < 2 || present.size() == points.size())
  {
    return;
  }
  const bool isCubic = settings.arrayInterpolation == ArrayInterpolation::Spline;
  const ScalarFit scalar(path, points,
                         isCubic ? typeForArrays(settings.fit.type) : CurveType::Linear, executor);
  const std::size_t longest = maxDropoutRatio * usualStride(present);
  for (std::size_t i = 1; i < present.size(); ++i)
  {
    for (std::size_t knot = present[i - 1] + 1;
         knot < present[i] && present[i] - present[i - 1] <= longest; ++knot)
    {
      if (double& value = values[stride * knot]; std::isnan(value))
      {
        value = scalar.fit.curve.value(path.knots.parameters()[knot]).x;
      }
    }
  }
}

} // namespace spline::engine
