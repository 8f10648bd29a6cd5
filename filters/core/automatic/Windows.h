#pragma once

#include "../Buffer.h"

#include <algorithm>
#include <vector>

namespace spline::automatic
{

inline double medianOf(List<double>& values)
{
  const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

/// Replaces each value by the sum of those up to `reach` places from it.
inline void sumNearby(List<double>& values, std::size_t reach)
{
  // Sums within blocks, from each end, give every window by additions alone: a running sum would
  // drown small values that follow great ones.
  const std::size_t size = values.size();
  const std::size_t width = 2 * reach + 1;
  List<double> fromLeft(values);
  List<double> fromRight(values);
  for (std::size_t first = 0; first < size; first += width)
  {
    const std::size_t last = std::min(first + width, size) - 1;
    for (std::size_t i = first; i < last; ++i)
    {
      fromLeft[i + 1] += fromLeft[i];
      fromRight[last - 1 - (i - first)] += fromRight[last - (i - first)];
    }
  }
  for (std::size_t i = 0, boundary = 0; i < size; ++i)
  {
    const std::size_t low = i - std::min(i, reach);
    const std::size_t high = std::min(i + reach, size - 1);
    boundary += high >= boundary + width ? width : 0;
    values[i] = low < boundary    ? fromRight[low] + fromLeft[high]
                : low == boundary ? fromLeft[high]
                                  : fromRight[low];
  }
}

/// For each place, the greatest of the quantiles of the stretch that it is in and of the two beside
/// it, so that the quiet side of a change in the noise is not the measure of the other.
class Quantiles
{
public:
  Quantiles(const List<double>& values, std::size_t stretch, double share)
      : stretch_(stretch), quantiles_(std::max<std::size_t>(values.size() / stretch, 1))
  {
    List<double> part;
    List<double> own(quantiles_.size());
    for (std::size_t i = 0; i < own.size(); ++i)
    {
      part.assign(values.begin() + i * stretch,
                  i + 1 == own.size() ? values.end() : values.begin() + (i + 1) * stretch);
      const auto place =
          part.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(part.size()));
      std::nth_element(part.begin(), place, part.end());
      own[i] = *place;
    }
    for (std::size_t i = 0; i < own.size(); ++i)
    {
      quantiles_[i] =
          std::max({own[i - (i > 0 ? 1 : 0)], own[i], own[std::min(i + 1, own.size() - 1)]});
    }
  }

  double operator[](std::size_t i) const
  {
    return quantiles_[std::min(i / stretch_, quantiles_.size() - 1)];
  }

private:
  std::size_t stretch_;
  List<double> quantiles_;
};

/// Calls visit(first, last) for each run of marked knots, with both ends in it.
template <class Visit>
void forEachRun(const std::vector<char>& marks, const Visit& visit)
{
  for (auto first = std::find(marks.begin(), marks.end(), 1); first != marks.end();)
  {
    const auto end = std::find(first, marks.end(), 0);
    visit(static_cast<std::size_t>(first - marks.begin()),
          static_cast<std::size_t>(end - marks.begin()) - 1);
    first = std::find(end, marks.end(), 1);
  }
}

} // namespace spline::automatic
