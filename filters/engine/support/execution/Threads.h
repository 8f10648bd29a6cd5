#pragma once

#include "Host.h"

// A parallel loop on standard C++ threads, for hosts that have no thread pool to offer.
namespace spline::engine
{

/// Returns the number of cores that this process may run on.
std::size_t coreCount();

/// Implements Host::parallelFor() on up to `threads` threads, including the caller's. The calling
/// thread polls `wantsAbort` between its ranges, and throws Aborted if that returns true.
void parallelForOnThreads(std::size_t threads, std::size_t count, std::size_t grain,
                          const Host::Work& work, const std::function<bool()>& wantsAbort);

} // namespace spline::engine
