#pragma once

#include "../Fit.h"

namespace spline
{

/// Smooths by the model with the most evidence. It may add corners, reject outliers and change the
/// knots' parameters.
void fitAutomatically(Knots& knots, const FitOptions& options, const Executor& executor, Fit& fit);

/// Rejects the outliers that Automatic would, for another method to fit the knots afterwards.
void rejectOutliers(Knots& knots, const FitOptions& options, const Executor& executor, Fit& fit);

} // namespace spline
