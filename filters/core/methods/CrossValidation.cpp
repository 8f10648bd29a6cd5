#include "CrossValidation.h"

namespace spline
{
namespace
{

constexpr double gridStep = 1.25;

double logOf(double value)
{
  return std::log(value + std::numeric_limits<double>::min());
}

/// The exponent at the lowest point of the parabola through three probes, the middle one lowest.
double vertexOf(const Probe& low, const Probe& best, const Probe& high)
{
  const double before = best.exponent - low.exponent;
  const double after = high.exponent - best.exponent;
  const double riseBefore = after * (low.value - best.value);
  const double riseAfter = before * (high.value - best.value);
  const double rise = riseBefore + riseAfter;
  return rise > 0 ? best.exponent + 0.5 * (after * riseBefore - before * riseAfter) / rise
                  : best.exponent;
}

} // namespace

void CrossValidation::forget()
{
  trials_.clear();
  solved_.reset();
}

const Smoother::Trial& CrossValidation::solve(double exponent)
{
  if (solved_ == exponent)
  {
    return trials_.back().second;
  }
  solved_ = exponent;
  return trials_.emplace_back(exponent, smoother_.solve(std::pow(10.0, exponent), executor_))
      .second;
}

const Smoother::Trial& CrossValidation::recall(double exponent)
{
  const auto known =
      std::find_if(trials_.begin(), trials_.end(),
                   [exponent](const auto& trial) { return trial.first == exponent; });
  return known != trials_.end() ? known->second : solve(exponent);
}

Probe CrossValidation::score(double exponent)
{
  return {exponent, logOf(recall(exponent).score())};
}

Probe CrossValidation::choose()
{
  double least = -2 * gridStep;
  while (recall(least).freedom > 0.01 * recall(least).count && least > -24)
  {
    least -= gridStep;
  }
  return orEndOfPlateau(lowestScore(least));
}

std::optional<Probe> CrossValidation::chooseIfNoisy()
{
  const Probe best = orEndOfPlateau(lowestScore(-gridStep));
  const Smoother::Trial& trial = recall(best.exponent);
  return trial.freedom > 0.5 * trial.count ? std::optional<Probe>(best) : std::nullopt;
}

Probe CrossValidation::orEndOfPlateau(const Probe& best)
{
  const std::optional<double> plateau = best.exponent < 0 ? endOfNoisePlateau() : std::nullopt;
  correlated_ = plateau.has_value();
  return plateau ? score(*plateau) : best;
}

// The score may have several minima, so a grid covers every stiffness that could hold the lowest.
Probe CrossValidation::lowestScore(double least)
{
  Probe best = score(least);
  double greatest = least;
  // Residuals grow with stiffness, and no score is below their mean square.
  while (greatest < smoother_.straightExponent() &&
         logOf(recall(greatest).meanSquare()) < best.value)
  {
    const Probe probe = score(greatest += gridStep);
    best = probe.value < best.value ? probe : best;
  }
  const bool inside = best.exponent > least && best.exponent < greatest;
  return inside ? refine(score(best.exponent - gridStep), best, score(best.exponent + gridStep))
                : best;
}

// Cross-validation takes noise that is correlated from point to point for detail, and keeps it.
// Such noise shows as residuals that are small and grow only slowly with stiffness (as its fourth
// root for a random walk), until the path's own shape gives way and they grow fast. On a clean path
// they grow fast from the start, and on one that is rough at every scale they never do.
std::optional<double> CrossValidation::endOfNoisePlateau()
{
  const auto growthAfter = [this](double exponent)
  {
    const double before = logOf(recall(exponent).residualSquares);
    return (logOf(recall(exponent + gridStep).residualSquares) - before) /
           (gridStep * std::log(10.0));
  };
  if (recall(0).count < 50 || growthAfter(0) > 0.5)
  {
    return std::nullopt;
  }
  const double small = 0.02 * smoother_.extent();
  for (int step = 1; step <= 3 && recall(step * gridStep).meanSquare() < small * small; ++step)
  {
    if (growthAfter(step * gridStep) > 0.7)
    {
      return step * gridStep - 0.5;
    }
  }
  return std::nullopt;
}

Probe CrossValidation::chooseNear(double exponent)
{
  if (correlated_)
  {
    return score(exponent);
  }
  constexpr double step = 0.5 * gridStep;
  Probe low = score(exponent - step);
  Probe high = score(exponent + step);
  Probe best = score(exponent);
  while (high.value < best.value)
  {
    if (high.exponent > smoother_.straightExponent())
    {
      return high;
    }
    low = best;
    best = high;
    high = score(best.exponent + step);
  }
  while (low.value < best.value)
  {
    if (low.exponent < -4)
    {
      return low;
    }
    high = best;
    best = low;
    low = score(best.exponent - step);
  }
  return refine(low, best, high);
}

Probe CrossValidation::refine(Probe low, Probe best, Probe high)
{
  for (int round = 0; round < 6; ++round)
  {
    double exponent = vertexOf(low, best, high);
    const double step = std::abs(exponent - best.exponent);
    const double roomBelow = best.exponent - low.exponent;
    const double roomAbove = high.exponent - best.exponent;
    if (best.exponent > 0 && step < 0.15 && std::max(roomBelow, roomAbove) > 0.5)
    {
      // A parabola through a distant probe only creeps, so that end is brought in.
      exponent = best.exponent + (roomAbove > roomBelow ? 0.3 : -0.3);
    }
    else if (!(step > 0.02))
    {
      break;
    }
    const Probe next = score(exponent);
    const bool above = exponent > best.exponent;
    if (next.value < best.value)
    {
      (above ? low : high) = best;
      best = next;
    }
    else
    {
      (above ? high : low) = next;
    }
  }
  return best;
}

} // namespace spline
