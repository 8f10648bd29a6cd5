#include "Likelihood.h"

#include "../support/Vectorize.h"

#include <cstdint>
#include <cstring>

namespace spline::automatic
{
namespace
{

/// Accumulates the logarithm of a product of positive numbers. It keeps the mantissa and the
/// exponent apart, which avoids both overflow and a call of log() for each factor.
class LogProduct
{
public:
  void multiply(const Lanes& factor)
  {
    constexpr std::uint64_t fractionBits = (std::uint64_t{1} << 52U) - 1;
    constexpr std::uint64_t bias = 1023;
    fractions_ *= factor;
    std::uint64_t bits[laneCount];
    std::memcpy(bits, &fractions_, sizeof bits);
    for (int lane = 0; lane < laneCount; ++lane)
    {
      exponents_[lane] += static_cast<std::int64_t>((bits[lane] >> 52U) - bias);
      bits[lane] = (bits[lane] & fractionBits) | (bias << 52U);
    }
    std::memcpy(&fractions_, bits, sizeof bits);
  }

  double logarithm(int lane) const
  {
    return std::log(fractions_[lane]) + static_cast<double>(exponents_[lane]) * std::log(2.0);
  }

private:
  Lanes fractions_ = broadcast<Lanes>(1);
  std::int64_t exponents_[laneCount] = {};
};

/// Returns the ranges that the likelihood is computed on: every piece, or four samples of a very
/// long series. The samples lie symmetrically, so that reversing the path selects the same points.
std::vector<Range> sampledRanges(const Series& series)
{
  const Index length = sampleLength(series);
  std::vector<Range> pieces = series.pieces();
  if (length == series.size())
  {
    return pieces;
  }
  const Index gap = (series.size() - 4 * length) / 8;
  const Index start = pieces.front().first;
  const Index end = start + series.size();
  std::vector<Range> ranges;
  for (const Index first :
       {start + gap, start + 3 * gap + length, end - 3 * gap - 2 * length, end - gap - length})
  {
    for (const Range& piece : pieces)
    {
      const Range part{std::max(piece.first, first), std::min(piece.last, first + length - 1)};
      if (part.size() > 1)
      {
        ranges.push_back(part);
      }
    }
  }
  return ranges;
}

/// Filters one range. Each `variance` in `sums` receives the sum of squares, and not yet the mean.
/// The `warmUp` knots before the range are filtered but not counted.
void sumInnovations(const Series& series, const Range& range, Index warmUp, Model model,
                    Likelihoods& sums)
{
  Lanes processPrecision{};
  for (int lane = 0; lane < laneCount; ++lane, model.bandwidth *= 2)
  {
    processPrecision[lane] = 1 / model.processVariance();
  }
  Lanes squares{};
  LogProduct precisions;
  double count = warmUp > 0 ? 0 : -order;
  int seen = 0;
  runFilter(
      series, {range.first - warmUp, range.last}, processPrecision, model.correlation,
      [](const auto& /*disturbance*/, const Lanes& /*precision*/) {},
      [&](Index knot, const KalmanFilter<Lanes>::Innovation& innovation)
      {
        if (knot >= range.first)
        {
          const auto& [value, precision] = innovation;
          squares += precision * (value.x * value.x + value.y * value.y + value.z * value.z);
          precisions.multiply(warmUp == 0 && seen < order ? precision / diffusePrecisions[seen++]
                                                          : precision);
          count += series[knot].inlierWeight;
        }
      });
  for (int lane = 0; lane < laneCount && count > 0; ++lane)
  {
    sums[lane] = {count, precisions.logarithm(lane), squares[lane]};
  }
}

} // namespace

Index sampleLength(const Series& series)
{
  constexpr Index shortestSample = 32768;
  return series.size() <= 4 * shortestSample ? series.size()
                                             : std::max(shortestSample, series.size() / 16);
}

Likelihoods likelihoodsFrom(const Series& series, const Model& model, const Executor& executor)
{
  // On a closed loop every point is predicted from those before it, so the filter first warms up on
  // the points before the seam. It forgets its start after one lap or twelve times the widest
  // bandwidth, whichever is shorter, plus a few knots.
  const double widest = model.bandwidth * (1U << (laneCount - 1U));
  const Index warmUp = series.isPeriodic() && sampleLength(series) == series.size()
                           ? std::min(series.size(), static_cast<Index>(12 * widest)) + 6 * order
                           : 0;
  const std::vector<Range> ranges = sampledRanges(series);
  std::vector<Likelihoods> sums(ranges.size());
  forEachBlock(executor, ranges.size(), 1,
               [&](std::size_t i, std::size_t /*end*/)
               { vectorized<sumInnovations>(series, ranges[i], warmUp, model, sums[i]); });
  Likelihoods totals{};
  for (int lane = 0; lane < laneCount; ++lane)
  {
    Likelihood& total = totals[lane];
    for (const Likelihoods& sum : sums)
    {
      total.count += sum[lane].count;
      total.logPrecision += sum[lane].logPrecision;
      total.variance += sum[lane].variance;
    }
    total.variance = total.variance / std::max(total.count, 1.0) + 1e-12 * roundingVariance;
  }
  return totals;
}

Likelihood likelihoodOfRandomWalk(const Series& series)
{
  Likelihood total;
  for (const Range& range : sampledRanges(series))
  {
    for (Index i = range.first + (series.isPeriodic() ? 0 : 1); i <= range.last; ++i)
    {
      const Node& from = series[i - 1];
      const Node& to = series[i];
      if (to.weight > 0)
      {
        // A step that starts at a point with no weight gets a negligible precision.
        const double precision = 2 / (1 / (from.weight + 1e-30) + 1 / to.weight) / to.step;
        total.count += to.inlierWeight;
        total.logPrecision += std::log(precision);
        total.variance += precision * squared(to.chord);
      }
    }
  }
  total.variance = total.variance / std::max(total.count, 1.0) + roundingVariance;
  return total;
}

} // namespace spline::automatic
