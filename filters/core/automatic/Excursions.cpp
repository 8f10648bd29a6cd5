#include "Excursions.h"

#include "Windows.h"

#include <numeric>

namespace spline::automatic
{
namespace
{

/// For each step, how far it leads from where those around it do; zero for an ordinary one.
List<Vec3> findJumps(const Series& series)
{
  // In medians of the difference between neighbouring steps.
  constexpr double leastJump = 3;
  const std::size_t size = series.size();
  const List<double> surprises = series.surprises();
  const Quantiles usual(surprises, 32, 0.5);
  const auto standsOut = [&](std::size_t i)
  {
    const double least = leastJump * leastJump * usual[i] + 1e-20;
    return (i == 1 || surprises[i] > least) && (i + 1 == size || surprises[i + 1] > least);
  };
  List<Vec3> jumps(size);
  for (std::size_t first = 1, end = 1; first < size; first = ++end)
  {
    while (end < size && standsOut(end))
    {
      ++end;
    }
    if (end == first || (first == 1 && end == size))
    {
      continue;
    }
    const Vec3 before = series.pace(first > 1 ? first - 1 : end);
    const Vec3 after = end < size ? series.pace(end) : before;
    for (std::size_t i = first; i < end; ++i)
    {
      const double share =
          static_cast<double>(i + 1 - first) / static_cast<double>(end + 1 - first);
      jumps[i] = series.chords[i] - series.steps[i] * (before + share * (after - before));
    }
  }
  return jumps;
}

double cosine(const Vec3& a, const Vec3& b)
{
  return dot(directionOf(a), directionOf(b));
}

/// How well the path would keep its direction without a run that is not at an end, as a cosine.
double straightnessWithout(const Series& series, std::size_t first, std::size_t last)
{
  const List<Vec3>& chords = series.chords;
  const Vec3 bridge = std::accumulate(&chords[first], &chords[last + 1] + 1, Vec3{});
  return std::min(first < 2 ? 1 : cosine(chords[first - 1], bridge),
                  last + 2 >= series.size() ? 1 : cosine(bridge, chords[last + 2]));
}

/// Whether the path turns sharply at both ends of a run, and would go straight on without it.
bool isSpike(const Series& series, std::size_t first, std::size_t last)
{
  const List<Vec3>& chords = series.chords;
  return first > 0 && last + 1 < series.size() && cosine(chords[first], chords[first + 1]) < 0.7 &&
         cosine(chords[last], chords[last + 1]) < 0.7 &&
         straightnessWithout(series, first, last) > 0.8;
}

/// Whether a run of several points sets off from an exact straight and returns to one, as no
/// measured path does.
bool isDrawnSlot(const Series& series, std::size_t first, std::size_t last)
{
  const auto isStraight = [&](std::size_t knot)
  { return cosine(series.chords[knot], series.chords[knot + 1]) > 1 - 1e-12; };
  return series.geometric && last > first && first > 3 && last + 4 < series.size() &&
         isStraight(first - 3) && isStraight(first - 2) && isStraight(last + 2) &&
         isStraight(last + 3);
}

/// Jumps as the residuals show them, which have a third of the noise's variance and none of the
/// bends.
List<Vec3> findJumps(const Series& series, const Estimates& estimates)
{
  // In medians.
  constexpr double leastJump = 4;
  const std::size_t size = series.size();
  const auto change = [&](std::size_t i)
  { return estimates[i - 1].displacement - estimates[i].displacement; };
  List<double> squares(size + 1);
  for (std::size_t i = 1; i < size; ++i)
  {
    squares[i] = squared(change(i));
  }
  const Quantiles usual(squares, std::clamp<std::size_t>(size / 4, 32, 64), 0.5);
  List<Vec3> jumps(size);
  for (std::size_t i = 1; i < size; ++i)
  {
    // Where the curve cuts a bend, the residuals change for several steps on end.
    const bool alone = squares[i] > 2 * std::max(squares[i - 1], squares[i + 1]);
    if (alone && squares[i] > leastJump * leastJump * usual[i] && series.counts(i - 1) &&
        series.counts(i))
    {
      jumps[i] = change(i);
    }
  }
  return jumps;
}

void rejectBetween(const List<Vec3>& jumps, Series& series)
{
  const std::size_t period = series.period();
  const std::size_t lastStep = series.size() - 1 + (series.closed ? period / 4 : 0);
  for (std::size_t first = 1; first < series.size(); ++first)
  {
    if (jumps[first] == Vec3{})
    {
      continue;
    }
    // One burst may run into another, so a later return counts if it comes far nearer.
    Vec3 offset = jumps[first];
    double nearest = squared(offset);
    std::size_t end = first;
    for (std::size_t next = first + 1; next <= std::min(first + longestBurst, lastStep); ++next)
    {
      const Vec3& jump = jumps[next < series.size() ? next : next - period];
      offset += jump;
      if (4 * squared(offset) < std::min(nearest, squared(jump)))
      {
        nearest = squared(offset);
        end = next;
      }
    }
    for (; first < end; ++first)
    {
      series.rejected[first % period] = 1;
    }
  }
  series.spareCornersAndPins(series.rejected);
}

} // namespace

void rejectExcursions(Series& series)
{
  rejectBetween(findJumps(series), series);
  const std::vector<char> marks = series.rejected;
  forEachRun(marks,
             [&](std::size_t first, std::size_t last)
             {
               if (isDrawnSlot(series, first, last))
               {
                 std::fill(&series.rejected[first], &series.rejected[last] + 1, 0);
                 for (std::size_t knot = first - 1; knot <= last + 1; ++knot)
                 {
                   series.corners.push_back(knot);
                 }
               }
             });
}

void rejectStrayEnds(Series& series)
{
  constexpr std::size_t mostStrays = 4;
  constexpr std::size_t witnesses = 10;
  constexpr double farther = 6;
  const std::size_t size = series.size();
  if (series.closed || series.pinEnds || size < 3 * witnesses)
  {
    return;
  }
  for (const bool atStart : {true, false})
  {
    const auto stepFromEnd = [&](std::size_t k) { return atStart ? k : size - k; };
    for (std::size_t count = mostStrays; count > 0; --count)
    {
      Vec3 heading{};
      double ordinary = 0;
      double duration = 0;
      for (std::size_t k = count + 1; k <= count + witnesses; ++k)
      {
        heading += series.chords[stepFromEnd(k)];
        ordinary = std::max(ordinary, norm(series.chords[stepFromEnd(k)]));
        duration = std::max(duration, series.steps[stepFromEnd(k)]);
      }
      const Vec3& leap = series.chords[stepFromEnd(count)];
      const double sideways = norm(across(leap, directionOf(heading)));
      // After a pause, the path may be anywhere.
      if (heading != Vec3{} &&
          sideways > std::max(farther * std::max(ordinary, 1.0), 0.5 * norm(leap)) &&
          series.steps[stepFromEnd(count)] < 2 * duration)
      {
        std::fill_n(series.rejected.begin() + (atStart ? 0 : size - count), count, 1);
        break;
      }
    }
  }
}

bool rejectExcursions(Series& series, const Estimates& estimates)
{
  const std::vector<char> before = series.rejected;
  rejectBetween(findJumps(series, estimates), series);
  return series.rejected != before;
}

bool isLeap(const Series& series, std::size_t first, std::size_t last)
{
  // So few points may be a sketch of any shape.
  constexpr std::size_t fewest = 20;
  if (!series.geometric || series.size() < fewest || first == 0 || last + 1 >= series.size())
  {
    return false;
  }
  const List<Vec3>& chords = series.chords;
  double ordinary = 1;
  for (std::size_t i = first - 1; i <= std::min(last + 2, series.size() - 1); ++i)
  {
    ordinary = i == first || i == last + 1 ? ordinary : std::max(ordinary, norm(chords[i]));
  }
  const Vec3& out = chords[first];
  const Vec3& back = chords[last + 1];
  // A hairpin has no sharp turn, and a wedge does not come back to where it began.
  const bool turnsSharply =
      std::min(cosine(out, chords[first + 1]), cosine(chords[last], back)) < 0.2;
  const bool returns = norm(out + back) < 3 * ordinary;
  const bool keepsHeading =
      first == last || first < 2 || cosine(chords[first - 1], chords[first + 1]) > 0.3;
  const double leastLength = straightnessWithout(series, first, last) > 0.3 ? 2 : 3;
  return turnsSharply && returns && keepsHeading &&
         std::min(norm(out), norm(back)) > leastLength * ordinary;
}

void keepOnlySpikes(Series& series)
{
  const std::vector<char> marks = series.rejected;
  const List<double> surprises = series.surprises();
  const auto isAbrupt = [&](std::size_t first, std::size_t last)
  {
    const auto at = [&](std::size_t i) { return i < surprises.size() ? surprises[i] : 0; };
    return 25 * std::max(at(first - 1), at(last + 3)) < std::max(at(first), at(last + 2));
  };
  forEachRun(marks,
             [&](std::size_t first, std::size_t last)
             {
               if (series.geometric ? !isSpike(series, first, last) && !isLeap(series, first, last)
                                    : !isAbrupt(first, last))
               {
                 std::fill(series.rejected.begin() + first, series.rejected.begin() + last + 1, 0);
               }
             });
}

} // namespace spline::automatic
