#pragma once

#include <cstddef>

// The tuning constants of automatic smoothing: the numbers that were chosen rather than derived.
//
// A "tuned" value was chosen for the least error on the tuning shapes of tests/quality and on
// public recordings with a better reference, among the values that pass the tests. scripts/tune
// repeats that search. Lengths are in units of the path's median chord, and bandwidths of its
// typical step.
namespace spline::automatic
{

/// A soft threshold, which is 0 up to `from`, 1 from `to` on, and linear between them. If `from` is
/// greater than `to`, the ramp falls instead. Ramps keep the result continuous in the points.
struct Ramp
{
  double from;
  double to;

  double operator()(double x) const
  {
    const double fraction = (x - from) / (to - from);
    return fraction > 0 ? (fraction < 1 ? fraction : 1) : 0;
  }
};

// The measurement noise

/// The noise level at a point is a median over this many points on each side. This is about the
/// smallest window in which the differences spoiled by a corner and two outliers are a minority.
constexpr std::ptrdiff_t noiseWindow = 20;

/// The root mean square noise is at most this multiple of the difference-based estimate, which is a
/// median. Gaussian noise needs 1.1 to 1.5, depending on its dimension. Tuned.
constexpr double noisePerEstimate = 1.3;

/// A sensor's correlated noise comes in bursts, which a median misses, so it may be this many times
/// larger again. Chosen on recordings.
constexpr double noiseOfBursts = 1.5;

/// The points of a contour share their errors within this many steps, and differences then miss up
/// to this factor of the noise. Chosen on contours of noisy images, and on a coast.
constexpr double sharingDistance = 1.3;
constexpr double noiseOfContours = 6;

/// The lowest noise level that outlier detection assumes, however exact the other points are. It
/// equals the distance by which smoothing may move exact points.
constexpr double leastNoise = 0.01;

/// A residual of this many times the noise halves its point's weight. Tuned.
constexpr double outlyingResidual = 5;

/// Rates a chord as a jump. The input is the chord's deviation from the nearby chords, divided by
/// their typical deviation from each other. Tuned.
constexpr Ramp jumpRamp{1.5, 2.4};

/// The greatest number of consecutive outliers in one excursion. Recordings of radio ranging with
/// an obstructed line of sight have shown runs of 30.
constexpr std::ptrdiff_t longestExcursion = 48;

/// Rates an excursion among precise points as certain. The input is the excursion's error variance
/// divided by the squared typical deviation of the chords. Long steps between exact points reach
/// the lower end. Chosen on arcs, helices and waves.
constexpr Ramp obviousExcursionRamp{1000, 3000};

// The prior on the model

/// The candidate AR(1) coefficients (lag-one correlations) of the noise. Tuned.
constexpr double correlations[] = {0, 0.4, 0.8};

/// Correlated noise can be distinguished from the shape only if the bandwidth is at least this many
/// times the correlation length, 1 / (1 - correlation). The prior falls off for narrower
/// bandwidths. Tuned.
constexpr double leastSeparation = 2.6;

/// Each entry of `correlations` has a log prior that is this much lower than the previous entry's.
/// Tuned.
constexpr double costOfCorrelation = 8;

/// The log prior falls by these amounts for noise as large as one step, and as large as the path's
/// radius. They matter only on short paths, where a small closed loop could be mistaken for noise
/// around a single point. Tuned.
constexpr double costOfStepSizedNoise = 16;
constexpr double costOfPathSizedNoise = 240;

/// The likelihood penalty per point for correlated noise as large as a step, on a path that keeps
/// moving forwards. It is the middle of the range of values that preserve the borders on a
/// political map and still smooth streamlines.
constexpr double costOfStepSizedDrift = 7;

/// Real paths do not follow the model exactly, so the likelihood is tempered: beyond about this
/// many points, its logarithm grows only as the square root of their number. Tempering also softens
/// the transition from one model to another.
constexpr double temperingCount = 200;

/// The prior probability that a path needs a different model from the other paths of its input. The
/// value is a guess. Results hardly depend on it, because a path's own likelihood soon dominates.
constexpr double atypicalPathProbability = 0.05;

/// Blends the parameter steps from uniform (0) to chord length (1). The input is the log of the
/// factor by which chord lengths reduce the innovations' variance, minus the reduction expected on
/// pure noise. Tuned.
constexpr Ramp chordRamp{0.1, 0.4};

/// Blends the steps towards chord length whatever the fit is. The input is the fraction of chords
/// that are much shorter than their neighbours. Evenly sampled noisy paths have under 0.02, and
/// contour lines have over 0.05.
constexpr Ramp unevenRamp{0.025, 0.05};

/// Rates how steadily a path moves forwards. The input is the mean cosine of its turning angles,
/// which is -0.5 for pure noise, 0 for a random walk and about 0.5 for a rough coast. Tuned.
constexpr Ramp persistenceRamp{0.1, 0.4};

/// Rates the confidence that a path lies on a lattice. The input is the fraction of its turns that
/// a following turn exactly cancels. Noisy paths have under 0.1, and outlines of masks over 0.35.
constexpr Ramp latticeRamp{0.15, 0.3};

// The process noise and the final bandwidth

/// The local process noise is estimated over a window of `adaptationWindow` effective degrees of
/// freedom on each side. `adaptationPrior` is a pseudo-count, in the same unit, that shrinks each
/// update towards no change. Tuned.
constexpr double adaptationWindow = 0.4;
constexpr double adaptationPrior = 0.06;

/// Real shapes are smoother than the model's random ones, so the error is smallest at this multiple
/// of the most likely bandwidth. Tuned.
constexpr double extraBandwidth = 1.12;

/// Phases in `extraBandwidth` as the most likely bandwidth grows. A very narrow bandwidth usually
/// means exact points that sample their bends sparsely, and not noise, so it is narrowed further
/// instead. Chosen so that such points stay in position on the tuning shapes.
constexpr Ramp resolvedRamp{0.45, 1.3};

/// On a path that keeps moving forwards, smoothing moves a point by at most about this many root
/// mean square chords. This leaves a margin below the documented limit of two long steps.
constexpr double greatestMove = 1.4;

} // namespace spline::automatic
