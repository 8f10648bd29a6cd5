#include "Series.h"

#include "../methods/Weights.h"
#include "Median.h"

namespace spline::automatic
{
namespace
{

double typicalChord(Span<const Vec3> points)
{
  Buffer<double> lengths;
  lengths.reserve(points.size());
  double longest = 0;
  for (std::size_t i = 1; i < points.size(); ++i)
  {
    if (points[i] != points[i - 1])
    {
      lengths.push_back(norm(points[i] - points[i - 1]));
      longest = std::max(longest, lengths.back());
    }
  }
  // The lower limit keeps the longest chord from overflowing when it is expressed in this unit.
  return longest > 0 ? std::max(medianOf(lengths), 1e-20 * longest) : 1;
}

} // namespace

Series::Series(const Knots& knots, const FitOptions& options)
    : closed(knots.closed()), geometric(isGeometric(options)), unit(typicalChord(knots.points())),
      nodes_(knots.size() - (closed ? 1 : 0))
{
  // A slow path with rounded coordinates repeats its points, and each repeat counts as one step. A
  // longer run of repeats than this is a standstill, and adds no further steps.
  constexpr std::size_t mostRepeats = 100;
  const auto repeats = [&](std::size_t knot)
  { return static_cast<double>(std::min(knots.memberCount(knot), mostRepeats)); };
  for (std::size_t i = 1; i < knots.size(); ++i)
  {
    const Vec3 chord = (knots.points()[i] - knots.points()[i - 1]) / unit;
    const double step = geometric ? 0.5 * (repeats(i - 1) + repeats(i))
                                  : knots.parameters()[i] - knots.parameters()[i - 1];
    (*this)[static_cast<Index>(i)] = {chord, step, 1, 1, 1, 1, 1, 0};
    scalar = scalar && !geometric && chord.y == 0 && chord.z == 0;
  }
  if (!closed)
  {
    nodes_[0] = {{}, nodes_[1].step, 1, 1, 1, 1, 1, 0};
  }
  timed = geometric && takeTimes(knots);
  normalizeSteps();
  takeWeights(knots);
  measureDimension();
}

bool Series::takeTimes(const Knots& knots)
{
  const Span<const double> times = knots.path().times;
  if (times.size() != knots.path().points.size())
  {
    return false;
  }
  Buffer<double> means(nodes_.size(), 0.0);
  for (std::size_t knot = 0; knot < means.size(); ++knot)
  {
    for (std::size_t which = 0; which < knots.memberCount(knot); ++which)
    {
      means[knot] += times[knots.member(knot, which)] - times[knots.member(0)];
    }
    means[knot] /= static_cast<double>(knots.memberCount(knot));
  }
  // The times are usable if they are monotonic, and at most a tenth of the steps have zero
  // duration.
  const double meanStep = means.back() / static_cast<double>(size() - 1);
  Index ties = 0;
  for (Index i = 1; i < size(); ++i)
  {
    const double step = (means[i] - means[i - 1]) / meanStep;
    ties += step == 0 ? 1 : 0;
    if (!(step >= 0 && std::isfinite(step)) || 10 * ties > size())
    {
      return false;
    }
  }
  for (Index i = 0; i < size(); ++i)
  {
    nodes_[i].step = i > 0 ? (means[i] - means[i - 1]) / meanStep : 1;
  }
  return true;
}

void Series::takeWeights(const Knots& knots)
{
  const double mean = meanWeight(knots);
  for (std::size_t i = 0; i < nodes_.size() && !knots.weights().empty(); ++i)
  {
    const double weight = knots.weights()[i];
    nodes_[i].givenWeight = weight > 0 ? std::max(weight / mean, 1e-12) : 0;
    nodes_[i].inlierWeight = weight > 0 ? 1 : 0;
  }
}

// The dimension is the participation ratio trace(C)^2 / trace(C^2), where C is the scatter matrix
// of the directions of the third differences.
void Series::measureDimension()
{
  Vec3 x{};
  Vec3 y{};
  Vec3 z{};
  for (Index i = closed ? 0 : 3; i < size(); ++i)
  {
    const Vec3 difference = (*this)[i].chord - 2 * (*this)[i - 1].chord + (*this)[i - 2].chord;
    const Vec3 scaled = (1 / (squared(difference) + 1e-12)) * difference;
    x += difference.x * scaled;
    y += difference.y * scaled;
    z += difference.z * scaled;
  }
  const double squares = squared(x) + squared(y) + squared(z);
  dimension = squares > 0 ? squared(x.x + y.y + z.z) / squares : 1;
}

void Series::normalizeSteps()
{
  const Range range = chords();
  Buffer<double> steps(range.size());
  std::transform(nodes_.begin() + range.first, nodes_.end(), steps.begin(),
                 [](const Node& node) { return node.step; });
  // The typical step is a winsorized mean, so that long pauses in a recording do not dominate it.
  const double longest = 10 * medianOf(steps);
  double typical = 0;
  for (const double step : steps)
  {
    typical += std::min(step, longest) / static_cast<double>(steps.size());
  }
  const double shortest = geometric ? 1e-3 : 1e-9;
  for (Node& node : nodes_)
  {
    node.step = typical > 0 ? std::clamp(node.step / typical, shortest, 1e9) : 1;
  }
}

Series Series::select(const std::vector<Index>& knots) const
{
  Series selected = *this;
  selected.corners.clear();
  selected.nodes_.clear();
  Index previous = closed ? knots.back() - size() : knots.front();
  for (const Index knot : knots)
  {
    Node node = nodes_[knot];
    for (Index i = std::exchange(previous, knot) + 1; i < knot; ++i)
    {
      node.chord += (*this)[i].chord;
      node.step += (*this)[i].step;
    }
    selected.nodes_.push_back(node);
  }
  return selected;
}

Range Series::window(Index i, Index radius, const Range& limits) const
{
  if (closed)
  {
    radius = std::min(radius, (size() - 1) / 2);
    return {i - radius, i + radius};
  }
  const Index first = std::max(limits.first, std::min(i - radius, limits.last - 2 * radius));
  return {first, std::min(limits.last, first + 2 * radius)};
}

std::vector<Range> Series::pieces() const
{
  Index first = closed && !corners.empty() ? static_cast<Index>(corners.front()) : 0;
  const Index last = closed && !corners.empty() ? first + size() : size() - 1;
  std::vector<Range> found;
  for (const std::size_t corner : corners)
  {
    if (static_cast<Index>(corner) > first)
    {
      found.push_back({first, static_cast<Index>(corner)});
      first = found.back().last;
    }
  }
  found.push_back({first, last});
  return found;
}

} // namespace spline::automatic
