#include "Outliers.h"

#include "Excursions.h"
#include "Windows.h"

namespace spline::automatic
{
namespace
{

/// How far a knot lies from where the two on one side of it lead.
struct Miss
{
  double whole = HUGE_VAL;
  /// The same, if the step may be shorter or a few times longer.
  double sideways = 0;

  Miss(const Series& series, std::size_t knot, int side)
  {
    const auto period = static_cast<std::ptrdiff_t>(series.size()) - 1;
    const auto near = static_cast<std::ptrdiff_t>(side < 0 ? knot : knot + 1);
    if (!series.closed && (std::min(near, near + side) < 1 || std::max(near, near + side) > period))
    {
      return;
    }
    const auto wrap = [period](std::ptrdiff_t i) { return (i + period - 1) % period + 1; };
    const Vec3& step = series.chords[wrap(near)];
    const Vec3& lead = series.chords[wrap(near + side)];
    const double ratio =
        series.geometric ? 1 : series.steps[wrap(near)] / series.steps[wrap(near + side)];
    whole = norm(step - ratio * lead);
    const double along = std::clamp(dot(step, directionOf(lead)), 0.0, 4 * norm(lead));
    sideways = series.geometric ? norm(step - along * directionOf(lead)) : whole;
  }
};

/// The path leads up to a sharp turn or a gap, however far the curve has cut it.
bool liesOnPath(const Series& series, const Estimates& estimates, std::size_t first,
                std::size_t last)
{
  const Miss from(series, first, -1);
  const Miss to(series, last, 1);
  const double nearFirst = 0.5 * norm(estimates[first].displacement);
  const double nearLast = 0.5 * norm(estimates[last].displacement);
  // An end has no way back to show it up, so it must miss by far more than the next point does.
  const bool starts = !series.closed && first == 0;
  const bool ends = !series.closed && last + 1 == series.size();
  if (starts != ends && (starts ? to.whole < 4 * Miss(series, last + 1, 1).whole
                                : from.whole < 4 * Miss(series, first - 1, -1).whole))
  {
    return true;
  }
  // The point beside a step is missed from one side only.
  const bool isAtStep = !series.geometric && first == last && !starts && !ends &&
                        3 * std::min(from.whole, to.whole) < std::max(from.whole, to.whole) &&
                        std::max(from.whole, to.whole) < HUGE_VAL;
  return isAtStep || from.whole < nearFirst || to.whole < nearLast ||
         (from.sideways < nearFirst && to.sideways < nearLast);
}

/// Each point's squared distance from the curve, over what the model expects of it.
List<double> standardSquares(const Series& series, const Estimates& estimates)
{
  List<double> squares(series.size());
  for (std::size_t i = 0; i < squares.size(); ++i)
  {
    // A point that counts has drawn the curve towards itself, and one that does not has left it
    // less sure.
    const double leverage = series.weights[i] * std::max(estimates[i].uncertainty, 0.0);
    const double variance = series.counts(i) ? std::max(1 - leverage, 0.02) : 1 + leverage;
    squares[i] = series.weights[i] * squared(estimates[i].displacement) / variance;
  }
  return squares;
}

/// Takes back the marks of runs that are too long to be bursts, or that the path leads to.
void spareThePath(const Series& series, const Estimates& estimates, std::vector<char>& verdicts)
{
  const std::vector<char> marks = verdicts;
  const std::size_t size = marks.size();
  const auto leading = std::find(marks.begin(), marks.end(), 0) - marks.begin();
  const auto trailing = std::find(marks.rbegin(), marks.rend(), 0) - marks.rbegin();
  const bool wraps = series.closed && leading > 0 && trailing > 0;
  forEachRun(marks,
             [&](std::size_t first, std::size_t last)
             {
               const bool atEnd = first == 0 || last + 1 == size;
               const std::size_t from = wraps && atEnd ? size - trailing : first;
               const std::size_t to = wraps && atEnd ? leading - 1 : last;
               if (last - first < longestBurst && !liesOnPath(series, estimates, from, to))
               {
                 return;
               }
               std::fill(verdicts.begin() + first, verdicts.begin() + last + 1, 0);
               // The curve follows an end so closely that the next point seems as far off.
               const std::size_t end = first == 0 ? first : last;
               if (atEnd && !series.closed && !liesOnPath(series, estimates, end, end))
               {
                 verdicts[end] = 1;
               }
             });
}

} // namespace

bool reviewOutliers(Series& series, const Estimates& estimates)
{
  // In units of the distance that three points in four stay within. Normal noise in one coordinate
  // goes so far once in a million points, and in more coordinates less often still.
  constexpr double farOut = 4.25;
  constexpr double farOutInABurst = 2;
  // In typical chords. So small a misfit is rather the model's than the point's.
  constexpr double harmless = 0.02;
  const std::size_t size = series.size();
  const List<double> squares = standardSquares(series, estimates);
  // Bursts that crowd together must not become the measure of each other.
  List<double> sound = squares;
  for (std::size_t i = 0, source = 0; i < size; ++i)
  {
    source = series.rejected[i] == 0 ? i : source - (source > 0 ? 1 : 0);
    sound[i] = sound[source];
  }
  const Quantiles usual(sound, 64, 0.75);
  std::vector<char> marks(size);
  for (std::size_t i = 0; i < size; ++i)
  {
    const bool inBurst = series.rejected[i] != 0 && ((i > 0 && series.rejected[i - 1] != 0) ||
                                                     (i + 1 < size && series.rejected[i + 1] != 0));
    const double limit = inBurst ? farOutInABurst : farOut;
    marks[i] = squares[i] > limit * limit * usual[i] &&
                       squared(estimates[i].displacement) > harmless * harmless
                   ? 1
                   : 0;
  }
  std::vector<char> verdicts(size);
  forEachRun(marks,
             [&](std::size_t first, std::size_t last)
             {
               // An outlier drags its neighbours' residuals along, but they stay far below its own.
               const double greatest =
                   *std::max_element(squares.begin() + first, squares.begin() + last + 1);
               for (std::size_t i = first; i <= last; ++i)
               {
                 verdicts[i] = series.rejected[i] != 0 || squares[i] > 0.4 * greatest ? 1 : 0;
               }
             });
  spareThePath(series, estimates, verdicts);
  forEachRun(series.rejected,
             [&](std::size_t first, std::size_t last)
             {
               if (isLeap(series, first, last))
               {
                 std::fill(verdicts.begin() + first, verdicts.begin() + last + 1, 1);
               }
             });
  series.spareCornersAndPins(verdicts);
  const bool changed = verdicts != series.rejected;
  series.rejected = std::move(verdicts);
  return changed;
}

} // namespace spline::automatic
