// The normal equations are accumulated in each interval's Bernstein basis, where all their terms
// are positive, and are solved by an L D L' factorization. The lower triangle has four diagonals. A
// closed loop also fills its last three rows.
#include "NormalEquations.h"

#include <algorithm>

namespace spline::least_squares
{
namespace
{

/// The Bezier points of an interval in which each of its four control points has a share.
constexpr int firstBezierPoint[4] = {0, 0, 0, 3};
constexpr int lastBezierPoint[4] = {0, 3, 3, 3};

} // namespace

std::size_t NormalEquations::controlOf(std::size_t interval, int which) const
{
  const std::size_t control = interval + which;
  return control < anchors_.size() ? control : control - anchors_.size();
}

void NormalEquations::reset(Span<const Breakpoint> breakpoints, bool periodic)
{
  const auto intervals = static_cast<std::ptrdiff_t>(breakpoints.size()) - 1;
  const auto breakpointAt = [&](std::ptrdiff_t i)
  {
    const std::ptrdiff_t periods = !periodic ? 0 : i < 0 ? -1 : i >= intervals ? 1 : 0;
    Breakpoint found =
        breakpoints[std::clamp<std::ptrdiff_t>(i - periods * intervals, 0, intervals)];
    found.time +=
        static_cast<double>(periods) * (breakpoints.back().time - breakpoints.front().time);
    return found;
  };
  times_.resize(intervals + 5);
  for (std::ptrdiff_t i = -2; i <= intervals + 2; ++i)
  {
    times_[i + 2] = breakpointAt(i).time;
  }
  const std::size_t size = intervals + (periodic ? 0 : 3);
  anchors_.resize(size);
  firstColumns_.resize(size);
  rowEnds_.resize(size);
  for (std::size_t i = 0; i < size; ++i)
  {
    anchors_[i] = breakpointAt(static_cast<std::ptrdiff_t>(i) - 1).anchor;
    firstColumns_[i] = i < 3 || (periodic && i + 3 >= size) ? 0 : i - 3;
    rowEnds_[i] = (i > 0 ? rowEnds_[i - 1] : 0) + i + 1 - firstColumns_[i];
  }
  matrix_.assign(rowEnds_.back(), 0.0);
  offsets_.assign(size, Vec3{});
  extractions_.resize(intervals);
}

void NormalEquations::add(std::size_t interval, const IntervalSums& sums)
{
  const double* t = &times_[interval];
  const double width = t[3] - t[2];
  const double early = width / (t[3] - t[0]);
  const double late = width / (t[5] - t[2]);
  const double first = (t[2] - t[1]) / (t[4] - t[1]);
  const double second = (t[3] - t[1]) / (t[4] - t[1]);
  const double before = width / (t[3] - t[1]);
  const double after = width / (t[4] - t[2]);
  const Extraction own = {
      {{before * early, before * (1 - early) + (1 - before) * (1 - first), (1 - before) * first, 0},
       {0, 1 - first, first, 0},
       {0, 1 - second, second, 0},
       {0, (1 - after) * (1 - second), (1 - after) * second + after * (1 - late), after * late}}};
  extractions_[interval] = own;
  const auto& extraction = own.weights;

  const Vec3 origin = anchors_[controlOf(interval, 1)];
  constexpr double binomials[4] = {1, 3, 3, 1};
  std::size_t controls[4];
  Vec3 toOrigin[4];
  for (int i = 0; i < 4; ++i)
  {
    controls[i] = controlOf(interval, i);
    toOrigin[i] = origin - anchors_[controls[i]];
  }
#pragma GCC unroll 4
  for (int i = 0; i < 4; ++i)
  {
    Vec3 rightSide = offsets_[controls[i]];
    double products[4] = {};
#pragma GCC unroll 4
    for (int k = firstBezierPoint[i]; k <= lastBezierPoint[i]; ++k)
    {
      const double coefficient = binomials[k] * extraction[k][i];
      rightSide += coefficient * sums.rightSides[k];
#pragma GCC unroll 4
      for (int m = 0; m < 4; ++m)
      {
        products[m] += coefficient * binomials[m] * sums.moments[k + m];
      }
    }
    double* entries = row(controls[i]);
#pragma GCC unroll 4
    for (int j = 0; j < 4; ++j)
    {
      double entry = products[firstBezierPoint[j]] * extraction[firstBezierPoint[j]][j];
#pragma GCC unroll 4
      for (int k = firstBezierPoint[j] + 1; k <= lastBezierPoint[j]; ++k)
      {
        entry += products[k] * extraction[k][j];
      }
      rightSide += j == 1 ? Vec3{} : entry * toOrigin[j];
      if (controls[j] <= controls[i])
      {
        entries[controls[j]] += entry;
      }
    }
    offsets_[controls[i]] = rightSide;
  }
}

void NormalEquations::solve(bool pinsStart, bool pinsEnd)
{
  // This ridge term keeps the solution bounded where clustered observations leave a control point
  // almost undetermined.
  constexpr double ridge = 1e-14;
  const std::size_t size = anchors_.size();
  for (std::size_t i = 0; i < size; ++i)
  {
    double* own = row(i);
    for (std::size_t j = firstColumns_[i]; j < i; ++j)
    {
      const double* other = row(j);
      for (std::size_t k = std::max(firstColumns_[i], firstColumns_[j]); k < j; ++k)
      {
        own[j] -= own[k] * other[k];
      }
      // The entries of a closed loop's full rows decay exponentially. They are flushed to zero
      // before they become denormal numbers, which are slow.
      own[j] = std::abs(own[j]) < 1e-150 ? 0 : own[j];
    }
    double pivot = own[i];
    for (std::size_t j = firstColumns_[i]; j < i; ++j)
    {
      const double factor = own[j] * row(j)[j];
      pivot -= factor * own[j];
      own[j] = factor;
      offsets_[i] += -factor * offsets_[j];
    }
    const bool pinned = (i == 0 && pinsStart) || (i + 1 == size && pinsEnd);
    // The diagonal stores the inverse of the pivot. A zero there keeps a pinned end at its anchor.
    own[i] = pinned ? 0 : 1 / (std::abs(pivot) + ridge * own[i] + 1e-30);
  }
  for (std::size_t i = 0; i < size; ++i)
  {
    offsets_[i] = row(i)[i] * offsets_[i];
  }
  for (std::size_t i = size; i-- > 0;)
  {
    for (std::size_t j = firstColumns_[i]; j < i; ++j)
    {
      offsets_[j] += -row(i)[j] * offsets_[i];
    }
  }
}

Segment NormalEquations::cubicOn(std::size_t interval) const
{
  const Vec3 origin = anchors_[controlOf(interval, 1)];
  Vec3 bezier[4] = {};
#pragma GCC unroll 4
  for (int i = 0; i < 4; ++i)
  {
    const std::size_t control = controlOf(interval, i);
    const Vec3 point = (anchors_[control] - origin) + offsets_[control];
#pragma GCC unroll 4
    for (int k = firstBezierPoint[i]; k <= lastBezierPoint[i]; ++k)
    {
      bezier[k] += extractions_[interval].weights[k][i] * point;
    }
  }
  return Segment::hermite(origin + bezier[0], bezier[3] - bezier[0], 3 * (bezier[1] - bezier[0]),
                          3 * (bezier[3] - bezier[2]));
}

} // namespace spline::least_squares
