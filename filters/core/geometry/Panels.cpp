#include <spline/Panels.h>

#include "../support/SampleVectors.h"
#include "Speed.h"

#include <limits>

namespace spline
{
namespace
{

using Fan = Panels::Fan;
static_assert(Fan::size == vectorWidth, "the panels of a fan must fill one SIMD vector");

void initializeRoot(const Segment& segment, Fan& fan)
{
  fan.scale = std::max(segment.size(), std::numeric_limits<double>::min());
  const double inverseScale = 1 / fan.scale;
  const Vec3 b = inverseScale * segment.b;
  const Vec3 c = (2 * inverseScale) * segment.c;
  const Vec3 d = inverseScale * (3 * segment.d);
  fan.squaredSpeed = {dot(b, b), 2 * dot(b, c), dot(c, c) + 2 * dot(b, d), 2 * dot(c, d),
                      dot(d, d)};
  fan.from = 0;
  fan.width = 1.0 / Fan::size;
  fan.speeds[0] = std::sqrt(fan.squaredSpeed.q0);
}

/// Integrates every panel of the fans. Stores the length of panel i alone in lengths[i + 1], and a
/// positive roughness if the panel must be subdivided.
///
/// The error of the quadrature depends on the distance to the nearest complex zero of the squared
/// speed. A panel is accepted if the Taylor series about its middle proves that no zero lies within
/// 7/8 of the panel's width. Unlike the usual comparison of two quadrature rules, this test cannot
/// pass by coincidence.
void measure(Fan* fans, std::size_t count)
{
  for (Fan* fan = fans; fan != fans + count; ++fan)
  {
    const SquaredSpeed s = fan->squaredSpeed;
    const double from = fan->from;
    const double width = fan->width;
    const double radius = 0.875 * width;
    SPLINE_INDEPENDENT
    for (std::size_t i = 0; i < Fan::size; ++i)
    {
      const double start = from + laneNumbers[i] * width;
      const double u = start + 0.5 * width;
      const double second = s.q2 + u * (3 * s.q3 + u * (6 * s.q4));
      const double third = s.q3 + u * (4 * s.q4);
      const double change =
          radius * (std::abs(squareSlopeAt(s, u)) +
                    radius * (std::abs(second) + radius * (std::abs(third) + radius * s.q4)));
      const double length = integrateSpeed(s, start, width);
      fan->lengths[i + 1] = length;
      fan->speeds[i + 1] = speedAt(s, start + width);
      // Subdivision stops once a panel is too short to matter. Around a cusp it would otherwise
      // never end.
      fan->roughness[i] = std::min(change - squareAt(s, u), length - 1e-12);
    }
  }
  for (Fan* fan = fans; fan != fans + count; ++fan)
  {
    std::int64_t rough = 0;
    for (const double roughness : fan->roughness)
    {
      rough += roughness > 0 ? 1 : 0;
    }
    fan->hasFiner = rough > 0;
    std::fill_n(fan->finer, Fan::size, 0);
  }
}

// NOLINTNEXTLINE(misc-no-recursion): the tree is at most 14 levels deep
void appendEnds(const Panels& panels, const Fan& fan, Buffer<double>& bounds)
{
  for (int i = 0; i < Fan::size; ++i)
  {
    if (fan.finer[i] != 0)
    {
      appendEnds(panels, panels.fan(fan.finer[i]), bounds);
    }
    else
    {
      bounds.push_back(fan.from + (i + 1) * fan.width);
    }
  }
}

} // namespace

void Panels::build(const Curve& curve, std::size_t first, std::size_t last)
{
  first_ = first;
  last_ = last;
  owner_ = 0;
  fans_.resize(last - first);
  for (std::size_t i = first; i < last; ++i)
  {
    initializeRoot(curve.segments()[i], fans_[i - first]);
  }

  // The tree is built breadth first, so that the processor can overlap the square roots of many
  // fans.
  for (std::size_t done = 0; done < fans_.size();)
  {
    const std::size_t level = fans_.size();
    vectorized<measure>(fans_.data() + done, level - done);
    for (; done < level; ++done)
    {
      for (int i = 0; fans_[done].hasFiner && i < Fan::size; ++i)
      {
        if (fans_[done].roughness[i] > 0)
        {
          Fan& fine = fans_.emplace_back();
          Fan& coarse = fans_[done];
          coarse.finer[i] = static_cast<std::uint32_t>(fans_.size() - 1);
          fine.squaredSpeed = coarse.squaredSpeed;
          fine.from = coarse.from + i * coarse.width;
          fine.width = coarse.width / Fan::size;
          fine.speeds[0] = coarse.speeds[i];
        }
      }
    }
  }
  // Children come after their parents, so a backward pass can give each subdivided panel the total
  // length of its child, and then make the lengths cumulative.
  for (auto fan = fans_.rbegin(); fan != fans_.rend(); ++fan)
  {
    for (int i = 0; fan->hasFiner && i < Fan::size; ++i)
    {
      fan->lengths[i + 1] =
          *(fan->finer[i] != 0 ? &fans_[fan->finer[i]].lengths[Fan::size] : &fan->lengths[i + 1]);
    }
    double total = fan->lengths[0] = 0;
    for (int i = 1; i <= Fan::size; ++i)
    {
      fan->lengths[i] = total += fan->lengths[i];
    }
  }
}

double Panels::lengthTo(Location at) const
{
  if (at.u >= 1)
  {
    return length(at.segment);
  }
  double before = 0;
  for (const Fan* fan = &root(at.segment);;)
  {
    const int panel =
        static_cast<int>(std::clamp((at.u - fan->from) / fan->width, 0.0, Fan::size - 1.0));
    before += fan->lengths[panel];
    if (fan->finer[panel] == 0)
    {
      const double start = fan->from + panel * fan->width;
      return root(at.segment).scale *
             (before + integrateSpeed(fan->squaredSpeed, start, at.u - start));
    }
    fan = &fans_[fan->finer[panel]];
  }
}

void Panels::listBounds(std::size_t segment, Buffer<double>& bounds) const
{
  if (!root(segment).hasFiner) // This is the usual case, and a loop is much faster than the walk.
  {
    bounds.resize(Fan::size + 1);
    for (int i = 0; i <= Fan::size; ++i)
    {
      bounds[i] = static_cast<double>(i) / Fan::size;
    }
    return;
  }
  bounds.assign(1, 0.0);
  appendEnds(*this, root(segment), bounds);
}

} // namespace spline
