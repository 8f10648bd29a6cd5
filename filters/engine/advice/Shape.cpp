#include "Shape.h"

#include "LongSteps.h"
#include "RoundedCorners.h"
#include "ShortSteps.h"

#include <mutex>

namespace spline::engine
{
namespace
{

/// With fewer knots, a step has no neighbour to be compared with.
constexpr std::size_t minKnots = 3;
/// The checks do little work per step, so a thread takes larger blocks than it does for fitting.
constexpr std::size_t stepsPerBlock = 12 * segmentsPerBlock;

} // namespace

ShapeProblems examineCurve(const Knots& knots, const FitOptions& options, const Fit& fit,
                           const ShapeContext& context, const Executor& executor)
{
  ShapeProblems problems;
  if (knots.size() < minKnots)
  {
    return problems;
  }
  const bool checkCorners = !context.trustSteps && mayHaveRoundedCorners(knots, options);
  const auto examine = [&](std::size_t first, std::size_t last, ShapeProblems& found)
  {
    examineLongSteps(knots, options, fit, context, first, last, found);
    findNearDuplicates(knots, options, fit, first, last, found);
    if (checkCorners)
    {
      findRoundedCorners(knots, fit, first, last, found);
    }
  };
  if (!executor)
  {
    examine(0, knots.size() - 1, problems);
    return problems;
  }
  std::mutex mutex;
  forEachBlock(executor, knots.size() - 1, stepsPerBlock,
               [&](std::size_t first, std::size_t last)
               {
                 ShapeProblems inBlock;
                 examine(first, last, inBlock);
                 const std::lock_guard<std::mutex> lock(mutex);
                 for (const auto& [kind, problem] : inBlock)
                 {
                   keepLargest(problems, kind, problem);
                 }
               });
  return problems;
}

} // namespace spline::engine
