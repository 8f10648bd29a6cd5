#include "Pooling.h"

#include "engine/support/execution/Schedule.h"

#include <mutex>

namespace spline::engine
{
namespace
{

/// Calls add(path, sums, executor) for each path with at least two knots, and adds the resulting
/// sums to `total`.
template <class Add>
void sumOverPaths(const PathSource& source, Execution& execution, double progressFraction,
                  Pool::Sums& total, const Add& add)
{
  std::mutex mutex;
  const auto addSome = [&](std::size_t first, std::size_t last, const Executor& executor)
  {
    PathState path;
    Pool::Sums sums(total.size());
    for (std::size_t index = first; index < last; ++index)
    {
      source.withErrorLocation(index,
                               [&]
                               {
                                 source.load(index, path, executor);
                                 if (path.knots.size() > 1)
                                 {
                                   add(path, sums, executor);
                                 }
                               });
    }
    const std::lock_guard<std::mutex> lock(mutex);
    std::transform(total.begin(), total.end(), sums.begin(), total.begin(), std::plus<>());
  };
  const auto weightOf = [&](std::size_t index) { return source.paths().idsOf(index).size() + 2; };
  Schedule(source.paths().size(), weightOf, execution.threadCount())
      .run(
          execution, progressFraction,
          [&](std::size_t first, std::size_t last) { addSome(first, last, {}); },
          [&](std::size_t index, double pathFraction)
          {
            addSome(index, index + 1, execution.executor());
            execution.advance(pathFraction);
          });
}

} // namespace

void countTurns(const PathSource& source, Execution& execution, Pool::Sums& turns)
{
  sumOverPaths(source, execution, 0, turns,
               [&](const PathState& path, Pool::Sums& sums, const Executor& /*executor*/)
               { Pool::countTurns(path.knots, source.optionsFor(path), sums); });
}

std::vector<Pool::Analysis> collectVotes(const PathSource& source, const Pool& pool,
                                         Execution& execution, double progressFraction,
                                         Pool::Sums& votes)
{
  std::vector<Pool::Analysis> analyses(source.paths().size());
  sumOverPaths(source, execution, progressFraction, votes,
               [&](const PathState& path, Pool::Sums& sums, const Executor& executor) {
                 analyses[path.index] =
                     pool.vote(path.knots, source.optionsFor(path), sums, executor);
               });
  return analyses;
}

} // namespace spline::engine
