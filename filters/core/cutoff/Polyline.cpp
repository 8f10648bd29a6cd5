#include "Polyline.h"

#include "../methods/Weights.h"

#include <algorithm>

namespace spline::cutoff
{
namespace
{

/// One cubic can follow the smoothed curve for this fraction of the cutoff. A longer step is
/// divided.
constexpr double longestStep = 0.21;
/// The distances from each end, in cutoffs, at which a very long step is divided. The curve settles
/// on a straight step within about two cutoffs, so the work stays linear however short the cutoff.
constexpr double divisions[] = {0.125, 0.25, 0.4, 0.62, 0.95, 1.45, 2.2};

/// Appends the fractions of a step at which it is divided.
void divide(double step, std::vector<double>& fractions)
{
  if (const double parts = std::ceil(step / divisions[0]); step < 2 * divisions[2])
  {
    for (int i = 1; i < parts; ++i)
    {
      fractions.push_back(i / parts);
    }
    return;
  }
  for (const double distance : divisions)
  {
    // The middle part is at least as long as the parts beside it.
    if (2.4 * distance < step)
    {
      fractions.push_back(distance / step);
    }
  }
  for (std::size_t i = fractions.size(); i-- > 0;)
  {
    fractions.push_back(1 - fractions[i]);
  }
}

} // namespace

Polyline::Polyline(const Knots& knots, const FitOptions& options, Span<const std::size_t> corners)
    : vertices(knots.size()), cutoff(options.cutoffLength)
{
  for (std::size_t i = 0; i < knots.size(); ++i)
  {
    vertices[i] = {knots.points()[i], 0, 1};
  }
  if (!knots.weights().empty())
  {
    takeWeights(knots);
    bridgeWeightlessKnots(knots, options, corners);
  }
  measureSteps(knots, options);
  divideLongSteps(knots.closed(), corners);
}

void Polyline::takeWeights(const Knots& knots)
{
  meanWeight(knots); // This throws if too few points have a weight.
  std::vector<double> positive;
  for (std::size_t i = 0; i < knots.size(); ++i)
  {
    // Repeating a point does not change the line, so it adds no weight.
    const std::size_t knot = knots.closed() && i + 1 == knots.size() ? 0 : i;
    vertices[i].weight = knots.weights()[knot] / static_cast<double>(knots.memberCount(knot));
    if (vertices[i].weight > 0)
    {
      positive.push_back(vertices[i].weight);
    }
  }
  // The points that count set the scale, even if most hardly count. A few heavy ones do not.
  const auto high = positive.begin() + static_cast<std::ptrdiff_t>(9 * (positive.size() - 1) / 10);
  std::nth_element(positive.begin(), high, positive.end());
  fullWeight = *high;
  for (Vertex& vertex : vertices)
  {
    // Wider limits would make the equations singular, and would not show in the curve.
    vertex.weight = vertex.weight > 0 ? std::clamp(vertex.weight / fullWeight, 1e-9, 1e9) : 0;
  }
}

// A knot with no weight counts as absent, so it is moved onto the straight line between the knots
// around it that have one. Corners and pinned ends stay where they are.
void Polyline::bridgeWeightlessKnots(const Knots& knots, const FitOptions& options,
                                     Span<const std::size_t> corners)
{
  const std::size_t last = knots.size() - 1;
  std::vector<std::size_t> kept;
  for (std::size_t i = 0; i < (knots.closed() ? last : last + 1); ++i)
  {
    const bool isPinned = options.pinEnds && !knots.closed() && (i == 0 || i == last);
    if (vertices[i].weight == 0 &&
        (isPinned || std::binary_search(corners.begin(), corners.end(), i)))
    {
      vertices[i].weight = 1;
    }
    if (vertices[i].weight > 0)
    {
      kept.push_back(i);
    }
  }
  const Span<const double> t = knots.parameters();
  const auto at = [&](std::size_t i) -> Vertex&
  { return vertices[i < last || !knots.closed() ? i : i - last]; };
  const auto timeOf = [&](std::size_t i)
  { return i > last ? t[i - last] + (t[last] - t[0]) : t[i]; };
  if (knots.closed())
  {
    kept.push_back(kept.front() + last);
  }
  for (std::size_t k = 1; k < kept.size(); ++k)
  {
    const Vertex from = at(kept[k - 1]);
    const Vertex to = at(kept[k]);
    for (std::size_t i = kept[k - 1] + 1; i < kept[k]; ++i)
    {
      const double u = (timeOf(i) - timeOf(kept[k - 1])) / (timeOf(kept[k]) - timeOf(kept[k - 1]));
      at(i) = {from.point + u * (to.point - from.point), 0, std::min(from.weight, to.weight)};
    }
  }
  if (knots.closed())
  {
    vertices.back() = vertices.front();
    return;
  }
  // Beyond the outermost weights, a faint pull towards that point keeps the curve from running off.
  constexpr double faint = 1e-9;
  std::fill_n(vertices.begin(), kept.front(), Vertex{vertices[kept.front()].point, 0, faint});
  std::fill_n(vertices.rbegin(), last - kept.back(), Vertex{vertices[kept.back()].point, 0, faint});
}

void Polyline::measureSteps(const Knots& knots, const FitOptions& options)
{
  const Span<const double> t = knots.parameters();
  const bool given = options.parameterization == Parameterization::Array;
  double total = 0;
  for (std::size_t i = 0; i + 1 < vertices.size(); ++i)
  {
    total += vertices[i].step =
        given ? t[i + 1] - t[i] : norm(vertices[i + 1].point - vertices[i].point);
  }
  total = total > 0 ? total : 1;
  // The parameter cannot resolve a shorter cutoff.
  const double shortest = 1e-9 * total + (given ? 1e-12 * std::abs(t.front()) : 0);
  cutoff = std::max(std::min(cutoff, longestCutoffOfArc * total), shortest);
  // Points that coincide still need a step between them.
  const double leastStep = given ? 0 : 1e-9 * total / static_cast<double>(vertices.size());
  for (std::size_t i = 0; i + 1 < vertices.size(); ++i)
  {
    vertices[i].step = std::max(vertices[i].step, leastStep) / cutoff;
  }
}

void Polyline::divideLongSteps(bool closed, Span<const std::size_t> corners)
{
  double total = 0;
  double longest = 0;
  for (const Vertex& vertex : vertices)
  {
    total += vertex.step;
    longest = std::max(longest, vertex.step);
  }
  // An open path may turn out to be a loop too.
  const double scale = std::min(longestCutoffOfLoop * total, 1.0);
  if (longest <= longestStep * scale)
  {
    return;
  }
  const std::size_t last = vertices.size() - 1;
  const auto endsPiece = [&](std::size_t i)
  {
    return (!closed && (i == 0 || i == last)) ||
           std::binary_search(corners.begin(), corners.end(), i % last);
  };
  Buffer<Vertex> divided;
  std::vector<double> fractions;
  for (std::size_t i = 0; i < last; ++i)
  {
    const Vertex& from = vertices[i];
    const Vertex& to = vertices[i + 1];
    fractions.clear();
    // A step from corner to corner, such as a gap, stays one straight segment.
    if (from.step > longestStep * scale && !(endsPiece(i) && endsPiece(i + 1)))
    {
      divide(from.step / scale, fractions);
    }
    vertexOfKnot.push_back(divided.size());
    divided.push_back(from);
    double before = 0;
    for (const double u : fractions)
    {
      divided.back().step = (u - std::exchange(before, u)) * from.step;
      divided.push_back({from.point + u * (to.point - from.point), (1 - u) * from.step,
                         std::min(from.weight, to.weight)});
    }
  }
  vertexOfKnot.push_back(divided.size());
  divided.push_back(vertices.back());
  vertices.swap(divided);
}

} // namespace spline::cutoff
