#pragma once

#include "Argument.h"

namespace spline::engine
{

/// Chooses the x values at which to evaluate the functions, adds them to `samples` as a column, and
/// returns them relative to the argument's origin. They come from `queries` if that table is given,
/// and otherwise from the sampling settings. Throws if there are more than the settings allow.
Buffer<double> addSampleArguments(const Argument& argument, const std::optional<FieldData>& queries,
                                  const FunctionSettings& settings, const Allocator& allocator,
                                  FieldData& samples);

} // namespace spline::engine
