// The pool is a hierarchical prior. The input has one typical model. Each path either has a
// bandwidth near the typical one or, with probability atypicalPathProbability, an unrelated model.
// A path's vote is its log likelihood for each candidate typical model. The mixture bounds that
// vote from below, so no single path can veto a model.
#include <spline/Error.h>
#include <spline/Pool.h>

#include "Analysis.h"

#include <numeric>

namespace spline
{
namespace
{

using namespace automatic;

/// The sums are fixed-point numbers with this scale. They are exact up to 2^53, so the order of the
/// additions does not matter.
constexpr double fixedPointScale = 1 << 20;

constexpr std::size_t turnCount = 5;
/// There is one sum for each model, and a final entry that counts the paths.
constexpr std::size_t voteCount = std::tuple_size_v<Grid> + 1;

void addTo(double& sum, double value)
{
  sum += std::nearbyint(fixedPointScale * value);
}

void requireSize(const Pool::Sums& sums, std::size_t size, const char* maker)
{
  if (sums.size() != size)
  {
    throw Error(std::string("These sums did not come from Pool::") + maker + "().");
  }
}

/// Spreads each value over the bandwidths near its own, by a binomial kernel whose standard
/// deviation is a factor of 1.3.
void blur(Grid& grid)
{
  for (std::size_t row = 0; row < grid.size(); row += gridSize)
  {
    double* values = &grid[row];
    for (int pass = 0; pass < 5; ++pass)
    {
      double before = values[0];
      for (std::size_t k = 0; k < gridSize; ++k)
      {
        const double after = values[std::min(k + 1, gridSize - 1)];
        before = std::exchange(values[k], 0.5 * values[k] + 0.25 * (before + after));
      }
    }
  }
}

} // namespace

Pool::Sums Pool::noTurns()
{
  return Sums(turnCount);
}

Pool::Sums Pool::noVotes()
{
  return Sums(voteCount);
}

void Pool::countTurns(const Knots& knots, const FitOptions& options, Sums& turns)
{
  requireSize(turns, turnCount, "noTurns");
  const TurnStatistics own = isGeometric(options) ? turnStatisticsOf(knots) : TurnStatistics{};
  addTo(turns[0], own.count);
  addTo(turns[1], own.stairs);
  addTo(turns[2], own.logCellSum);
  addTo(turns[3], own.chords);
  addTo(turns[4], own.shortChords);
}

void Pool::setTurns(Sums turns)
{
  requireSize(turns, turnCount, "noTurns");
  turns_ = std::move(turns);
}

Pool::Analysis Pool::analyse(const Knots& knots, const FitOptions& options,
                             const Executor& executor) const
{
  const TurnStatistics pooled{turns_[0] / fixedPointScale, turns_[1] / fixedPointScale,
                              turns_[2] / fixedPointScale, 0,
                              turns_[3] / fixedPointScale, turns_[4] / fixedPointScale};
  return std::make_shared<automatic::Analysis>(knots, options, pooled, executor);
}

Pool::Analysis Pool::vote(const Knots& knots, const FitOptions& options, Sums& votes,
                          const Executor& executor) const
{
  requireSize(votes, voteCount, "noVotes");
  Analysis analysis = analyse(knots, options, executor);
  // A cubic fits any four points exactly, so a path needs more than four to have a vote.
  if (analysis->series.size() > order)
  {
    Grid odds = analysis->posterior.odds();
    blur(odds);
    double logarithm = 0;
    for (std::size_t k = 0; k < odds.size(); ++k)
    {
      // Most consecutive entries are equal, so the logarithm is reused.
      logarithm = k > 0 && odds[k] == odds[k - 1]
                      ? logarithm
                      : std::log(atypicalPathProbability + (1 - atypicalPathProbability) * odds[k]);
      addTo(votes[k], logarithm);
    }
    ++votes.back();
  }
  return analysis;
}

void Pool::setVotes(const Sums& votes)
{
  requireSize(votes, voteCount, "noVotes");
  // The votes are tempered by the number of paths, as a likelihood is by the number of points. The
  // result then changes gradually when one kind of path comes to outnumber another.
  const double tempering = 1 / std::sqrt(std::max(votes.back() / 10, 1.0)) / fixedPointScale;
  const double top = *std::max_element(votes.begin(), votes.end() - 1);
  Grid grid{};
  std::transform(votes.begin(), votes.end() - 1, grid.begin(),
                 [&](double vote) { return std::exp(tempering * (vote - top)); });
  blur(grid);
  const double total = std::accumulate(grid.begin(), grid.end(), 0.0);
  probabilities_.resize(grid.size());
  std::transform(grid.begin(), grid.end(), probabilities_.begin(),
                 [&](double value) { return value / total; });
}

} // namespace spline
