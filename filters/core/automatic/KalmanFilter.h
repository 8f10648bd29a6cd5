#pragma once

#include "Lanes.h"
#include "Series.h"

// A Kalman filter in square-root information form, updated by Gentleman's square-root-free Givens
// rotations. The state x holds the coefficients of the shape's cubic, expanded about the current
// knot. The information about x is stored as the cost  sum of d[k] (U[k] x - z[k])^2,  where U is
// unit upper triangular. This form allows a diffuse start, and stays accurate at any bandwidth.
//
// The template parameter `Real` is either double, or Lanes to run several bandwidths at once.
namespace spline::automatic
{

/// The parameters that all knots of a path share. Variances are relative to the measurement
/// noise's.
struct Model
{
  /// The smoothing bandwidth: roughly the number of steps on each side that a point is averaged
  /// over.
  double bandwidth = 1;
  /// The AR(1) coefficient of the noise, which is its correlation between neighbouring points.
  double correlation = 0;

  /// Returns the process noise: the variance of the cubic coefficient's random change per unit
  /// step.
  double processVariance() const
  {
    // The 6 converts the third derivative to the cubic coefficient. The factor (1 + c) / (1 - c) is
    // the variance of a long average of AR(1) noise, relative to that of white noise.
    return (1 + correlation) / (1 - correlation) / squared(6 * squared(squared(bandwidth)));
  }
};

/// The nearly diffuse prior precisions of the cubic's coefficients. They are negligible next to one
/// observation, but make a piece of fewer than four points take the lowest degree that fits it.
constexpr double diffusePrecisions[order] = {1e-40, 1e-40, 1e-28, 1e-18};

template <class Real>
struct KalmanFilter
{
  using Vector = decltype(toLanes<Real>(Vec3{}));

  /// The distribution of one random change of the cubic coefficient (a state disturbance), given
  /// the state x just after the change. Its mean is  mean - slope x.  The backward pass needs this.
  struct Disturbance
  {
    Real slope[order];
    Vector mean;
    Real precision;
  };

  /// The difference between a point and its prediction from the earlier points.
  struct Innovation
  {
    Vector value;
    Real precision;
  };

  Real d[order] = {};
  Real u[order][order] = {};
  Vector z[order] = {};

  KalmanFilter()
  {
    for (int k = 0; k < order; ++k)
    {
      d[k] += diffusePrecisions[k];
      u[k][k] += 1;
    }
  }

  /// The time update. It adds a disturbance with the given prior precision to the cubic
  /// coefficient, and then expands the cubic about a new origin, `step` later and displaced by
  /// `chord`.
  Disturbance predict(const Real& priorPrecision, double step, const Vec3& chord)
  {
    Disturbance disturbance{};
    disturbance.precision = priorPrecision;
#pragma GCC unroll 4
    for (int k = order - 1; k >= 0; --k)
    {
      const Real entry = u[k][order - 1];
      const Real before = disturbance.precision;
      disturbance.precision += d[k] * entry * entry;
      const Real ratio = d[k] / disturbance.precision;
      const Real gain = ratio * entry;
      d[k] = ratio * before;
      disturbance.slope[k] -= gain;
      for (int j = k + 1; j < order; ++j)
      {
        u[k][j] += entry * disturbance.slope[j];
        disturbance.slope[j] -= gain * u[k][j];
      }
      if (k + 1 < order) // The mean is still zero in the first round.
      {
        z[k] += entry * disturbance.mean;
      }
      disturbance.mean -= gain * z[k];
    }
    // Multiplies U by the Taylor shift that takes the new state back to the previous origin.
#pragma GCC unroll 4
    for (int k = 0; k + 1 < order; ++k)
    {
#pragma GCC unroll 4
      for (int pass = order - 2; pass >= 0; --pass)
      {
        for (int j = std::max(pass, k); j + 1 < order; ++j)
        {
          u[k][j + 1] -= step * u[k][j];
        }
      }
    }
    // Positions are stored relative to the current knot's point, which keeps them small and
    // accurate.
    z[0] -= toLanes<Real>(chord);
    return disturbance;
  }

  /// The measurement update for a node's point. The point's noise is `arCoefficient` times the
  /// previous point's noise, plus independent noise with the given precision.
  Innovation update(const Node& node, double arCoefficient, double precision)
  {
    Real row[order] = {};
    double power = arCoefficient;
    for (int k = 0; k < order; ++k, power *= -node.step)
    {
      row[k] += (k == 0 ? 1 : 0) - power;
    }
    Innovation innovation{toLanes<Real>(arCoefficient * node.chord), broadcast<Real>(precision)};
    // The precision is the inverse of a sum of variances. Updating it directly would take half as
    // many divisions, but each of them would have to wait for the one before.
    Real variance = broadcast<Real>(1 / precision);
#pragma GCC unroll 4
    for (int k = 0; k < order; ++k)
    {
      const Real entry = row[k];
      const Real scaled = entry / d[k];
      d[k] += innovation.precision * (entry * entry);
      variance += scaled * entry;
      innovation.precision = 1 / variance;
      const Real gain = scaled * innovation.precision;
      for (int j = k + 1; j < order; ++j)
      {
        row[j] -= entry * u[k][j];
        u[k][j] += gain * row[j];
      }
      innovation.value -= entry * z[k];
      z[k] += gain * innovation.value;
    }
    return innovation;
  }
};

/// A step longer than this is split into substeps, each with its own disturbance. A single cubic
/// could not match the position and all the derivatives at both ends of such a step.
constexpr double longStep = 3;

inline int substepCount(const Node& node)
{
  return node.step > longStep ? order + 1 : 1;
}

/// Runs the Kalman filter over a range of knots, and returns its final state. `processPrecision` is
/// the inverse of Model::processVariance(). It calls onDisturbance(disturbance, prior precision)
/// for each substep, and onInnovation(knot, innovation) for each point that has weight.
template <class Real, class OnDisturbance, class OnInnovation>
KalmanFilter<Real> runFilter(const Series& series, const Range& range, const Real& processPrecision,
                             double correlation, const OnDisturbance& onDisturbance,
                             const OnInnovation& onInnovation)
{
  KalmanFilter<Real> filter;
  const Node* previous = nullptr;
  for (Index i = range.first, wrapped = series.wrap(i); i <= range.last; ++i)
  {
    const Node& node = series[wrapped];
    wrapped = wrapped + 1 < series.size() ? wrapped + 1 : 0;
    const int substeps = previous != nullptr ? substepCount(node) : 0;
    for (int substep = 0; substep < substeps; ++substep)
    {
      // The disturbance at a knot carries the process noise of half a step on each side. On a long
      // step, the inner substeps carry the remainder.
      const double variance =
          substep == 0
              ? 0.5 * previous->processNoise *
                    (std::min(previous->step, longStep) + std::min(node.step, longStep))
              : 0.5 * (previous->processNoise + node.processNoise) * (node.step - longStep) / order;
      const Real precision = processPrecision * (1 / variance);
      onDisturbance(filter.predict(precision, substeps == 1 ? node.step : node.step / substeps,
                                   substep + 1 == substeps ? node.chord : Vec3{}),
                    precision);
    }
    double arCoefficient = 0;
    double precision = node.weight;
    if (correlation > 0 && previous != nullptr && node.weight > 0 && !node.isPinned() &&
        !previous->isPinned())
    {
      // The correlation fades next to an outlier, whose error is independent, and over a long step.
      const double localCorrelation =
          std::max(correlation, std::min(correlation / correlations[1], 1.0) * node.sharedError) *
          std::sqrt(node.inlierWeight * previous->inlierWeight) *
          Ramp{longStep, longStep - 1}(node.step);
      arCoefficient = localCorrelation * std::sqrt(previous->weight / node.weight);
      precision /= 1 - localCorrelation * localCorrelation;
    }
    if (node.weight > 0)
    {
      onInnovation(i, filter.update(node, arCoefficient, precision));
    }
    previous = &node;
  }
  return filter;
}

} // namespace spline::automatic
