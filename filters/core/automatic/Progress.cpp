#include "Progress.h"

#include <numeric>

namespace spline::automatic
{
namespace
{

double smoothedChord(const Series& series, const Estimates& estimates, std::size_t i)
{
  return norm(series.chords[i] + (estimates[i].displacement - estimates[i - 1].displacement));
}

/// Points at the ends that do not count may be anywhere, so their chords say nothing.
void stepPastEnds(Series& series)
{
  const std::size_t end = series.size() - 1;
  std::size_t first = 0;
  std::size_t last = end;
  while (first < last && !series.counts(first))
  {
    ++first;
  }
  while (last > first && !series.counts(last))
  {
    --last;
  }
  if (first == last || (first == 0 && last == end))
  {
    return;
  }
  const auto chords = series.chords.begin();
  const Vec3 acrossSeam = std::accumulate(chords + last + 1, series.chords.end(), Vec3{}) +
                          std::accumulate(chords, chords + first + 1, Vec3{});
  const double onSeam = norm(acrossSeam) / static_cast<double>(first + end - last);
  std::fill_n(series.steps.begin() + 1, first, series.closed ? onSeam : series.steps[first + 1]);
  std::fill_n(series.steps.begin() + last + 1, end - last,
              series.closed ? onSeam : series.steps[last]);
}

} // namespace

double unexplainedShare(const Series& series, const Estimates& estimates)
{
  double along = 0;
  Vec3 x{};
  Vec3 y{};
  Vec3 z{};
  for (std::size_t i = 0; i < series.size(); ++i)
  {
    const Vec3 residual =
        (series.counts(i) ? std::sqrt(series.weights[i]) : 0) * estimates[i].displacement;
    const double part = dot(residual, directionOf(estimates[i].slope));
    along += part * part;
    x += residual.x * residual;
    y += residual.y * residual;
    z += residual.z * residual;
  }
  const double total = x.x + y.y + z.z;
  const bool planar = dot(x, cross(y, z)) < 1e-6 * total * total * total;
  return along > 0 ? std::max(1 - (total - along) / (planar ? 1 : 2) / along, 0.0) : 0;
}

bool progressIsUneven(const Series& series, const Estimates& estimates)
{
  double sum = 0;
  double squares = 0;
  for (std::size_t i = 1; i < series.size(); ++i)
  {
    const double chord = smoothedChord(series, estimates, i) / series.steps[i];
    sum += chord;
    squares += chord * chord;
  }
  const double variation = squares * static_cast<double>(series.size() - 1) / (sum * sum) - 1;
  return variation > 0.01 || unexplainedShare(series, estimates) > 0.3;
}

void stepByChords(Series& series)
{
  const std::size_t size = series.size();
  series.tangents.assign(size, {});
  Vec3 chord{};
  for (std::size_t from = 0, to = 1; to < size; ++to)
  {
    chord += series.chords[to];
    if (series.counts(to) || to + 1 == size)
    {
      std::fill(&series.steps[from + 1], &series.steps[to] + 1,
                norm(chord) / static_cast<double>(to - from));
      std::fill(&series.tangents[from + 1], &series.tangents[to] + 1, chord);
      series.tangents[from] += chord;
      from = to;
      chord = {};
    }
  }
  stepPastEnds(series);
  std::transform(series.tangents.begin(), series.tangents.end(), series.tangents.begin(),
                 directionOf);
  series.normalizeSteps();
}

void stepByFeet(Series& series, const Estimates& estimates)
{
  const double share = std::sqrt(unexplainedShare(series, estimates));
  const std::size_t size = series.size();
  series.tangents.resize(size);
  List<double> feet(size);
  double length = 0;
  for (std::size_t i = 0; i < size; ++i)
  {
    series.tangents[i] = directionOf(estimates[i].slope);
    if (i > 0)
    {
      // An arc is longer than its chord by the square of its turn over 24.
      const Vec3 turn = series.tangents[i] - series.tangents[i - 1];
      length += smoothedChord(series, estimates, i) * (1 + std::min(dot(turn, turn), 1.0) / 24);
    }
    feet[i] = length -
              (series.counts(i) ? share : 1) * dot(estimates[i].displacement, series.tangents[i]);
  }
  // The feet keep the points' order: midway between the greatest so far and the least to come.
  List<double> least(size);
  double bound = HUGE_VAL;
  for (std::size_t i = size; i-- > 0;)
  {
    least[i] = bound = series.counts(i) || i + 1 == size ? std::min(bound, feet[i]) : bound;
  }
  double greatest = -HUGE_VAL;
  double previous = 0;
  for (std::size_t i = 0; i < size; ++i)
  {
    greatest = series.counts(i) || i == 0 ? std::max(greatest, feet[i]) : greatest;
    const double middle = 0.5 * (greatest + least[i]);
    const double place = series.counts(i) || i == 0 || greatest > least[i]
                             ? middle
                             : std::clamp(feet[i], greatest, least[i]);
    series.steps[i] = i > 0 ? std::max(place - previous, 0.0) : 0;
    previous = i > 0 ? std::max(place, previous) : place;
  }
  series.normalizeSteps();
}

} // namespace spline::automatic
