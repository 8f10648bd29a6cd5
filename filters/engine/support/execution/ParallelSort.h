#pragma once

#include "Execution.h"

#include <algorithm>

namespace spline::engine
{

/// A parallel merge sort. It is not stable, so `less` must break all ties; otherwise the result
/// depends on the number of threads.
template <class T, class Less>
void sortInParallel(std::vector<T>& values, const Less& less, const Execution& execution)
{
  constexpr std::size_t shortestRun = 16384;
  const std::size_t runs = std::min(execution.threadCount(), values.size() / shortestRun + 1);
  const auto bound = [&](std::size_t run)
  { return values.begin() + std::min(run, runs) * values.size() / runs; };
  execution.forEach(runs, [&](std::size_t run) { std::sort(bound(run), bound(run + 1), less); });
  for (std::size_t width = 1; width < runs; width *= 2)
  {
    execution.forEach((runs + width - 1) / (2 * width),
                      [&](std::size_t pair)
                      {
                        const std::size_t run = 2 * width * pair;
                        std::inplace_merge(bound(run), bound(run + width), bound(run + 2 * width),
                                           less);
                      });
  }
}

} // namespace spline::engine
