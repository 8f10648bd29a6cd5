#include "Analysis.h"

#include "../fitting/Corners.h"
#include "Adaptation.h"
#include "Excursions.h"
#include "NoiseEstimate.h"
#include <spline/Gaps.h>

namespace spline::automatic
{

Analysis::Analysis(const Knots& knots, const FitOptions& options, const TurnStatistics& pooled,
                   const Executor& executor)
    : series(knots, options)
{
  const TurnStatistics turns = series.geometric ? turnStatisticsOf(knots) : TurnStatistics{};
  lattice = latticeOf(turns, series.geometric ? pooled : TurnStatistics{});
  lattice.cellSize /= series.unit;
  const bool rejectsOutliers = options.outliers != Outliers::Keep;
  const double scale =
      rejectsOutliers
          ? downweightExcursions(series, 0.5 * lattice.confidence * lattice.cellSize, executor)
          : 0;
  pinCornersAndEnds(knots, options);
  // Many collinear points mean that a coarser polyline was resampled. The difference-based estimate
  // then misses the noise, which is only at the original vertices.
  const double traced = latticeRamp(turns.collinear / static_cast<double>(series.size()));
  if (series.geometric)
  {
    measureShape(knots);
    prior.hiddenNoise = 0.5 * prior.step * (1 - lattice.confidence) * traced;
  }
  else
  {
    allowForDenseSteps(series, executor);
  }
  const double chordFraction =
      chooseSteps(series.timed ? 0 : unevennessOf(turns, pooled), executor);
  if (rescaleInlierWeights(series, scale, prior.noiseEstimate))
  {
    posterior = whiteNoisePosterior(executor);
  }
  prior.persistence *= 1 - lattice.confidence;
  // Chord-length steps accumulate the along-path noise into a slow drift of the parameter, and turn
  // each backward step into a kink. Both effects look like correlated noise.
  const double byChords = chordFraction * (1 - lattice.confidence);
  prior.falseCorrelation = byChords * (1 - traced);
  // Points that nearly coincide, as on a contour, have nearly the same error.
  prior.hiddenNoise = std::max(prior.hiddenNoise, byChords * noiseOfContours * prior.noiseEstimate);
  for (Index i = 0; i < series.size() && byChords > 0; ++i)
  {
    series[i].sharedError = byChords * std::max(1 - squared(series[i].step / sharingDistance), 0.0);
  }
  prior.timed = series.timed || options.parameterization == Parameterization::Array;
  posterior.addCorrelated(series, prior, executor);

  constexpr int rounds = 4;
  const Posterior::Mean first = posterior.mean();
  Estimates estimates;
  for (int round = 0; round < rounds; ++round)
  {
    smooth(series, first.model, Pass::Trial, estimates, executor);
    adaptProcessNoise(series, estimates, first.variance, executor);
    if (round == 0 && chordFraction > 0)
    {
      correctFootPoints(series, estimates, chordFraction);
    }
    // Residuals lower the weights only from the second round on, after the process noise has
    // adapted to sharp bends. A function y(x) is never reweighted, because the curve needs more
    // rounds to follow a step in the signal; only its excursions are outliers.
    const bool reweights = rejectsOutliers && round > 0 && !series.scalar;
    forEachKnot(executor, {0, reweights ? series.size() - 1 : -1},
                [&](Index i)
                {
                  Node& node = series[i];
                  updateWeight(node, std::min(node.inlierWeight,
                                              residualWeight(node, estimates[i], first.variance)));
                });
  }
  shrinkProcessNoise(series, executor);
  posterior = Posterior(series, prior, Resolution::Fine, executor);
  // Adapting the process noise can only weaken the evidence for correlation, so the correlated
  // models are skipped if they were already negligible.
  if (first.model.correlation > 1e-5)
  {
    posterior.addCorrelated(series, prior, executor);
  }
}

// Finds the gaps and corners, and pins them and any pinned ends. A long step or a sharp turn next
// to an outlier is caused by the outlier, so it does not count as a gap or a corner.
void Analysis::pinCornersAndEnds(const Knots& knots, const FitOptions& options)
{
  const auto joinsInliers = [&](std::size_t start)
  { return series.chordInlierWeight(static_cast<Index>(start) + 1) > 0.5; };
  findGaps(knots, options, gaps);
  if (options.parameterization != Parameterization::Array)
  {
    gaps.erase(std::stable_partition(gaps.begin(), gaps.end(), joinsInliers), gaps.end());
  }
  std::vector<std::size_t>& corners = series.corners;
  findCorners(knots, options.cornerAngle, corners);
  corners.erase(std::remove_if(corners.begin(), corners.end(),
                               [&](std::size_t corner) {
                                 return !joinsInliers(corner) ||
                                        !joinsInliers(corner + series.size() - 1);
                               }),
                corners.end());
  addEndsOfGaps(knots, gaps, corners);

  const auto hold = [](Node& node)
  {
    node.givenWeight = pinnedWeight;
    node.inlierWeight = 1;
  };
  for (const std::size_t corner : corners)
  {
    hold(series[static_cast<Index>(corner)]);
  }
  if (options.pinEnds && !series.closed)
  {
    hold(series[0]);
    hold(series[series.size() - 1]);
  }
}

// Sets the prior's step, radius and persistence from the inliers.
void Analysis::measureShape(const Knots& knots)
{
  double squares = 1e-30;
  double count = 1e-30;
  double cosines = 0;
  double products = 1e-30;
  Vec3 sum{};
  double moments = 0;
  double total = 0;
  for (Index i = 0; i < series.size(); ++i)
  {
    const Vec3& chord = series[i].chord;
    const double inlierWeight = i >= series.chords().first ? series.chordInlierWeight(i) : 0;
    squares += inlierWeight * squared(chord);
    count += inlierWeight;
    // Past the end of an open path, the next chord is zero.
    const double turnWeight = inlierWeight * series.chordInlierWeight(i + 1);
    cosines += turnWeight * dot(chord, series[i + 1].chord);
    products += turnWeight * std::sqrt(squared(chord) * squared(series[i + 1].chord));
    const Vec3 point = (knots.points()[i] - knots.points()[0]) / series.unit;
    sum += series[i].inlierWeight * point;
    moments += series[i].inlierWeight * squared(point);
    total += series[i].inlierWeight;
  }
  prior.step = std::sqrt(squares / count);
  prior.radius = std::sqrt(std::max(moments / total - squared(sum / total), 1e-30));
  prior.persistence = persistenceRamp(cosines / products);
}

Posterior Analysis::whiteNoisePosterior(const Executor& executor)
{
  // Rounding to a lattice causes errors that are uniform over a cell, even along straight runs
  // where the differences are zero. The cell size therefore sets a floor for the noise estimate.
  prior.noiseEstimate = estimateNoise(series, lattice.confidence * lattice.cellSize / 4, executor);
  return {series, prior, Resolution::Coarse, executor};
}

// Blends the parameter steps from their initial values (uniform, or the times) towards chord
// lengths, and returns the blend fraction. Uniform steps are best for evenly sampled points,
// because they let the smoother remove the along-path noise too. `unevenness` pushes towards chord
// lengths whatever the fit is.
double Analysis::chooseSteps(double unevenness, const Executor& executor)
{
  posterior = whiteNoisePosterior(executor);
  if (prior.persistence == 0 && lattice.confidence == 0)
  {
    return 0;
  }
  Series even = series;
  const NoisePrior evenPrior = prior;
  const auto followChords = [&](double fraction)
  {
    double sum = 0;
    double count = 0;
    for (Index i = series.chords().first; i < series.size(); ++i)
    {
      sum += series.chordInlierWeight(i) * norm(series[i].chord);
      count += series.chordInlierWeight(i);
    }
    for (Index i = series.chords().first; i < series.size() && sum > 0; ++i)
    {
      const double localFraction = fraction * series.chordInlierWeight(i);
      series[i].step =
          (1 - localFraction) * even[i].step + localFraction * norm(series[i].chord) * count / sum;
    }
    series.normalizeSteps();
    return whiteNoisePosterior(executor);
  };
  Posterior byChords = followChords(1);
  // Chord lengths absorb the along-path component of the noise, so they appear to fit better even
  // on evenly sampled points. That expected gain is subtracted.
  const double dimension = std::max(series.dimension, 2.0);
  const double expectedGain = std::log(dimension / (dimension - 1));
  const double gain = byChords.logLikelihoodPerPoint() - posterior.logLikelihoodPerPoint();
  const double byFit = chordRamp(gain - expectedGain);
  // The stairs of a lattice progress unevenly along the true outline. On a lattice, chord lengths
  // are therefore used unless uniform steps fit better.
  const double byStairs = lattice.confidence * Ramp{0.8, 1.1}(lattice.cellSize / prior.step) *
                          chordRamp(gain + chordRamp.to);
  const double fraction = std::max(prior.persistence * std::max(byFit, unevenness), byStairs);
  if (fraction == 0)
  {
    series = std::move(even);
    prior = evenPrior;
  }
  else
  {
    posterior = fraction == 1 ? std::move(byChords) : followChords(fraction);
  }
  return fraction;
}

} // namespace spline::automatic
