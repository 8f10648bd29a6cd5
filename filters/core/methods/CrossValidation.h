#pragma once

#include "Smoother.h"

namespace spline
{

/// Solves at the stiffness with the lowest generalized cross-validation score, and gives it.
double crossValidate(Smoother& smoother, const Executor& executor);

} // namespace spline
