#include "Motion.h"

#include "engine/values/times/TimeParser.h"

#include <spline/Error.h>

#include <algorithm>
#include <numeric>

namespace spline::engine
{
namespace
{

// These thresholds are heuristics, and are not derived from a model.

/// A table lists its newest row first if time falls more than this many times as often as it rises.
/// In shuffled rows it falls and rises equally often.
constexpr Id newestFirstRatio = 5;

/// A possible jump is compared with the longest of this many steps on each side of it. The window
/// is small because a track's speed changes along it.
constexpr std::size_t jumpWindow = 4;
/// A jump is more than this many times that longest step. One dropped sample only doubles a step.
constexpr double jumpRatio = 3;
/// A step that runs against the steps on both sides, as when a raster scan returns to the start of
/// the next line, needs only this ratio. A line of three points is then enough to show it.
constexpr double reversingJumpRatio = 1.8;

// Rows are sorted by time if the sorted path is shorter than one of these multiples of the length
// of the path as it is.
/// The rows are one track with distinct times. A particle that only jitters makes a path of about
/// the same length in any order, so a longer path is accepted.
constexpr double maxLengthRatioIfTrusted = 1.5;
/// Normally the path must get shorter by more than a rounding error.
constexpr double maxLengthRatio = 1 - 1e-9;
/// Many equal times suggest several objects or a coarse clock, so the gain must be large.
constexpr double maxLengthRatioWithManyTies = 0.5;
/// Equal times are "many" if more than one row in this many repeats a time.
constexpr std::size_t rowsPerTie = 10;

/// Parses a column of times. If dates such as 03/04/2024 could have the day or the month first,
/// it uses the order in which time goes back less often.
NumericColumn parseTimes(const Array& timeColumn, DateOrder order)
{
  if (order != DateOrder::Automatic || !timeColumn.isText() ||
      findDateOrder(timeColumn, 0) != DateOrder::Automatic)
  {
    return {timeColumn, 0, order};
  }
  const NumericColumn parsed[] = {{timeColumn, 0, DateOrder::DayFirst},
                                  {timeColumn, 0, DateOrder::MonthFirst}};
  Id balance = 0;
  for (Id row = 1; row < static_cast<Id>(timeColumn.tuples); ++row)
  {
    balance += (parsed[0][row] < parsed[0][row - 1] ? 1 : 0) -
               (parsed[1][row] < parsed[1][row - 1] ? 1 : 0);
  }
  return parsed[balance > 0 ? 1 : 0];
}

} // namespace

Motion::Motion(Array points, const Array* timeColumn, DateOrder order)
    : points_(std::move(points)), timeColumn_(timeColumn)
{
  try
  {
    times_ = timeColumn != nullptr ? parseTimes(*timeColumn, order) : NumericColumn();
  }
  catch (const Error&)
  {
    timeColumn_ = nullptr;
  }
  if (timeColumn_ == nullptr)
  {
    return;
  }
  const Id first = 0;
  origin_ = times_.originFor({&first, 1});
  Id balance = 0;
  for (Id row = 1; row < static_cast<Id>(timeColumn->tuples); ++row)
  {
    balance += (timeOf(row) > timeOf(row - 1) ? newestFirstRatio : 0) -
               (timeOf(row) < timeOf(row - 1) ? 1 : 0);
  }
  direction_ = balance < 0 ? -1 : 1;
}

double Motion::step(Id from, Id to) const
{
  const double length = norm(point(to) - point(from));
  return std::isfinite(length) ? length : 0;
}

double Motion::lengthOf(Span<const Id> rows) const
{
  double length = 0;
  for (std::size_t i = 1; i < rows.size(); ++i)
  {
    length += step(rows[i - 1], rows[i]);
  }
  return length;
}

bool Motion::jumpsBetween(Span<const Id> before, Span<const Id> after) const
{
  double longest = 0;
  for (std::size_t i = 1; i <= jumpWindow; ++i)
  {
    longest = std::max({longest,
                        i < before.size() ? step(*(before.end() - i - 1), *(before.end() - i)) : 0,
                        i < after.size() ? step(after[i - 1], after[i]) : 0});
  }
  const Vec3 across = point(after.front()) - point(before.back());
  const bool reverses = before.size() > 1 && after.size() > 1 &&
                        dot(across, point(before.back()) - point(*(before.end() - 2))) < 0 &&
                        dot(across, point(after[1]) - point(after[0])) < 0;
  const bool hasOtherSteps = before.size() > 1 || after.size() > 1;
  return hasOtherSteps && norm(across) > (reverses ? reversingJumpRatio : jumpRatio) * longest;
}

bool Motion::timeRestarts(Span<const Id> before, Id next) const
{
  return before.size() > 1 && timeGoesBack(before.back(), next) &&
         timeOf(next) < 0.5 * (timeOf(before.front()) + timeOf(before.back()));
}

bool Motion::sortByTime(Span<Id> rows, bool oneTrack) const
{
  std::size_t falls = 0;
  std::size_t rises = 0;
  for (std::size_t i = 0; i < rows.size() && timeColumn_ != nullptr; ++i)
  {
    if (std::isnan(timeOf(rows[i])))
    {
      return false;
    }
    falls += i > 0 && timeGoesBack(rows[i - 1], rows[i]) ? 1 : 0;
    rises += i > 0 && timeGoesBack(rows[i], rows[i - 1]) ? 1 : 0;
  }
  if (falls == 0 || rises == 0)
  {
    return false;
  }
  std::vector<Id> sorted(rows.begin(), rows.end());
  std::stable_sort(sorted.begin(), sorted.end(), [&](Id a, Id b) { return timeOf(a) < timeOf(b); });
  const std::size_t ties =
      std::inner_product(sorted.begin() + 1, sorted.end(), sorted.begin(), std::size_t{0},
                         std::plus<>(), [&](Id a, Id b) { return timeOf(a) == timeOf(b) ? 1 : 0; });
  // The times are not trusted if they fall only once, or have no date: a clock may have wrapped
  // around at midnight.
  const bool trusted =
      oneTrack && ties == 0 && falls > 1 && times_.kind() != NumericColumn::Kind::TimesOfDay;
  const double maxRatio = trusted                            ? maxLengthRatioIfTrusted
                          : rowsPerTie * ties <= rows.size() ? maxLengthRatio
                                                             : maxLengthRatioWithManyTies;
  if (!(lengthOf(sorted) < maxRatio * lengthOf({rows.data(), rows.size()})))
  {
    return false;
  }
  std::copy(sorted.begin(), sorted.end(), rows.begin());
  return true;
}

} // namespace spline::engine
