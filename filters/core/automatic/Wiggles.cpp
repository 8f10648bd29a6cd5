#include "Wiggles.h"

#include "Progress.h"

namespace spline::automatic
{
namespace
{

/// The mean change from turn to turn, between chords that are `spacing` mean steps long.
double jitterAt(const Series& series, double spacing)
{
  double sum = 0;
  double count = -2;
  double distance = 0;
  Vec3 chord{};
  Vec3 heading{};
  Vec3 turn{};
  for (std::size_t i = 1; i < series.size(); ++i)
  {
    chord += series.chords[i];
    distance += series.steps[i];
    if (distance >= spacing && series.counts(i))
    {
      const Vec3 next = directionOf(std::exchange(chord, {}));
      sum += count >= 0 ? norm(next - heading - turn) : 0;
      turn = next - heading;
      heading = next;
      distance = 0;
      ++count;
    }
  }
  return count > 0 ? sum / count : HUGE_VAL;
}

} // namespace

std::optional<Model> findWiggles(Series& series)
{
  constexpr double fewestChords = 20;
  // A smooth path's jitter grows with the square of the spacing, and a wandering one's with its
  // root.
  constexpr double slowGrowth = 1.1;
  stepByChords(series);
  std::optional<Model> model;
  for (const double spacing : {4, 6, 9})
  {
    if (static_cast<double>(series.size()) >= fewestChords * spacing &&
        jitterAt(series, spacing) <
            slowGrowth * std::max(jitterAt(series, 0.5), jitterAt(series, spacing / 2)))
    {
      model = {3, 0.8 * spacing};
    }
  }
  // Points that crowd together tell no more than one.
  for (std::size_t i = 0; model && i < series.size(); ++i)
  {
    series.weights[i] *= 0.5 * (series.steps[std::max<std::size_t>(i, 1)] +
                                series.steps[std::min(i + 1, series.size() - 1)]);
  }
  return model;
}

bool isRough(const Series& series)
{
  // Two degrees.
  constexpr double slight = 0.035;
  std::size_t reversals = 0;
  std::size_t turns = 0;
  Vec3 previous{};
  for (std::size_t i = 1; i + 1 < series.size(); ++i)
  {
    const Vec3 turn = series.geometric
                          ? directionOf(series.chords[i + 1]) - directionOf(series.chords[i])
                          : std::min(series.steps[i], series.steps[i + 1]) *
                                (series.pace(i + 1) - series.pace(i));
    if (squared(turn) > slight * slight &&
        !std::binary_search(series.corners.begin(), series.corners.end(), i))
    {
      reversals += dot(turn, previous) < 0 ? 1 : 0;
      ++turns;
      previous = turn;
    }
  }
  return series.size() >= 20 && 5 * reversals > 2 * turns && 6 * reversals > series.size();
}

} // namespace spline::automatic
