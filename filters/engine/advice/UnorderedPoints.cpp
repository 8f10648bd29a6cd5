#include "UnorderedPoints.h"

#include "PathMeasures.h"

namespace spline::engine
{
namespace
{

/// With fewer points, a random order cannot be distinguished from a coarse zigzag.
constexpr std::size_t minPointsForOrder = 10;
/// This many samples are enough for the two means that are tested.
constexpr std::size_t maxOrderSamples = 200;

/// The mean step must exceed this fraction of the mean distance between points that are far apart
/// in the list. The ratio is 1 for a random order, and about sqrt(2.4 / n) for a random walk of n
/// points.
constexpr double minStepRatio = 0.5;
/// The limit is higher for a short path, because a short random walk has a ratio near 0.5 too.
constexpr double minStepRatioIfShort = 0.75;
/// A path with fewer points than this is short.
constexpr std::size_t shortPathPoints = 30;

/// The mean cosine between consecutive steps must be below this. It is about -0.4 for a random
/// order, and 0 for a random walk.
constexpr double maxMeanCosine = -0.15;

/// A track that mostly rests looks unordered too, but it reaches its most remote point in steps
/// that are under this fraction of the distance. In a random order, it leaps there.
constexpr double minRemoteStepFraction = 0.2;

bool leapsToItsRemotestPoint(Span<const Vec3> points)
{
  const Vec3& middle = points[points.size() / 2];
  const Vec3* remotest = std::max_element(points.begin(), points.end(),
                                          [&](const Vec3& a, const Vec3& b)
                                          { return norm(a - middle) < norm(b - middle); });
  const double step = std::max(remotest != points.begin() ? norm(*remotest - remotest[-1]) : 0,
                               remotest + 1 != points.end() ? norm(*remotest - remotest[1]) : 0);
  return step > minRemoteStepFraction * norm(*remotest - middle);
}

} // namespace

std::optional<bool> seemsUnordered(Span<const Vec3> points)
{
  const std::size_t count = points.size();
  if (count < minPointsForOrder)
  {
    return std::nullopt;
  }
  double stepSum = 0;
  double distantPairSum = 0;
  double cosineSum = 0;
  double samples = 0;
  forEachSample(count - 2, maxOrderSamples,
                [&](std::size_t i)
                {
                  const Vec3 step = points[i + 1] - points[i];
                  const Vec3 next = points[i + 2] - points[i + 1];
                  stepSum += norm(step);
                  distantPairSum += 0.5 * (norm(points[(i + count / 2) % count] - points[i]) +
                                           norm(points[(i + count / 3) % count] - points[i]));
                  cosineSum += step != Vec3{} && next != Vec3{} ? dot(unit(step), unit(next)) : 0;
                  samples += 1;
                });
  const double minRatio = count < shortPathPoints ? minStepRatioIfShort : minStepRatio;
  return stepSum > minRatio * distantPairSum && cosineSum < maxMeanCosine * samples &&
         leapsToItsRemotestPoint(points);
}

} // namespace spline::engine
