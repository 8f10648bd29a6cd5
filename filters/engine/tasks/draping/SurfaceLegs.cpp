#include "SurfaceLegs.h"

#include <numeric>

namespace spline::engine
{

std::vector<SurfaceLeg> shortestLegs(const Surface& surface,
                                     const std::vector<SurfacePoint>& points,
                                     const Execution& execution)
{
  std::vector<SurfaceLeg> legs(points.size() - 1);
  forEachLeg(surface, legs.size(), execution,
             [&](std::size_t i, GeodesicFinder& finder)
             {
               legs[i].stations = {points[i], points[i + 1]};
               connect(legs[i], finder);
             });
  return legs;
}

bool isNegligible(const Surface& surface, const SurfaceLeg& leg)
{
  return leg.strides[0].length < 1e-8 * std::max(surface.longestSide(leg.stations[0].triangle),
                                                 surface.longestSide(leg.stations[1].triangle));
}

double totalLength(const SurfaceLeg& leg)
{
  return std::accumulate(leg.strides.begin(), leg.strides.end(), 0.0,
                         [](double sum, const Stride& stride) { return sum + stride.length; });
}

void connect(SurfaceLeg& leg, GeodesicFinder& finder)
{
  for (std::size_t i = 1; i < leg.stations.size(); ++i)
  {
    if (const std::optional<Stride> stride = finder.find(leg.stations[i - 1], leg.stations[i]))
    {
      leg.strides.push_back(*stride);
      finder.addChords(leg.chords);
    }
  }
}

std::vector<SurfacePoint> divide(const Surface& surface, const SurfaceLeg& leg, std::size_t count)
{
  const double spacing = leg.strides[0].length / static_cast<double>(count);
  std::vector<SurfacePoint> stations{leg.stations.front()};
  double ahead = spacing;
  for (const auto& [triangle, from, to] : leg.chords)
  {
    const double length =
        norm(surface.position({triangle, to}) - surface.position({triangle, from}));
    for (; ahead < length && stations.size() < count; ahead += spacing)
    {
      stations.push_back({triangle, between(from, to, ahead / length)});
    }
    ahead -= length;
  }
  stations.push_back(leg.stations.back());
  return stations;
}

} // namespace spline::engine
