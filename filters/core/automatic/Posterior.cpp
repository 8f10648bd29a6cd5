#include "Posterior.h"

#include <numeric>

namespace spline::automatic
{
namespace
{

/// A model is ignored if its log probability is this far below the best model's.
constexpr double negligibleLogOdds = 30;

/// Returns the Catmull-Rom interpolant of `values` at a fractional index.
double interpolate(Span<const double> values, double gridIndex)
{
  const std::size_t k = std::min(static_cast<std::size_t>(gridIndex), values.size() - 2);
  const double u = gridIndex - static_cast<double>(k);
  const double b = values[k];
  const double c = values[k + 1];
  const double a = k > 0 ? values[k - 1] : 2 * b - c;
  const double d = k + 2 < values.size() ? values[k + 2] : 2 * c - b;
  return b + 0.5 * u * (c - a + u * (2 * a - 5 * b + 4 * c - d + u * (3 * (b - c) + d - a)));
}

/// The likelihood as a function of the bandwidth, for one AR(1) coefficient. The filter runs at
/// each octave until the likelihood has clearly passed its peak, and other bandwidths are
/// interpolated. Resolution::Fine also runs it at four half octaves around the peak.
class ProfileLikelihood
{
public:
  ProfileLikelihood(const Series& series, double correlation, std::size_t gridCount,
                    Resolution resolution, const Executor& executor)
  {
    const auto from = [&](double octave)
    {
      return likelihoodsFrom(series, {bandwidthAt(octave * gridPointsPerOctave), correlation},
                             executor);
    };
    double precisions[octaves];
    double variances[octaves];
    std::size_t size = 0;
    std::size_t peak = 0;
    double greatest = -HUGE_VAL;
    for (bool rising = true;
         rising && (size == 0 || (size - 1) * gridPointsPerOctave + 1 < gridCount);)
    {
      for (const Likelihood& likelihood : from(static_cast<double>(size)))
      {
        const double logLikelihood = likelihood.at(likelihood.variance + roundingVariance);
        rising = logLikelihood > greatest - 2 * negligibleLogOdds;
        peak = logLikelihood > greatest ? size : peak;
        greatest = std::max(greatest, logLikelihood);
        count_ = likelihood.count;
        precisions[size] = likelihood.logPrecision;
        variances[size++] = std::log(likelihood.variance);
      }
    }
    size_ = 2 * size - 1;
    for (std::size_t half = 0; half < size_; ++half)
    {
      logPrecisions_[half] = interpolate({precisions, size}, 0.5 * static_cast<double>(half));
      logVariances_[half] = interpolate({variances, size}, 0.5 * static_cast<double>(half));
    }
    if (resolution == Resolution::Fine)
    {
      std::size_t half = 2 * (std::max<std::size_t>(peak, 2) - 2) + 1;
      for (const Likelihood& likelihood : from(0.5 * static_cast<double>(half)))
      {
        logPrecisions_[std::min(half, size_)] = likelihood.logPrecision;
        logVariances_[std::min(half, size_)] = std::log(likelihood.variance);
        half += 2;
      }
    }
  }

  std::size_t gridCount() const { return (size_ - 1) * gridPointsPerOctave / 2 + 1; }
  double count() const { return count_; }

  /// Interpolates the log precision and the log variance separately. Both are smooth functions of
  /// the log bandwidth, whereas the likelihood itself has a sharp peak.
  Likelihood at(std::size_t gridIndex) const
  {
    const double halves = 2 * static_cast<double>(gridIndex) / gridPointsPerOctave;
    return {count_, interpolate({logPrecisions_, size_}, halves),
            std::exp(interpolate({logVariances_, size_}, halves))};
  }

private:
  std::size_t size_ = 0;
  double count_ = 0;
  /// The values at each half octave. The entry at `size_` absorbs writes that lie beyond the range.
  double logPrecisions_[2 * octaves];
  double logVariances_[2 * octaves];
};

/// Returns the factor that converts Likelihood::at() to a tempered log probability.
double temperingOf(const Series& series)
{
  return 0.5 * series.dimension /
         std::sqrt(1 + static_cast<double>(series.size()) / temperingCount);
}

/// Returns the log prior of a bandwidth. Noise-free input is common, so below a bandwidth of one
/// step the prior grows eightfold with each halving.
double logPriorOf(std::size_t gridIndex)
{
  return std::log(8.0) * std::max(3 - static_cast<double>(gridIndex) / gridPointsPerOctave, 0.0);
}

/// Returns the amount by which the log prior falls if the bandwidth is too narrow to separate
/// correlated noise from the shape; see leastSeparation.
double separationPenalty(std::size_t row, std::size_t gridIndex)
{
  const double least = leastSeparation / (1 - correlations[row]);
  const double bandwidth = row > 0 ? bandwidthAt(static_cast<double>(gridIndex)) : least;
  return bandwidth < least ? negligibleLogOdds * squared(std::log(least / bandwidth)) : 0;
}

} // namespace

Posterior::Posterior(const Series& series, const NoisePrior& prior, Resolution resolution,
                     const Executor& executor)
    : resolution_(resolution)
{
  // The grid stops at a fraction of the path's duration. At wider bandwidths, an open path is
  // already a single cubic and a closed loop shrinks to a point.
  double duration = 0;
  for (Index i = series.chords().first; i < series.size(); ++i)
  {
    duration += series[i].step;
  }
  const double sampledFraction =
      static_cast<double>(sampleLength(series)) / static_cast<double>(series.size());
  const double widest = std::max(sampledFraction * duration * (series.closed ? 0.17 : 0.3), 0.5);
  gridCount_ = std::min(
      static_cast<std::size_t>(gridPointsPerOctave * std::log2(widest / bandwidthAt(0))) + 1,
      gridSize);
  whiteLogLikelihood_ = evaluateRow(series, prior, 0, executor);
}

double Posterior::evaluateRow(const Series& series, const NoisePrior& prior, std::size_t row,
                              const Executor& executor)
{
  const double correlation = correlations[row];
  const ProfileLikelihood profile(series, correlation, gridCount_, resolution_, executor);
  // Differencing removes part of correlated noise, so such noise may exceed the difference-based
  // estimate by more than white noise may.
  const double hiddenVarianceRatio =
      (1 - prior.falseCorrelation) * 2 * correlation / (1 - correlation);
  const double bursts = row > 0 && prior.timed ? noiseOfBursts : 1;
  const double greatest =
      std::max(squared(bursts * noisePerEstimate * prior.noiseEstimate) * (1 + hiddenVarianceRatio),
               row > 0 ? squared(prior.hiddenNoise) : 0);
  const double tempering = temperingOf(series);
  double best = -HUGE_VAL;
  rows_[row].resize(std::min(gridCount_, profile.gridCount()));
  for (std::size_t gridIndex = 0; gridIndex < rows_[row].size(); ++gridIndex)
  {
    const Likelihood likelihood = profile.at(gridIndex);
    const double variance = std::min(likelihood.variance, greatest) + roundingVariance;
    // The bays of a rough coastline could be mistaken for correlated noise. Unlike noise, they are
    // as large as the steps, so correlated noise of that size is penalized.
    const double penalty =
        0.6 * prior.falseCorrelation +
        costOfStepSizedDrift * prior.persistence * squared(variance / squared(prior.step));
    const double logLikelihood =
        likelihood.at(variance) - (row > 0 ? penalty * likelihood.count : 0);
    best = std::max(best, likelihood.at(likelihood.variance + roundingVariance));
    const double logPrior = logPriorOf(gridIndex) - separationPenalty(row, gridIndex) -
                            costOfCorrelation * static_cast<double>(row) -
                            variance * (costOfStepSizedNoise / squared(prior.step) +
                                        costOfPathSizedNoise / squared(prior.radius));
    rows_[row][gridIndex] = {tempering * logLikelihood + logPrior, std::log(variance)};
  }
  logLikelihoodPerPoint_ =
      row == 0 ? best / std::max(profile.count(), 1.0) : logLikelihoodPerPoint_;
  return best;
}

void Posterior::addCorrelated(const Series& series, const NoisePrior& prior,
                              const Executor& executor)
{
  // A function y(x) gets only white noise, because its waves and pulses would be mistaken for
  // correlated noise.
  double best = whiteLogLikelihood_;
  for (std::size_t row = 1; row < correlationCount && !series.scalar; ++row)
  {
    const double logLikelihood = evaluateRow(series, prior, row, executor);
    if (logLikelihood < std::exchange(best, std::max(best, logLikelihood)) &&
        prior.hiddenNoise == 0)
    {
      break; // A stronger correlation would fit even worse.
    }
  }
  // The wandering of a diffusing particle or of a rough coastline is shape, and must not be removed
  // as correlated noise. A random walk is therefore one more candidate, and its probability is
  // credited to the white-noise models, which leave the wandering in the curve. With times, that
  // would keep too much of a sensor's noise.
  const double white = maxLogProbability(0, 1);
  const double lead = maxLogProbability(1, correlationCount) - white;
  double odds = -HUGE_VAL;
  if (lead > -negligibleLogOdds && !prior.timed)
  {
    const Likelihood walk = likelihoodOfRandomWalk(series);
    odds = lead + temperingOf(series) * (walk.at(walk.variance) - best);
  }
  // So is a contour's shape if it changes within a few steps, which no bandwidth separates from
  // noise.
  for (std::size_t k = 0; k < rows_[1].size() && prior.hiddenNoise > 0 &&
                          bandwidthAt(static_cast<double>(k)) < leastSeparation;
       ++k)
  {
    odds = std::max(odds,
                    rows_[1][k].logProbability + separationPenalty(1, k) - logPriorOf(k) - white);
  }
  const double gain = odds > negligibleLogOdds ? odds : std::log1p(std::exp(odds));
  for (Entry& entry : rows_[0])
  {
    entry.logProbability += gain;
  }
}

double Posterior::maxLogProbability(std::size_t first, std::size_t last) const
{
  double top = -HUGE_VAL;
  for (std::size_t row = first; row < last; ++row)
  {
    for (const Entry& entry : rows_[row])
    {
      top = std::max(top, entry.logProbability);
    }
  }
  return top;
}

Posterior::Mean Posterior::mean(Span<const double> pooled) const
{
  const double top = maxLogProbability(0, correlationCount);
  const double uniformProbability = 1 / static_cast<double>(correlationCount * gridCount_);
  double total = 0;
  double gridIndex = 0;
  double correlation = 0;
  double logVariance = 0;
  for (std::size_t row = 0; row < correlationCount; ++row)
  {
    for (std::size_t k = 0; k < rows_[row].size(); ++k)
    {
      const Entry& entry = rows_[row][k];
      if (entry.logProbability < top - negligibleLogOdds)
      {
        continue;
      }
      double probability = std::exp(entry.logProbability - top);
      if (!pooled.empty())
      {
        // This path's widest bandwidth also collects the pooled probability of all wider ones,
        // which the path is too short for.
        const double* from = &pooled[row * gridSize + k];
        const double pooledProbability =
            std::accumulate(from, from + (k + 1 == gridCount_ ? gridSize - k : 1), 0.0);
        probability *= atypicalPathProbability * uniformProbability +
                       (1 - atypicalPathProbability) * pooledProbability;
      }
      total += probability;
      gridIndex += probability * static_cast<double>(k);
      correlation += probability * correlations[row];
      logVariance += probability * entry.logVariance;
    }
  }
  return {{bandwidthAt(gridIndex / total), correlation / total}, std::exp(logVariance / total)};
}

Grid Posterior::odds() const
{
  const double top = maxLogProbability(0, correlationCount);
  Grid grid{};
  double total = 0;
  for (std::size_t row = 0; row < correlationCount; ++row)
  {
    double* odds = &grid[row * gridSize];
    for (std::size_t k = 0; k < rows_[row].size(); ++k)
    {
      // The bandwidth's prior is removed here, or the pool would count it once for each path.
      const double below = top - rows_[row][k].logProbability + logPriorOf(k);
      total += odds[k] = below < negligibleLogOdds ? std::exp(-below) : 0;
    }
    std::fill(odds + gridCount_, odds + gridSize, odds[gridCount_ - 1]);
  }
  const double scale = static_cast<double>(correlationCount * gridCount_) / total;
  std::transform(grid.begin(), grid.end(), grid.begin(), [&](double odds) { return scale * odds; });
  return grid;
}

} // namespace spline::automatic
