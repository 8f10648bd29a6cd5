#include "Series.h"

#include "Windows.h"

#include <numeric>

namespace spline::automatic
{

namespace
{

/// The median of some of those that are not zero, which a wild point does not change.
double typicalLength(const List<Vec3>& chords)
{
  List<double> lengths;
  double longest = 0;
  for (std::size_t i = 0, stride = chords.size() / 1000 + 1; i < chords.size(); ++i)
  {
    longest = std::max(longest, maxAbs(chords[i]));
    if (i % stride == 0 && chords[i] != Vec3{})
    {
      lengths.push_back(norm(chords[i]));
    }
  }
  // The longest must not overflow in this unit.
  return longest > 0 ? std::max(lengths.empty() ? longest : medianOf(lengths), 1e-30 * longest) : 1;
}

} // namespace

Series::Series(const Knots& knots, bool fromChords)
    : closed(knots.closed()), geometric(fromChords), chords(knots.size()), steps(knots.size()),
      weights(knots.size(), 1.0), rejected(knots.size()), freedom(knots.size(), 1.0)
{
  // A rounded path repeats its points where it is slow. A longer stay is a halt.
  constexpr double longestStay = 100;
  const auto stay = [&](std::size_t knot)
  { return std::min(static_cast<double>(knots.memberCount(knot)), longestStay); };
  for (std::size_t i = 1; i < size(); ++i)
  {
    chords[i] = knots.points()[i] - knots.points()[i - 1];
    steps[i] = geometric ? 0.5 * (stay(i - 1) + stay(i))
                         : knots.parameters()[i] - knots.parameters()[i - 1];
  }
  unit = typicalLength(chords);
  for (Vec3& chord : chords)
  {
    chord = chord / unit;
  }
  normalizeSteps();
  if (!knots.weights().empty())
  {
    const double greatest = *std::max_element(knots.weights().begin(), knots.weights().end());
    std::transform(knots.weights().begin(), knots.weights().end(), weights.begin(),
                   [&](double weight) { return weight / greatest; });
    const double mean =
        std::accumulate(weights.begin(), weights.end(), 0.0) / static_cast<double>(size());
    std::transform(weights.begin(), weights.end(), weights.begin(),
                   [&](double weight) { return weight > 0 ? std::max(weight / mean, 1e-12) : 0; });
  }
}

List<double> Series::surprises() const
{
  List<double> squares(size());
  for (std::size_t i = 2; i < size(); ++i)
  {
    squares[i] = squared(std::min(steps[i], steps[i - 1]) * (pace(i) - pace(i - 1)));
  }
  return squares;
}

void Series::normalizeSteps()
{
  const double mean =
      std::accumulate(steps.begin(), steps.end(), 0.0) / static_cast<double>(size() - 1);
  const double shortest = geometric ? 1e-3 : 0;
  for (std::size_t i = 1; i < size(); ++i)
  {
    steps[i] = mean > 0 ? std::max(steps[i] / mean, shortest) : 1;
  }
}

void Series::spareCornersAndPins(std::vector<char>& marks) const
{
  for (const std::size_t corner : corners)
  {
    marks[corner] = 0;
  }
  if (pinEnds && !closed)
  {
    marks.front() = marks.back() = 0;
  }
  marks.back() = marks[closed ? 0 : marks.size() - 1];
}

} // namespace spline::automatic
