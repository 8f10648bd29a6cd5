#pragma once

#include <spline/Angles.h>
#include <spline/Curve.h>
#include <spline/Knots.h>

#include <algorithm>

// Cheap measurements of a path that several of the shape checks need.
namespace spline::engine
{

/// Returns the angle between two vectors in degrees, or 0 if either is zero.
inline double degreesBetween(const Vec3& a, const Vec3& b)
{
  return a == Vec3{} || b == Vec3{} ? 0 : angleBetween(unit(a), unit(b)) * (1 / degree);
}

/// Calls visit(i) for at most `maxSamples` evenly spaced indices below `size`, so that a check
/// takes a bounded time however long the path is.
template <class Visit>
void forEachSample(std::size_t size, std::size_t maxSamples, const Visit& visit)
{
  for (std::size_t i = 0; i < size; i += size / maxSamples + 1)
  {
    visit(i);
  }
}

/// Estimates the diagonal of the points' bounding box from a sample. There must be a point.
inline double roughExtentOf(Span<const Vec3> points)
{
  // The extent only sets the scale for thresholds, so a few hundred points are enough.
  constexpr std::size_t maxSamples = 256;
  Vec3 low = points.back();
  Vec3 high = low;
  forEachSample(points.size(), maxSamples,
                [&](std::size_t i)
                {
                  low = lesser(low, points[i]);
                  high = greater(high, points[i]);
                });
  return norm(high - low);
}

/// The chords of a path: chord i is the vector from knot i to knot i + 1. There must be two knots.
class Chords
{
public:
  explicit Chords(const Knots& knots)
      : points_(knots.points()), count_(static_cast<std::ptrdiff_t>(knots.size()) - 1),
        closed_(knots.closed())
  {
  }

  std::ptrdiff_t count() const { return count_; }

  /// An index out of range wraps around on a closed path, and is clamped on an open path.
  Vec3 operator[](std::ptrdiff_t i) const
  {
    if (i < 0 || i >= count_)
    {
      i = closed_ ? (i % count_ + count_) % count_ : std::clamp<std::ptrdiff_t>(i, 0, count_ - 1);
    }
    return points_[i + 1] - points_[i];
  }

  /// Returns the angle in degrees by which the path changes its direction at a knot.
  double turnAt(std::ptrdiff_t knot) const
  {
    return degreesBetween((*this)[knot - 1], (*this)[knot]);
  }

private:
  Span<const Vec3> points_;
  std::ptrdiff_t count_;
  bool closed_;
};

/// Returns the distance of a point from a chord. Both vectors start at the chord's first end.
inline double distanceFromChord(const Vec3& offset, const Vec3& chord)
{
  const double length = norm(chord);
  const double along = length > 0 ? std::clamp(dot(offset, chord / length) / length, 0.0, 1.0) : 0;
  return norm(offset - along * chord);
}

/// Returns about how far a segment strays from its chord. A cubic does so most near these points.
inline double bulgeOf(const Segment& segment)
{
  const Vec3 along = unit(segment.offset(1));
  return std::max(norm(cross(segment.offset(1.0 / 3), along)),
                  norm(cross(segment.offset(2.0 / 3), along)));
}

/// A turn of more than this many degrees is sharp. A smaller one may be a coarsely sampled bend.
constexpr double sharpTurnDegrees = 60;

} // namespace spline::engine
