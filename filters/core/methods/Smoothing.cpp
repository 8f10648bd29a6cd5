#include "Smoothing.h"

#include "../Deviation.h"
#include "CrossValidation.h"

namespace spline
{
namespace
{

/// Solves at the greatest stiffness whose deviation does not pass the target, and gives it.
double meetDeviation(const Knots& knots, const FitOptions& options, Smoother& smoother,
                     const Executor& executor, Fit& fit)
{
  const double target = options.deviation;
  const auto deviationAt = [&](double exponent)
  {
    smoother.solve(std::pow(10.0, exponent), executor);
    const Deviation deviation = measureDeviation(
        knots, [&](std::size_t knot, const Vec3& point)
        { return norm((point - knots.points()[knot]) - smoother.displacement(knot)); });
    return options.smoothingMode == SmoothingMode::RMSDeviation ? deviation.rms : deviation.maximum;
  };
  // The largest deviation need not grow steadily, so the search comes down from the stiff end.
  const double least = std::log10(Smoother::leastStiffness);
  double low = std::log10(smoother.greatestStiffness());
  double high = low;
  double reached = deviationAt(low);
  while (reached > target && low > least)
  {
    high = low;
    low = std::clamp(low - (low > -4 ? 1 : 8), least, smoother.straightExponent());
    reached = deviationAt(low);
  }
  fit.deviationExceeded = reached > target && knots.averagedCount() > 0;
  while (reached < (1 - 1e-4) * target && high - low > 1e-6)
  {
    const double middle = 0.5 * (low + high);
    const double deviation = deviationAt(middle);
    (deviation <= target ? low : high) = middle;
    reached = deviation <= target ? deviation : reached;
  }
  smoother.solve(std::pow(10.0, low), executor);
  return std::pow(10.0, low);
}

} // namespace

void fitSmoothing(Knots& knots, const FitOptions& options, Smoother& smoother,
                  const Executor& executor, Fit& fit)
{
  smoother.reset(knots, fit.corners, options.pinEnds, fit.curve.editSegments());
  if (options.smoothingMode == SmoothingMode::Lambda)
  {
    smoother.solve(smoother.toStiffness(options.lambda), executor);
    fit.lambda = options.lambda;
  }
  else
  {
    const double stiffness = options.smoothingMode == SmoothingMode::CrossValidation
                                 ? crossValidate(smoother, executor)
                                 : meetDeviation(knots, options, smoother, executor, fit);
    fit.lambda = smoother.toLambda(stiffness);
  }
  smoother.writeSegments();
  fit.curve.setEndPoint(knots.points().back() + smoother.displacement(knots.size() - 1));
}

} // namespace spline
