#pragma once

#include "Vectorize.h"
#include <spline/SampleBlock.h>

// Helpers for SIMD loops over the samples of a SampleBlock. All samples of a run lie in one
// segment, so its coefficients are loaded once for the whole run. Loops always process whole
// vectors. The last vector of a run therefore writes past the run's end, and the next run
// overwrites those entries.
namespace spline
{

/// The number of doubles that a SIMD loop processes at a time.
constexpr std::size_t vectorWidth = 8;

/// One number for each sample of a block, with extra room for the last vector to run past the end.
using Column = double[SampleBlock::capacity + vectorWidth];

/// The index of each SIMD lane, as a double. Converting an int inside a loop would make the
/// compiler halve the vector width.
constexpr double laneNumbers[vectorWidth] = {0, 1, 2, 3, 4, 5, 6, 7};

/// Copies the block's values of u, and pads them with a valid u for the last vector to read.
inline void copyPadded(const SampleBlock& block, Column& u)
{
  std::fill_n(std::copy_n(block.u, block.size, u), vectorWidth, 0.5);
}

/// The most indices past the end of a run that forEachInVectors() visits.
constexpr std::size_t greatestOverrun = vectorWidth / 2 - 1;

/// Calls visit(i) for each sample of a run, and for up to greatestOverrun indices past the run's
/// end.
template <class Visit>
void forEachInVectors(const SampleBlock::Run& run, const Visit& visit)
{
  std::size_t first = run.begin;
  for (; first + vectorWidth / 2 < run.end; first += vectorWidth)
  {
    SPLINE_INDEPENDENT
    for (std::size_t lane = 0; lane < vectorWidth; ++lane)
    {
      visit(first + lane);
    }
  }
  // Half a vector takes half the time under AVX2. The default's runs of ten samples end with one.
  if (first < run.end)
  {
    SPLINE_INDEPENDENT
    for (std::size_t lane = 0; lane < vectorWidth / 2; ++lane)
    {
      visit(first + lane);
    }
  }
}

} // namespace spline
