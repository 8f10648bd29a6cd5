#pragma once

#include "Smoother.h"

#include <optional>

namespace spline
{

/// A stiffness, as its decimal exponent, and the logarithm of its cross-validation score.
struct Probe
{
  double exponent;
  double value;
};

/// Chooses the stiffness for a smoother's current knots.
class CrossValidation
{
public:
  CrossValidation(Smoother& smoother, const Executor& executor)
      : smoother_(smoother), executor_(executor)
  {
  }

  /// Call when the smoother has been reset.
  void forget();

  /// Leaves the smoother solved at the exponent.
  const Smoother::Trial& solve(double exponent);

  /// The lowest score over all stiffnesses, unless the noise is correlated.
  Probe choose();

  /// The same, but gives nothing, and spends little, if the curve would all but interpolate.
  std::optional<Probe> chooseIfNoisy();

  /// The same for parameters like those of the last choose(), which gave `exponent`.
  Probe chooseNear(double exponent);

private:
  const Smoother::Trial& recall(double exponent);
  Probe score(double exponent);
  Probe lowestScore(double least);
  Probe orEndOfPlateau(const Probe& best);
  Probe refine(Probe low, Probe best, Probe high);
  std::optional<double> endOfNoisePlateau();

  Smoother& smoother_;
  const Executor& executor_;
  std::vector<std::pair<double, Smoother::Trial>> trials_;
  std::optional<double> solved_;
  bool correlated_ = false;
};

} // namespace spline
