#include "NoisyCurvature.h"

#include "PathMeasures.h"

namespace spline::engine
{
namespace
{

/// With fewer points, each bend is easy to see and is probably intended.
constexpr std::size_t minPoints = 20;
/// The bends are also taken as intended if the mean turn is this many degrees or more.
constexpr double maxMeanTurnDegrees = 30;
/// This many samples estimate the fraction of erratic points to within a few percent.
constexpr std::size_t maxSamples = 200;
/// A point is erratic if the curvature vector changes by more than this fraction of its length from
/// there to the next point. On a well sampled smooth curve, that happens only near an inflection.
constexpr double erraticChangeFraction = 0.8;
/// A change in curvature below this, divided by the path's extent, is ignored. It comes from the
/// rounding of the coordinates along a straight piece.
constexpr double negligibleCurvature = 0.1;
/// More than this fraction of the points must be erratic, so that corners and inflections alone
/// do not cause a warning.
constexpr double minErraticFraction = 0.7;

/// A smoothed path is rough if it turns this many times as much in all as the polyline through
/// every few of its points. That also holds for exact points that are sparse for their bends, so
/// the path must be long, some of its points must be erratic, and its turns must not be large.
constexpr double minTurningRatio = 3;
constexpr std::size_t coarseStride = 8;
constexpr std::size_t minRoughPoints = 40;
constexpr double minRoughFraction = 0.25;
constexpr double maxRoughTurnDegrees = 45;

/// Returns the discrete curvature vector: the change of the unit tangent per unit of length.
Vec3 curvatureAt(Span<const Vec3> points, std::size_t i)
{
  const Vec3 before = points[i] - points[i - 1];
  const Vec3 after = points[i + 1] - points[i];
  return before == Vec3{} || after == Vec3{}
             ? Vec3{}
             : (unit(after) - unit(before)) / (0.5 * (norm(before) + norm(after)));
}

/// The fraction of erratic points, and the mean turn in degrees.
struct Bending
{
  double erratic;
  double turn;
};

Bending bendingOf(Span<const Vec3> points)
{
  const double extent = roughExtentOf(points);
  double samples = 0;
  double erratic = 0;
  double turnSum = 0;
  forEachSample(points.size() - 3, maxSamples,
                [&](std::size_t i)
                {
                  const Vec3 curvature = curvatureAt(points, i + 1);
                  const Vec3 next = curvatureAt(points, i + 2);
                  const double allowedChange =
                      std::max({erraticChangeFraction * norm(curvature),
                                erraticChangeFraction * norm(next), negligibleCurvature / extent});
                  erratic += norm(next - curvature) > allowedChange ? 1 : 0;
                  turnSum +=
                      degreesBetween(points[i + 1] - points[i], points[i + 2] - points[i + 1]);
                  samples += 1;
                });
  return {erratic / samples, turnSum / samples};
}

/// Returns the mean turn in degrees of the polyline through every `stride`-th point.
double meanTurnOf(Span<const Vec3> points, std::size_t stride)
{
  double samples = 0;
  double sum = 0;
  forEachSample(points.size() - 2 * stride, maxSamples / stride,
                [&](std::size_t i)
                {
                  sum += degreesBetween(points[i + stride] - points[i],
                                        points[i + 2 * stride] - points[i + stride]);
                  samples += 1;
                });
  return sum / samples;
}

} // namespace

bool hasNoisyCurvature(Span<const Vec3> points)
{
  if (points.size() < minPoints)
  {
    return false;
  }
  const Bending bending = bendingOf(points);
  return bending.erratic > minErraticFraction && bending.turn < maxMeanTurnDegrees;
}

bool isRough(Span<const Vec3> points)
{
  if (points.size() < minRoughPoints)
  {
    return false;
  }
  const Bending bending = bendingOf(points);
  return bending.erratic > minRoughFraction && bending.turn < maxRoughTurnDegrees &&
         coarseStride * bending.turn > minTurningRatio * meanTurnOf(points, coarseStride);
}

} // namespace spline::engine
