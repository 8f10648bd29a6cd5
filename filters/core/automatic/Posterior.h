#pragma once

#include "Likelihood.h"

// The posterior distribution over a grid of models. Each row of the grid is one AR(1) coefficient
// of the noise, and each column is one bandwidth.
namespace spline::automatic
{

constexpr std::size_t correlationCount = std::size(correlations);

/// All paths use the same geometric grid of bandwidths, so that their evidence can be pooled.
constexpr std::size_t gridPointsPerOctave = 4;
constexpr std::size_t octaves = 24;
constexpr std::size_t gridSize = (octaves - 1) * gridPointsPerOctave + 1;

inline double bandwidthAt(double gridIndex)
{
  return 0.125 * std::exp2(gridIndex / gridPointsPerOctave);
}

/// One number for each model, stored row by row with one row for each AR(1) coefficient.
using Grid = std::array<double, correlationCount * gridSize>;

/// The measurements of a path that set the prior on its noise, before any model is fitted.
struct NoisePrior
{
  /// The difference-based noise estimate, which bounds the size of white noise.
  double noiseEstimate = 0;
  /// The size that correlated noise may have even if the estimate above is small. A contour has
  /// such noise, and so has a densely resampled polyline, whose errors are at the original
  /// vertices.
  double hiddenNoise = 0;
  /// The degree, from 0 to 1, to which chord-length steps may make white noise look correlated.
  double falseCorrelation = 0;
  /// How steadily the path moves forwards, from 0 to 1. At 0, its chords are mostly noise or the
  /// stairs of a lattice.
  double persistence = 0;
  /// Whether the points have times, and so probably come from a sensor.
  bool timed = false;
  /// The root mean square chord length, and the root mean square distance from the centroid. Both
  /// are infinite if the parameter is given, which removes them from the prior.
  double step = HUGE_VAL;
  double radius = HUGE_VAL;
};

/// How densely the likelihood is evaluated. Coarse may miss the best bandwidth by 25%, which is
/// good enough for a trial curve.
enum class Resolution
{
  Coarse,
  Fine
};

/// The probability of each model for one series: its marginal likelihood times its prior.
class Posterior
{
public:
  Posterior() = default;
  /// Evaluates the models that have white noise.
  Posterior(const Series& series, const NoisePrior& prior, Resolution resolution,
            const Executor& executor);
  /// Also evaluates the models that have AR(1) noise. Pass the same series as to the constructor.
  void addCorrelated(const Series& series, const NoisePrior& prior, const Executor& executor);

  /// Returns the maximum of Likelihood::at() over the white-noise models, per predicted point.
  double logLikelihoodPerPoint() const { return logLikelihoodPerPoint_; }

  /// The posterior mean. The bandwidth and the noise variance are averaged as logarithms.
  struct Mean
  {
    Model model;
    double variance;
  };
  /// `pooled` is the Grid of model probabilities from all paths of the input, or empty if this path
  /// is smoothed alone.
  Mean mean(Span<const double> pooled = {}) const;

  /// Returns this path's evidence for each model, relative to the mean over all models. A bandwidth
  /// that is too wide for this path gets the value of the widest one that the path allows.
  Grid odds() const;

private:
  struct Entry
  {
    double logProbability;
    double logVariance;
  };

  /// Fills the row for one AR(1) coefficient. Returns the row's maximum of Likelihood::at(),
  /// without the prior.
  double evaluateRow(const Series& series, const NoisePrior& prior, std::size_t row,
                     const Executor& executor);
  /// Returns the greatest log probability in the rows [first, last).
  double maxLogProbability(std::size_t first, std::size_t last) const;

  /// One row for each AR(1) coefficient. A row ends where wider bandwidths are negligibly probable.
  std::array<std::vector<Entry>, correlationCount> rows_;
  /// The number of grid bandwidths that the path is long enough for.
  std::size_t gridCount_ = 0;
  Resolution resolution_ = Resolution::Coarse;
  double whiteLogLikelihood_ = 0;
  double logLikelihoodPerPoint_ = 0;
};

} // namespace spline::automatic
