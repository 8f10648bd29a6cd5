#include "Kinks.h"

namespace spline::automatic
{
namespace
{

using Index = std::ptrdiff_t;

/// A kink bends this many times as much as any of the few knots on either side.
constexpr double standsOut = 10;
constexpr Index neighbours = 5;
/// As distances between directions: turns of 20 and of 55 degrees.
constexpr double slightTurn = 0.35;
constexpr double sharpTurn = 0.92;

} // namespace

void addKinks(Series& series)
{
  const auto count = static_cast<Index>(series.size()) - 1;
  const auto wrap = [&](Index i)
  {
    return i >= 0 && i < count ? i
           : series.closed     ? (i % count + count) % count
                               : std::clamp<Index>(i, 0, count - 1);
  };
  List<Vec3> headings(count);
  for (Index i = 0; i < count; ++i)
  {
    headings[i] = series.geometric ? directionOf(series.chords[i + 1])
                                   : series.chords[i + 1] / series.steps[i + 1];
  }
  // From the step before one knot to the step after another, squared.
  const auto bendOver = [&](Index first, Index last)
  {
    const Vec3 change = headings[wrap(last)] - headings[wrap(first - 1)];
    return dot(change, change);
  };
  const auto isKink = [&](Index first, Index last)
  {
    const double bend = bendOver(first, last);
    const double least = series.geometric
                             ? slightTurn * slightTurn
                             : 0.01 * dot(headings[wrap(first - 1)], headings[wrap(first - 1)]);
    if (!(bend > least))
    {
      return false;
    }
    for (Index distance = 1; distance <= neighbours; ++distance)
    {
      const double beside = std::max(bendOver(first - distance, first - distance),
                                     bendOver(last + distance, last + distance));
      if (standsOut * standsOut * beside > bend)
      {
        return false;
      }
      // A drawn polygon may have few points to a side.
      if (series.geometric && first == last && beside < 1e-12 && bend > sharpTurn * sharpTurn)
      {
        return true;
      }
    }
    return count > 2 * neighbours;
  };
  const Index margin = series.closed ? 0 : 2;
  for (Index knot = margin; knot <= count - std::max<Index>(margin, 1); ++knot)
  {
    // The corner may lie between two points.
    const Index last = isKink(knot, knot) ? knot : knot + 1;
    if (last == knot || (last <= count - margin && isKink(knot, last) && !isKink(last, last)))
    {
      for (Index kink = knot; kink <= last; ++kink)
      {
        if (series.counts(wrap(kink)))
        {
          series.corners.push_back(wrap(kink));
        }
      }
    }
  }
  std::sort(series.corners.begin(), series.corners.end());
  series.corners.erase(std::unique(series.corners.begin(), series.corners.end()),
                       series.corners.end());
}

} // namespace spline::automatic
