#include "Median.h"

#include "../support/Vectorize.h"

namespace spline::automatic
{
namespace
{

/// The values of a window in increasing order, padded with infinities to whole vectors.
class SortedWindow
{
public:
  SortedWindow(const Series& series, const Buffer<double>& values, const Range& range)
      : size_(range.size())
  {
    std::fill(std::begin(sorted_), std::end(sorted_), HUGE_VAL);
    sorted_[0] = -HUGE_VAL;
    for (Index i = 0; i < size_; ++i)
    {
      sorted_[i + 1] = values[series.wrap(range.first + i)];
    }
    std::sort(sorted_ + 1, sorted_ + 1 + size_);
  }

  double median() const { return 0.5 * (sorted_[(size_ + 1) / 2] + sorted_[size_ / 2 + 1]); }

  /// Replaces one value and keeps the window sorted. The loops have no branches, because the
  /// processor would mispredict them on noisy values.
  void replace(double leaving, double entering)
  {
    double remaining[capacity + 1];
    remaining[0] = -HUGE_VAL;
    SPLINE_INDEPENDENT
    for (Index i = 1; i <= capacity; ++i)
    {
      const double own = sorted_[i];
      const double after = sorted_[i + 1];
      remaining[i] = own < leaving ? own : after;
    }
    SPLINE_INDEPENDENT
    for (Index i = 1; i <= capacity; ++i)
    {
      sorted_[i] = std::min(std::max(remaining[i - 1], entering), remaining[i]);
    }
  }

private:
  static constexpr Index capacity = (2 * noiseWindow + 4) / 4 * 4;

  Index size_;
  double sorted_[capacity + 2];
};

void slide(const Series& series, const Buffer<double>& values, const Range& valid,
           const Range& block, double* medians)
{
  Range range = series.window(block.first, noiseWindow, valid);
  SortedWindow window(series, values, range);
  for (Index i = block.first; i <= block.last; ++i)
  {
    if (const Range next = series.window(i, noiseWindow, valid); next.first != range.first)
    {
      window.replace(values[series.wrap(range.first)], values[series.wrap(next.last)]);
      range = next;
    }
    medians[i] = window.median();
  }
}

} // namespace

double medianOf(Buffer<double>& values)
{
  if (values.empty())
  {
    return 0;
  }
  const auto middle = values.begin() + static_cast<Index>(values.size() / 2);
  std::nth_element(values.begin(), middle, values.end());
  return values.size() % 2 == 1 ? *middle
                                : 0.5 * *middle + 0.5 * *std::max_element(values.begin(), middle);
}

Buffer<double> runningMedian(const Series& series, const Buffer<double>& values, const Range& valid,
                             const Executor& executor)
{
  Buffer<double> medians(values.size());
  forEachBlock(executor, values.size(), 4 * segmentsPerBlock,
               [&](std::size_t from, std::size_t to)
               {
                 vectorized<slide>(series, values, valid,
                                   {static_cast<Index>(from), static_cast<Index>(to) - 1},
                                   medians.data());
               });
  return medians;
}

} // namespace spline::automatic
