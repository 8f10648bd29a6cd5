#include "LowPass.h"

#include <spline/Angles.h>

#include <algorithm>

namespace spline::cutoff
{
namespace
{

/// The spline has about this many intervals to a cutoff. Fewer are enough to measure lengths.
constexpr double finalIntervals = 10;
constexpr double measuringIntervals = 8;

/// The steps are measured again until none changes by more than this fraction. A standstill loses
/// most of its length in each round.
constexpr double settledChange = 0.1;
constexpr int mostRounds = 12;
/// The later rounds use this fraction of the cutoff. With all of it they would feed on their own
/// shrinking, and collapse a helix of longer turns. With less, a long standstill keeps its noise.
constexpr double laterScale = 0.85;

/// Smoothing slows the curve for less than this many cutoffs on each side of a corner.
constexpr double besideBend = 0.7;

/// An open path counts as a loop if its ends are nearer than this fraction of its length, which
/// holds from about three quarters of a circle on.
constexpr double widestOpeningOfLoop = 0.3;

/// The blocks of a long piece overlap by at least 12 cutoffs, over which the influence of a point
/// falls to 1e-16.
constexpr std::size_t intervalsPerBlock = 2048;
constexpr std::size_t overlap = 120;

} // namespace

void LowPass::chooseBreakpoints(double intervalsPerCutoff, double scale)
{
  double length = 0;
  for (std::size_t i = 0; i + 1 < vertices_.size(); ++i)
  {
    length += vertices_[i].step;
  }
  const bool isLoop = ends_.closed || span_ < widestOpeningOfLoop * length;
  cutoff_ = scale * std::min((isLoop ? longestCutoffOfLoop : longestCutoffOfArc) * length, 1.0);
  // Each breakpoint is the first vertex past a mark of an even grid.
  const double spacing = length / std::ceil(length * intervalsPerCutoff / cutoff_);
  const std::size_t last = vertices_.size() - 1;
  firstVertices_.reserve(last + 1);
  firstVertices_.assign(1, 0);
  double time = 0;
  double mark = spacing;
  for (std::size_t i = 1; i < last; ++i)
  {
    time += vertices_[i - 1].step;
    if (time >= mark && time < length - 0.5 * spacing)
    {
      firstVertices_.push_back(i);
      mark = spacing * std::floor(time / spacing + 1.5);
    }
  }
  firstVertices_.push_back(last);
  if (ends_.periodic && firstVertices_.size() < 4)
  {
    firstVertices_ = {0, last / 3, 2 * last / 3, last};
  }
  widths_.assign(firstVertices_.size() - 1, 0.0);
  breakpoints_.resize(firstVertices_.size());
  breakpoints_[0] = {0, vertices_[0].point};
  for (std::size_t k = 0; k < widths_.size(); ++k)
  {
    for (std::size_t i = firstVertices_[k]; i < firstVertices_[k + 1]; ++i)
    {
      widths_[k] += vertices_[i].step;
    }
    breakpoints_[k + 1] = {breakpoints_[k].time + widths_[k],
                           vertices_[firstVertices_[k + 1]].point};
  }
}

// The weight that both ends of a step have applies along the whole step, which is integrated by
// Gauss's rule of two points. What one end has in excess draws the curve to that point alone.
least_squares::IntervalSums LowPass::sumInterval(std::size_t interval) const
{
  constexpr double gaussPoint = 0.21132486540518713; // (1 - 1 / sqrt(3)) / 2
  least_squares::IntervalSums sums;
  const double perWidth = 1 / widths_[interval];
  double u = 0;
  for (std::size_t i = firstVertices_[interval]; i < firstVertices_[interval + 1]; ++i)
  {
    const Vertex& from = vertices_[i];
    const Vertex& to = vertices_[i + 1];
    const Vec3 start = from.point - breakpoints_[interval].anchor;
    const Vec3 chord = to.point - from.point;
    const double width = from.step * perWidth;
    const auto observe = [&](double at, double weight)
    { sums.add(u + at * width, 0.5 * from.step * weight, start + at * chord); };
    observe(gaussPoint, std::min(from.weight, to.weight));
    observe(1 - gaussPoint, std::min(from.weight, to.weight));
    if (from.weight != to.weight)
    {
      observe(from.weight > to.weight ? 0 : 1, std::abs(from.weight - to.weight));
    }
    u += width;
  }
  return sums;
}

// A long piece is solved in blocks that fit into the cache. That needs even weights, since a low
// weight widens the reach of a point.
template <class Visit>
void LowPass::solve(const Visit& visit) const
{
  const std::size_t count = widths_.size();
  const bool inBlocks = count > intervalsPerBlock && !ends_.periodic &&
                        std::all_of(vertices_.begin(), vertices_.end(),
                                    [](const Vertex& vertex) { return vertex.weight == 1; });
  const auto solveBlock = [&](std::size_t firstKept, std::size_t lastKept)
  {
    const std::size_t first = firstKept - std::min(firstKept, overlap);
    const std::size_t last = std::min(lastKept + overlap, count);
    least_squares::NormalEquations equations;
    equations.reset({&breakpoints_[first], last - first + 1}, ends_.periodic);
    for (std::size_t k = first; k < last; ++k)
    {
      least_squares::IntervalSums sums = sumInterval(k);
      // The third derivative is 6 / width^3 times the cubic term, all along the interval.
      // For a wave of the cutoff's length, such steps overstate the integral by the last factor.
      const double ratio = cutoff_ / (360 * degree * widths_[k]);
      const double cube = ratio * ratio * ratio;
      sums.penalizeCubicTerm(36 * widths_[k] * cube * cube / (1 + 1 / (12 * ratio * ratio)));
      equations.add(k - first, sums);
    }
    equations.solve(ends_.pinsStart && first == 0, ends_.pinsEnd && last == count);
    for (std::size_t k = firstKept; k < lastKept; ++k)
    {
      visit(k, equations.cubicOn(k - first));
    }
  };
  forEachBlock(executor_, count, inBlocks ? intervalsPerBlock : count, solveBlock);
}

// Scales each step by the smoothed curve's speed there, and returns the greatest relative change.
// Only the given share of each change is made.
// The curve is slow in a sharp bend too, and each round would wear more off a hairpin's tip. At a
// corner between the velocities a and b, smoothing keeps (a + b) / 2 and loses (a - b) / 2, so that
// part is given back, up to the speed beside the bend.
double LowPass::updateSteps(double unit, double share)
{
  const auto count = static_cast<std::ptrdiff_t>(widths_.size());
  Buffer<Vec3> velocities(count);
  Buffer<double> speeds(count);
  solve(
      [&](std::size_t k, const Segment& cubic)
      {
        const double perWidth = 1 / (unit * widths_[k]);
        velocities[k] = perWidth * cubic.offset(1);
        speeds[k] =
            perWidth * (norm(cubic.b) + 4 * norm(cubic.first(0.5)) + norm(cubic.first(1))) / 6;
      });
  const double period = breakpoints_.back().time;
  const auto middleOf = [&](std::ptrdiff_t k)
  {
    const std::ptrdiff_t periods = k < 0 ? -1 : k >= count ? 1 : 0;
    k -= periods * count;
    return breakpoints_[k].time + 0.5 * widths_[k] + static_cast<double>(periods) * period;
  };
  // `k` is the interval that the previous call found, and the times must not decrease.
  const auto velocityAt = [&](double time, std::ptrdiff_t& k)
  {
    for (; k + 2 < (ends_.periodic ? 2 * count : count) && middleOf(k + 1) < time; ++k)
    {
    }
    const double u = std::clamp((time - middleOf(k)) / (middleOf(k + 1) - middleOf(k)), 0.0, 1.0);
    const auto at = [&](std::ptrdiff_t j) {
      return velocities[j < 0 ? j + count : j < count ? j : j - count];
    };
    return (1 - u) * at(k) + u * at(k + 1);
  };
  std::ptrdiff_t behind = ends_.periodic ? -count : 0;
  std::ptrdiff_t ahead = 0;
  double change = 0;
  for (std::ptrdiff_t k = 0; k < count; ++k)
  {
    const Vec3 before = velocityAt(middleOf(k) - besideBend * cutoff_, behind);
    const Vec3 after = velocityAt(middleOf(k) + besideBend * cutoff_, ahead);
    const double own = speeds[k] * speeds[k];
    const double restored = std::min(
        {own + 0.25 * dot(after - before, after - before), dot(before, before), dot(after, after)});
    const double factor = std::sqrt(std::clamp(std::max(own, restored), 1e-6, 1.0));
    change = std::max(change, std::abs(factor - 1));
    for (std::size_t i = firstVertices_[k]; i < firstVertices_[k + 1]; ++i)
    {
      vertices_[i].step *= 1 + share * (factor - 1);
    }
  }
  return change;
}

void LowPass::removeLengthOfNoise(double unit)
{
  span_ = norm(vertices_.back().point - vertices_.front().point) / unit;
  double share = vertices_.size() > 2 ? 1 : 0;
  for (int round = 0; round < mostRounds && share > 0; ++round)
  {
    chooseBreakpoints(measuringIntervals, round == 0 ? 1 : laterScale);
    // The last round fades in, so that the result does not jump when the number of rounds does.
    share *= std::clamp(updateSteps(unit, share) / settledChange - 1, 0.0, 1.0);
  }
}

bool LowPass::smooth(Segment* segments)
{
  if (vertices_.size() == 2)
  {
    segments[0] = {vertices_[0].point, vertices_[1].point - vertices_[0].point, {}, {}};
    return true;
  }
  chooseBreakpoints(finalIntervals, 1);
  solve(
      [&](std::size_t k, const Segment& cubic)
      {
        const double perWidth = 1 / widths_[k];
        double u = 0;
        for (std::size_t i = firstVertices_[k]; i < firstVertices_[k + 1]; ++i)
        {
          segments[i] = cubic.part(u, vertices_[i].step * perWidth);
          u += vertices_[i].step * perWidth;
        }
      });
  return cutoff_ >= std::min(breakpoints_.back().time, 1.0);
}

} // namespace spline::cutoff
