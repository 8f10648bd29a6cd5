#include "Splicing.h"

#include <numeric>

namespace spline::engine::networks
{
namespace
{

/// A segment's width counts as unchanged within this fraction, which covers the rounding of a
/// running sum.
constexpr double widthTolerance = 1e-9;

/// Replaces the entries of `to` inside the stretch by those of `from`, renumbered. Both are sorted
/// indices of knots or, with `areSteps`, of steps. A step has the index of its first knot, so
/// reversing it shifts its index by one.
void spliceMarks(const std::vector<std::size_t>& from, const SharedStretch& stretch, bool areSteps,
                 std::vector<std::size_t>& to)
{
  const auto within = [&](auto& marks, Index first)
  {
    return std::pair(std::lower_bound(marks.begin(), marks.end(), first + (areSteps ? 0 : 1)),
                     std::lower_bound(marks.begin(), marks.end(), first + stretch.count));
  };
  const Index start = stretch.source.knot;
  const auto [first, last] = within(from, stretch.direction > 0 ? start : start - stretch.count);
  std::vector<std::size_t> moved;
  for (auto mark = first; mark < last; ++mark)
  {
    const auto at = static_cast<Index>(*mark);
    moved.push_back(stretch.knot +
                    (stretch.direction > 0 ? at - start : start - at - (areSteps ? 1 : 0)));
  }
  std::sort(moved.begin(), moved.end());
  const auto [oldFirst, oldLast] = within(to, stretch.knot);
  to.insert(to.erase(oldFirst, oldLast), moved.begin(), moved.end());
}

/// Gives each step of the stretch as many segments in `to` as it has in `from`. They are left
/// unset.
void matchDivisions(const Fit& from, const SharedStretch& stretch, Fit& to,
                    std::vector<double>& widths)
{
  std::vector<std::size_t>& breaks = to.knotBreaks;
  if (breaks.empty())
  {
    breaks.resize(widths.size() + 1);
    std::iota(breaks.begin(), breaks.end(), 0);
    to.layout = KnotLayout::Divided;
  }
  const std::size_t first = breaks[stretch.knot];
  const std::size_t oldLast = breaks[stretch.knot + stretch.count];
  for (Index i = 1; i <= stretch.count; ++i)
  {
    breaks[stretch.knot + i] =
        first + std::abs(breakOf(from, stretch.source.knot + stretch.direction * i) -
                         breakOf(from, stretch.source.knot));
  }
  const std::size_t last = breaks[stretch.knot + stretch.count];
  if (last == oldLast)
  {
    return;
  }
  const auto moved = [&](std::size_t i) { return i >= oldLast ? i - oldLast + last : i; };
  const auto later = breaks.begin() + stretch.knot + stretch.count + 1;
  std::transform(later, breaks.end(), later, moved);
  spliceMarks({}, {static_cast<Index>(first), static_cast<Index>(oldLast - first), {}, 1}, false,
              to.corners);
  std::transform(to.corners.begin(), to.corners.end(), to.corners.begin(), moved);
  const Curve old = to.curve;
  const std::vector<double> oldWidths = widths;
  to.curve.reset(breaks.back(), old.closed());
  widths.resize(breaks.back());
  for (std::size_t i = 0; i < oldWidths.size(); ++i)
  {
    if (i < first || i >= oldLast)
    {
      to.curve.editSegments()[moved(i)] = old.segments()[i];
      widths[moved(i)] = oldWidths[i];
    }
  }
}

} // namespace

void setPositionAtBreak(Curve& curve, Index i, const Vec3& position)
{
  if (i < static_cast<Index>(curve.segmentCount()))
  {
    curve.editSegments()[i].a = position;
  }
  else
  {
    curve.setEndPoint(position);
  }
}

bool containsSorted(const std::vector<std::size_t>& sorted, Index value)
{
  return std::binary_search(sorted.begin(), sorted.end(), value);
}

void insertSorted(std::vector<std::size_t>& sorted, Index value)
{
  if (!containsSorted(sorted, value))
  {
    sorted.insert(std::lower_bound(sorted.begin(), sorted.end(), value), value);
  }
}

void splice(const Fit& from, const SharedStretch& stretch, Fit& to, std::vector<double>& widths)
{
  if (from.layout == KnotLayout::Divided || to.layout == KnotLayout::Divided)
  {
    matchDivisions(from, stretch, to, widths);
  }
  // This is the stretch in breaks and segments, and not in knots and steps.
  const Index first = breakOf(to, stretch.knot);
  const SharedStretch run{first,
                          breakOf(to, stretch.knot + stretch.count) - first,
                          {stretch.source.member, breakOf(from, stretch.source.knot)},
                          stretch.direction};
  for (Index i = 0; i < run.count; ++i)
  {
    const Index start = run.source.knot + run.direction * i;
    const Index source = run.direction > 0 ? start : start - 1;
    const Segment& segment = from.curve.segments()[source];
    to.curve.editSegments()[first + i] = run.direction > 0 ? segment : segment.part(1, -1);
    setPositionAtBreak(to.curve, first + i, positionAtBreak(from.curve, start));
    widths[first + i] = from.curve.width(source);
  }
  if (const Index end = first + run.count; end == static_cast<Index>(widths.size()))
  {
    setPositionAtBreak(to.curve, end, positionAtBreak(from.curve, run.sourceEnd().knot));
  }
  spliceMarks(from.corners, run, false, to.corners);
  spliceMarks(from.gaps, stretch, true, to.gaps);
  if (!from.joints.empty())
  {
    spliceMarks(from.joints, stretch, false, to.joints);
    insertSorted(to.joints, stretch.knot);
    insertSorted(to.joints, stretch.knot + stretch.count);
  }
}

void setWidths(PathState& path, const std::vector<double>& widths, const FitOptions& options)
{
  const bool given = options.parameterization == Parameterization::Array;
  const Span<const double> t = path.knots.parameters();
  Buffer<double> parameters(t.size());
  double* breaks = path.fit.curve.editBreaks();
  breaks[0] = parameters[0] = given ? t[0] : 0;
  for (std::size_t knot = 1; knot < t.size(); ++knot)
  {
    const std::size_t first = path.fit.breakOf(knot - 1);
    const std::size_t last = path.fit.breakOf(knot);
    const double scale = given
                             ? (t[knot] - t[knot - 1]) /
                                   std::accumulate(widths.data() + first, widths.data() + last, 0.0)
                             : 1;
    for (std::size_t i = first; i < last; ++i)
    {
      breaks[i + 1] = std::max(breaks[i] + scale * widths[i], std::nextafter(breaks[i], HUGE_VAL));
    }
    breaks[last] = parameters[knot] = given ? t[knot] : breaks[last];
  }
  path.knots.swapParameters(parameters);
  // A segment whose width has changed is not part of one polynomial with its neighbours, so both of
  // its ends become joints.
  for (std::size_t i = 0; i < widths.size() && !path.fit.joints.empty(); ++i)
  {
    if (std::abs(path.fit.curve.width(i) - widths[i]) > widthTolerance * widths[i])
    {
      insertSorted(path.fit.joints, static_cast<Index>(i));
      insertSorted(path.fit.joints, static_cast<Index>(i) + 1);
    }
  }
}

} // namespace spline::engine::networks
