#include "Excursions.h"

#include "Windows.h"

#include <numeric>

namespace spline::automatic
{
namespace
{

/// For each step, how far it leads from where those around it do; zero for an ordinary one.
std::vector<Vec3> findJumps(const Series& series)
{
  // In medians of the difference between neighbouring steps.
  constexpr double leastJump = 3;
  const std::size_t size = series.size();
  const auto pace = [&](std::size_t i) { return series.chords[i] / series.steps[i]; };
  std::vector<double> surprises(size);
  for (std::size_t i = 2; i < size; ++i)
  {
    surprises[i] =
        squared(std::min(series.steps[i], series.steps[i - 1]) * (pace(i) - pace(i - 1)));
  }
  const Quantiles usual(surprises, 32, 0.5);
  const auto standsOut = [&](std::size_t i)
  {
    const double least = leastJump * leastJump * usual[i] + 1e-20;
    return (i == 1 || surprises[i] > least) && (i + 1 == size || surprises[i + 1] > least);
  };
  std::vector<Vec3> jumps(size);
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
    const Vec3 before = pace(first > 1 ? first - 1 : end);
    const Vec3 after = end < size ? pace(end) : before;
    for (std::size_t i = first; i < end; ++i)
    {
      const double share =
          static_cast<double>(i + 1 - first) / static_cast<double>(end + 1 - first);
      jumps[i] = series.chords[i] - series.steps[i] * (before + share * (after - before));
    }
  }
  return jumps;
}

/// Whether the path turns sharply at both ends of a run, and would go straight on without it.
bool isSpike(const Series& series, std::size_t first, std::size_t last)
{
  const std::vector<Vec3>& chords = series.chords;
  const auto cosine = [](const Vec3& a, const Vec3& b)
  { return dot(directionOf(a), directionOf(b)); };
  if (first == 0 || last + 1 >= series.size())
  {
    return false;
  }
  const Vec3 bridge = std::accumulate(&chords[first], &chords[last + 1] + 1, Vec3{});
  return cosine(chords[first], chords[first + 1]) < 0.7 &&
         cosine(chords[last], chords[last + 1]) < 0.7 &&
         (first < 2 || cosine(chords[first - 1], bridge) > 0.8) &&
         (last + 2 >= series.size() || cosine(bridge, chords[last + 2]) > 0.8);
}

} // namespace

void rejectExcursions(Series& series)
{
  const std::vector<Vec3> jumps = findJumps(series);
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
    for (std::size_t next = first + 1; next < series.size() && next <= first + longestBurst; ++next)
    {
      offset += jumps[next];
      if (4 * squared(offset) < std::min(nearest, squared(jumps[next])))
      {
        nearest = squared(offset);
        end = next;
      }
    }
    std::fill(series.rejected.begin() + first, series.rejected.begin() + end, 1);
    first = end;
  }
  series.spareCornersAndPins(series.rejected);
}

void keepOnlySpikes(Series& series)
{
  const std::vector<char> marks = series.rejected;
  forEachRun(marks,
             [&](std::size_t first, std::size_t last)
             {
               if (series.geometric && !isSpike(series, first, last))
               {
                 std::fill(series.rejected.begin() + first, series.rejected.begin() + last + 1, 0);
               }
             });
}

} // namespace spline::automatic
