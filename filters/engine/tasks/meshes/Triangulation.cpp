// Triangulates by ear clipping, after joining each hole to the outline by a bridge.
#include "Triangulation.h"

namespace spline::engine
{
namespace
{

using Ring = std::vector<Id>;

/// Returns a positive number if the way from a through b to c turns left.
double turnAt(const Vec3& a, const Vec3& b, const Vec3& c)
{
  return cross(b - a, c - b).z;
}

/// Returns 1 if the way from a through b to c turns left, -1 if it turns right, and 0 if it is
/// straight to within rounding.
int sideOfTurn(const Vec3& a, const Vec3& b, const Vec3& c)
{
  const double turn = turnAt(a, b, c);
  const double rounding = 1e-9 * sumAbs(b - a) * sumAbs(c - b);
  return (turn > rounding ? 1 : 0) - (turn < -rounding ? 1 : 0);
}

bool crossesRing(const std::vector<Vec3>& points, const Ring& ring, const Vec3& from,
                 const Vec3& to)
{
  for (std::size_t i = 0; i < ring.size(); ++i)
  {
    const Vec3& a = points[ring[i]];
    const Vec3& b = points[ring[(i + 1) % ring.size()]];
    if (turnAt(from, to, a) * turnAt(from, to, b) < 0 && turnAt(a, b, from) * turnAt(a, b, to) < 0)
    {
      return true;
    }
  }
  return false;
}

/// Joins the last ring, a hole that starts at its rightmost point, to the nearest point of the
/// outline that it can see to its right. No other hole may reach farther right.
void bridgeLastHole(const std::vector<Vec3>& points, std::vector<Ring>& rings)
{
  Ring& outline = rings.front();
  const Ring& hole = rings.back();
  const Vec3& start = points[hole[0]];
  const std::size_t count = outline.size();
  std::size_t best = 0;
  double shortest = HUGE_VAL;
  for (std::size_t i = 0; i < count; ++i)
  {
    const Vec3& before = points[outline[(i + count - 1) % count]];
    const Vec3& end = points[outline[i]];
    const Vec3& after = points[outline[(i + 1) % count]];
    // The end of an earlier bridge is in the outline twice, and only one of them faces the hole.
    const int sides =
        (turnAt(before, end, start) > 0 ? 1 : 0) + (turnAt(end, after, start) > 0 ? 1 : 0);
    if (end.x >= start.x && norm(end - start) < shortest &&
        sides > (turnAt(before, end, after) > 0 ? 1 : 0) &&
        !crossesRing(points, outline, start, end))
    {
      best = i;
      shortest = norm(end - start);
    }
  }
  Ring detour = hole;
  detour.insert(detour.end(), {hole[0], outline[best]});
  outline.insert(outline.begin() + static_cast<std::ptrdiff_t>(best) + 1, detour.begin(),
                 detour.end());
  rings.pop_back();
}

std::vector<Id> clipEars(const std::vector<Vec3>& points, const Ring& ring)
{
  std::size_t count = ring.size();
  std::vector<std::size_t> previous(count);
  std::vector<std::size_t> next(count);
  const auto at = [&](std::size_t i) -> const Vec3& { return points[ring[i]]; };
  const auto isConvex = [&](std::size_t i)
  { return sideOfTurn(at(previous[i]), at(i), at(next[i])) > 0; };
  std::vector<std::size_t> reflex;
  for (std::size_t i = 0; i < count; ++i)
  {
    previous[i] = (i + count - 1) % count;
    next[i] = (i + 1) % count;
    if (!isConvex(i))
    {
      reflex.push_back(i);
    }
  }
  std::vector<Id> triangles;
  for (std::size_t i = 0, tries = 0; count > 2; i = next[i])
  {
    const Vec3& a = at(previous[i]);
    const Vec3& b = at(i);
    const Vec3& c = at(next[i]);
    // Only a reflex corner that is still in the ring can spoil an ear.
    const auto isInEar = [&](std::size_t k)
    {
      const Vec3& p = at(k);
      return sideOfTurn(c, a, p) >= 0 && sideOfTurn(a, b, p) >= 0 && sideOfTurn(b, c, p) >= 0 &&
             next[previous[k]] == k && p != a && p != b && p != c;
    };
    // A ring that touches or crosses itself may have no ear. The signed areas still add up.
    if ((isConvex(i) && std::none_of(reflex.begin(), reflex.end(), isInEar)) || ++tries > count)
    {
      triangles.insert(triangles.end(), {ring[previous[i]], ring[i], ring[next[i]]});
      next[previous[i]] = next[i];
      previous[next[i]] = previous[i];
      --count;
      tries = 0;
      // Skipping a corner keeps the triangles from all meeting in one point.
      i = next[i];
    }
  }
  return triangles;
}

} // namespace

double signedArea(Span<const Id> corners, const std::vector<Vec3>& points)
{
  return polygonNormal(corners.size(), [&](std::size_t i) { return points[corners[i]]; }).z / 2;
}

std::vector<Id> triangulate(const std::vector<Vec3>& points, std::vector<Ring> rings)
{
  const auto isLeftOf = [&](Id a, Id b) { return points[a].x < points[b].x; };
  for (Ring& ring : rings)
  {
    if ((signedArea(ring, points) > 0) != (&ring == &rings.front()))
    {
      std::reverse(ring.begin(), ring.end());
    }
    std::rotate(ring.begin(), std::max_element(ring.begin(), ring.end(), isLeftOf), ring.end());
  }
  std::sort(rings.begin() + 1, rings.end(),
            [&](const Ring& a, const Ring& b) { return isLeftOf(a[0], b[0]); });
  while (rings.size() > 1)
  {
    bridgeLastHole(points, rings);
  }
  return clipEars(points, rings.front());
}

} // namespace spline::engine
