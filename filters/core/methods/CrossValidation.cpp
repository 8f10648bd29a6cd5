#include "CrossValidation.h"

namespace spline
{
namespace
{

/// The spacing of the initial search grid, in decades of stiffness.
constexpr double gridStep = 1.25;

/// One evaluation of the score: the log10 of the stiffness, and the natural log of the GCV score.
struct ScoreAt
{
  double exponent;
  double value;
};

double logOf(double value)
{
  return std::log(value + std::numeric_limits<double>::min());
}

/// Returns the exponent at the minimum of the parabola through three probes. `best` must be the
/// lowest of the three.
double vertexOf(const ScoreAt& low, const ScoreAt& best, const ScoreAt& high)
{
  const double before = best.exponent - low.exponent;
  const double after = high.exponent - best.exponent;
  const double riseBefore = after * (low.value - best.value);
  const double riseAfter = before * (high.value - best.value);
  const double rise = riseBefore + riseAfter;
  return rise > 0 ? best.exponent + 0.5 * (after * riseBefore - before * riseAfter) / rise
                  : best.exponent;
}

/// Narrows a bracketed minimum by successive parabolic interpolation.
template <class Score>
ScoreAt refine(ScoreAt low, ScoreAt best, ScoreAt high, const Score& score)
{
  for (int round = 0; round < 12 && high.exponent - low.exponent > 0.02; ++round)
  {
    // Parabolic steps converge slowly while one end of the bracket is far away, so every second
    // round probes towards that end instead.
    const ScoreAt& distant =
        high.exponent - best.exponent > best.exponent - low.exponent ? high : low;
    const double vertex = vertexOf(low, best, high);
    const bool stalls = round % 2 == 1 || !(std::abs(vertex - best.exponent) > 0.005);
    const ScoreAt next =
        score(stalls ? best.exponent + 0.25 * (distant.exponent - best.exponent) : vertex);
    const bool above = next.exponent > best.exponent;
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

} // namespace

double crossValidate(SmoothingSplineSolver& smoother, const Executor& executor)
{
  SmoothingSplineSolver::Trial trial;
  const auto score = [&](double exponent)
  {
    trial = smoother.solve(std::pow(10.0, exponent), executor);
    return ScoreAt{exponent, logOf(trial.score())};
  };
  std::vector<ScoreAt> grid{score(-2 * gridStep)};
  while (trial.residualDegreesOfFreedom > 0.01 * trial.count && grid.front().exponent > -24)
  {
    grid.insert(grid.begin(), score(grid.front().exponent - gridStep));
  }
  // The score may have several local minima, so a grid is searched first. The mean squared residual
  // grows with the stiffness and is a lower bound for the score. The grid can therefore stop once
  // that mean exceeds the lowest score so far.
  const auto lowest = [&]
  {
    return std::min_element(grid.begin(), grid.end(),
                            [](const ScoreAt& a, const ScoreAt& b) { return a.value < b.value; });
  };
  while (grid.back().exponent < smoother.straightExponent() &&
         logOf(trial.meanSquare()) < lowest()->value)
  {
    grid.push_back(score(grid.back().exponent + gridStep));
  }
  const auto best = lowest();
  const bool inside = best != grid.begin() && best + 1 != grid.end();
  return std::pow(
      10.0, score((inside ? refine(best[-1], *best, best[1], score) : *best).exponent).exponent);
}

} // namespace spline
