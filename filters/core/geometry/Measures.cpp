#include <spline/Measures.h>

#include <spline/Angles.h>
#include <spline/Geometry.h>

#include <limits>
#include <vector>

namespace spline
{
namespace
{

constexpr double epsilon = std::numeric_limits<double>::epsilon();

/// Returns the rounding error of a segment's coefficients, as a fraction of the segment's size.
double roundingOf(const Segment& segment)
{
  return epsilon * (64 + 4 * maxAbs(segment.a) / segment.size());
}

/// The total turning angle, in radians, and the greatest curvature of a part of a curve.
struct Turning
{
  double total = 0;
  double greatestCurvature = 0;

  void add(const Turning& other)
  {
    total += other.total;
    greatestCurvature = std::max(greatestCurvature, other.greatestCurvature);
  }
};

/// Measures the turning of one segment, which must not be a single point. The segment is divided by
/// its size first, so that no square overflows.
///
/// Where the segment is at rest to within rounding, its direction means nothing. Such a stretch is
/// left out, and the angle between the directions on its two sides counts in its place.
class SegmentTurning
{
public:
  explicit SegmentTurning(const Segment& segment)
      : size_(segment.size()), cubic_{{}, segment.b / size_, segment.c / size_, segment.d / size_},
        restingSpeed_(1e-9 + 100 * roundingOf(segment)),
        straight_(std::max({norm(cross(cubic_.b, cubic_.c)), norm(cross(cubic_.b, cubic_.d)),
                            norm(cross(cubic_.c, cubic_.d))}) <= 2 * roundingOf(segment))
  {
  }

  /// Returns the direction in which the segment moves at its start (u = 0) or its end (u = 1).
  Vec3 directionAt(double end) const
  {
    const Vec3 velocity = cubic_.first(nearestMoving(end));
    if (!straight_)
    {
      return velocity;
    }
    const Vec3 axis = std::max({cubic_.b, cubic_.c, cubic_.d},
                               [](const Vec3& a, const Vec3& b) { return norm(a) < norm(b); });
    return dot(velocity, axis) < 0 ? -axis : axis;
  }

  /// `bounds` holds the u of the segment's panel boundaries, which are close together where the
  /// tangent turns fast.
  Turning over(Span<const double> bounds) const
  {
    const double first = nearestMoving(0);
    const double last = nearestMoving(1);
    // The curvature of a bent cubic grows without bound as it comes to rest.
    Turning turning{0, !straight_ && (first > 0 || last < 1) ? HUGE_VAL : 0};
    double previous = first;
    for (std::size_t i = 0; i < bounds.size() && first < last; ++i)
    {
      if (const double u = std::clamp(bounds[i], first, last); u > previous && moves(u))
      {
        turning.add(turningBetween(previous, u));
        previous = u;
      }
      // If the curvature at a boundary is at least that at both neighbouring boundaries, a maximum
      // lies between those neighbours.
      const double before = bounds[i > 0 ? i - 1 : 0];
      const double after = bounds[std::min(i + 1, bounds.size() - 1)];
      const double curvature = curvatureAt(bounds[i]);
      if (curvature > 0 && curvature >= curvatureAt(before) && curvature >= curvatureAt(after))
      {
        turning.add({0, std::max(curvature, peakBetween(before, after)) / size_});
      }
    }
    return turning;
  }

private:
  bool moves(double u) const { return norm(cubic_.first(u)) > restingSpeed_; }

  /// Returns the u of an end or, if the segment is at rest there, a u just inside where it moves.
  double nearestMoving(double end) const
  {
    double inset = 0;
    while (inset < 0.25 && !moves(std::abs(end - inset)))
    {
      inset = std::max(2 * inset, 1e-9);
    }
    return std::abs(end - inset);
  }

  /// Returns the turning between two neighbouring places where the segment moves.
  Turning turningBetween(double from, double to) const
  {
    // At a cusp the curve stops and reverses, and the integral of the turning rate misses that.
    const bool reverses = dot(cubic_.first(from), cubic_.first(to)) < 0;
    const double least = straight_ ? (reverses ? 180 * degree : 0)
                                   : angleBetween(cubic_.first(from), cubic_.first(to));
    return {std::max(least, turnBetween(from, to)), reverses ? HUGE_VAL : 0};
  }

  /// Returns the angle through which the tangent turns per unit of u.
  double turningRateAt(double u) const
  {
    const Vec3 velocity = cubic_.first(u);
    const double square = dot(velocity, velocity);
    return !straight_ && square > restingSpeed_ * restingSpeed_
               ? norm(cross(velocity, cubic_.second(u))) / square
               : 0;
  }

  double curvatureAt(double u) const
  {
    const double rate = turningRateAt(u);
    return rate > 0 ? rate / norm(cubic_.first(u)) : 0;
  }

  double turnBetween(double from, double to) const
  {
    return integrate(from, to,
                     {turningRateAt(from), turningRateAt(0.5 * (from + to)), turningRateAt(to)}, 0);
  }

  /// Integrates the turning rate by adaptive Simpson's rule. A fixed rule would be inaccurate,
  /// because the rate has a kink at each inflection of a planar curve.
  // NOLINTNEXTLINE(misc-no-recursion): the depth is limited
  double integrate(double from, double to, const std::array<double, 3>& rates, int depth) const
  {
    const double middle = 0.5 * (from + to);
    const double left = turningRateAt(0.5 * (from + middle));
    const double right = turningRateAt(0.5 * (middle + to));
    const double coarse = (to - from) / 6 * (rates[0] + 4 * rates[1] + rates[2]);
    const double fine =
        (to - from) / 12 * (rates[0] + 4 * (left + right) + 2 * rates[1] + rates[2]);
    if (std::abs(fine - coarse) <= 1e-7 * fine + 1e-11 || depth == 20)
    {
      return fine + (fine - coarse) / 15;
    }
    return integrate(from, middle, {rates[0], left, rates[1]}, depth + 1) +
           integrate(middle, to, {rates[1], right, rates[2]}, depth + 1);
  }

  /// Returns the maximum curvature between two values of u, by golden-section search.
  double peakBetween(double low, double high) const
  {
    constexpr double golden = 0.6180339887498949;
    double left = high - golden * (high - low);
    double right = low + golden * (high - low);
    double atLeft = curvatureAt(left);
    double atRight = curvatureAt(right);
    for (int iteration = 0; iteration < 24; ++iteration)
    {
      if (atLeft > atRight)
      {
        high = std::exchange(right, left);
        left = high - golden * (high - low);
        atRight = std::exchange(atLeft, curvatureAt(left));
      }
      else
      {
        low = std::exchange(left, right);
        right = low + golden * (high - low);
        atLeft = std::exchange(atRight, curvatureAt(right));
      }
    }
    return std::max(atLeft, atRight);
  }

  double size_;
  Segment cubic_;
  double restingSpeed_;
  bool straight_;
};

/// Returns the turning at corners: the breaks where the tangent jumps.
Turning cornersOf(const Curve& curve)
{
  const Span<const Segment> segments = curve.segments();
  const Segment* before = nullptr;
  for (std::size_t i = segments.size(); curve.closed() && before == nullptr && i-- > 0;)
  {
    before = segments[i].size() > 0 ? &segments[i] : nullptr;
  }
  Turning turning;
  for (const Segment& after : segments)
  {
    if (after.size() > 0 && before != nullptr)
    {
      const double angle = angleBetween(SegmentTurning(*before).directionAt(1),
                                        SegmentTurning(after).directionAt(0));
      if (angle > 1e-6 + 16 * (roundingOf(*before) + roundingOf(after)))
      {
        turning.add({angle, HUGE_VAL});
      }
    }
    before = after.size() > 0 ? &after : before;
  }
  return turning;
}

/// Returns the length of the vector area, which is half the integral of r x dr. The integral over
/// each cubic is in closed form.
double areaOf(const Curve& curve)
{
  Vec3 sum{};
  for (const Segment& s : curve.segments())
  {
    sum += cross(s.a - curve.endPoint(), s.offset(1)) + cross(s.b, s.c) / 3 + cross(s.b, s.d) / 2 +
           cross(s.c, s.d) / 5;
  }
  return 0.5 * norm(sum);
}

/// Returns the offset from the curve's start to the Bezier control point for which size(offset) is
/// greatest.
template <class Size>
Vec3 farthest(const Curve& curve, const Size& size)
{
  Vec3 best{};
  double greatest = 0;
  for (const Segment& segment : curve.segments())
  {
    for (const Vec3& point : segment.bezierPoints())
    {
      const Vec3 offset = point - curve.segments()[0].a;
      if (const double candidate = size(offset); candidate > greatest)
      {
        best = offset;
        greatest = candidate;
      }
    }
  }
  return best;
}

} // namespace

Measures measuresOf(const Curve& curve, const ArcLength& length, const Executor& executor)
{
  std::vector<Turning> blocks(curve.segmentCount() / segmentsPerBlock + 1);
  forEachBlock(executor, curve.segmentCount(), segmentsPerBlock,
               [&](std::size_t first, std::size_t last)
               {
                 Panels scratch;
                 Buffer<double> bounds;
                 for (std::size_t i = first; i < last; ++i)
                 {
                   if (curve.segments()[i].size() > 0)
                   {
                     length.panelsOf(i, scratch).listBounds(i, bounds);
                     blocks[first / segmentsPerBlock].add(
                         SegmentTurning(curve.segments()[i]).over(bounds));
                   }
                 }
               });
  Turning turning = cornersOf(curve);
  for (const Turning& block : blocks)
  {
    turning.add(block);
  }
  return {length.total() / norm(curve.endPoint() - curve.segments()[0].a),
          turning.greatestCurvature, turning.total, curve.closed() ? areaOf(curve) : std::nan("")};
}

std::optional<Vec3> planeNormalOf(const Curve& curve, double precision)
{
  const Vec3 longest = farthest(curve, [](const Vec3& offset) { return norm(offset); });
  const double rounding =
      16 * std::max(precision, epsilon) * (maxAbs(curve.endPoint()) + norm(longest));
  if (norm(longest) == 0)
  {
    return Vec3{};
  }
  const Vec3 along = unit(longest);
  const Vec3 across =
      cross(along, farthest(curve, [&](const Vec3& offset) { return norm(cross(along, offset)); }));
  if (norm(across) <= 64 * epsilon * (maxAbs(curve.endPoint()) + norm(longest)))
  {
    return Vec3{};
  }
  const Vec3 normal = unit(across);
  const auto height = [&](const Vec3& offset) { return std::abs(dot(offset, normal)); };
  if (height(farthest(curve, height)) > 1e-3 * norm(across) + rounding)
  {
    return std::nullopt;
  }
  return std::max({normal.x, normal.y, normal.z}) == maxAbs(normal) ? normal : -normal;
}

double signedCurvatureAt(const Segment& segment, double u, const Vec3& normal)
{
  const double side = dot(cross(tangentAt(segment, u), segment.second(u)), normal);
  return side == 0 ? 0 : std::copysign(bendingAt(segment, u).curvature, side);
}

} // namespace spline
