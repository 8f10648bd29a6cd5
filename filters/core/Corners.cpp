#include "Corners.h"

namespace spline
{

void findCorners(const Knots& knots, double degrees, std::vector<std::size_t>& corners)
{
  corners.clear();
  if (degrees >= 180)
  {
    return;
  }
  // The margin keeps a turn of exactly the given angle from being a corner by rounding.
  const double threshold = degrees * (std::acos(-1.0) / 180) + 1e-12;
  const Span<const Vec3> points = knots.points();
  const std::size_t segments = points.size() - 1;

  // Repeated points have no direction between them, so a turn is measured across them.
  Vec3 arriving{};
  for (std::size_t i = segments; knots.closed() && i > 0 && arriving == Vec3{}; --i)
  {
    arriving = points[i] - points[i - 1];
  }
  for (std::size_t i = 0; i < segments; ++i)
  {
    const Vec3 leaving = points[i + 1] - points[i];
    if (leaving == Vec3{})
    {
      continue;
    }
    if (arriving != Vec3{})
    {
      const Vec3 from = unit(arriving);
      const Vec3 to = unit(leaving);
      if (std::atan2(norm(cross(from, to)), dot(from, to)) > threshold)
      {
        corners.push_back(i);
      }
    }
    arriving = leaving;
  }
}

} // namespace spline
