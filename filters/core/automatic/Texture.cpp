#include "Texture.h"

#include "Windows.h"

namespace spline::automatic
{
namespace
{

constexpr int highestDifference = 6;
/// For a path too short for that.
constexpr int lowDifference = 4;

/// Some consecutive knots that count, from the first.
struct Window
{
  Vec3 points[highestDifference + 1] = {};
  double byStep[highestDifference + 1] = {};
  double byChord[highestDifference + 1] = {};

  /// Tells whether there are enough of them from `knot` on.
  bool read(const Series& series, std::size_t knot, int order)
  {
    Vec3 point{};
    double step = 0;
    int count = 1;
    while (count <= order && ++knot < series.size())
    {
      point += series.chords[knot];
      step += series.steps[knot];
      if (series.counts(knot))
      {
        points[count] = point;
        byStep[count] = step;
        byChord[count] = byChord[count - 1] + std::max(norm(point - points[count - 1]), 1e-9);
        ++count;
      }
    }
    return count > order;
  }

  /// Scaled so that white noise gives its own size at every order.
  template <int order>
  double difference(const double* places, int first, bool sideways) const
  {
    Vec3 sum{};
    double squares = 0;
    double greatest = 0;
    int centre = first;
    for (int i = first; i <= first + order; ++i)
    {
      double product = 1;
      for (int j = first; j <= first + order; ++j)
      {
        product *= i == j ? 1 : places[i] - places[j];
      }
      const double factor = 1 / product;
      sum += factor * (points[i] - points[first]);
      squares += factor * factor;
      centre = std::abs(factor) > 1.001 * greatest ? i : centre;
      greatest = std::max(greatest, std::abs(factor));
    }
    const Vec3 direction =
        points[std::min(centre + 1, first + order)] - points[std::max(centre - 1, first)];
    const double size =
        norm(sideways ? across(sum, directionOf(direction)) : sum) / std::sqrt(squares);
    return std::isfinite(size) ? size : 0;
  }

  template <int order>
  void addSizes(bool geometric, List<double> (&sizes)[2][3]) const
  {
    const double ofChords = geometric ? difference<order>(byChord, 0, true) : 1;
    // A straight stretch of a drawn or rounded path tells nothing of the rest.
    for (int kind = 0; ofChords >= 1e-12 && kind < (geometric ? 2 : 1); ++kind)
    {
      const double* places = kind == 0 ? byStep : byChord;
      sizes[kind][0].push_back(difference<2>(places, order / 2 - 1, geometric));
      sizes[kind][1].push_back(difference<order - 2>(places, 1, geometric));
      sizes[kind][2].push_back(kind == 0 ? difference<order>(places, 0, geometric) : ofChords);
    }
  }
};

} // namespace

Texture::Texture(const Series& series)
{
  constexpr std::size_t mostWindows = 400;
  const int order = series.size() < 14 ? lowDifference : highestDifference;
  // Of the second order, the one below the highest, and the highest; by steps and by chords.
  List<double> sizes[2][3];
  const std::size_t stride =
      series.size() <= 40 ? 1 : std::max<std::size_t>(series.size() / mostWindows, 2);
  for (std::size_t knot = 0; knot < series.size(); knot += stride)
  {
    Window window;
    if (!series.counts(knot) || !window.read(series, knot, order))
    {
      continue;
    }
    order == highestDifference ? window.addSizes<highestDifference>(series.geometric, sizes)
                               : window.addSizes<lowDifference>(series.geometric, sizes);
  }
  for (auto& [second, lower, highest] : sizes)
  {
    if (!highest.empty())
    {
      const double size = medianOf(highest);
      const double bend = medianOf(second);
      const double below = medianOf(lower);
      // Straight stretches have only the rounding of their coordinates.
      const bool bends = bend > 1e-9;
      clean = clean || (bends && size < 0.45 * below && size < 0.15 * bend);
      coherent = coherent || (bends && size < 0.2 * bend);
      floor = std::min(floor, size);
    }
  }
}

} // namespace spline::automatic
