#include "Smoothing.h"

#include "../Deviation.h"
#include "CrossValidation.h"

namespace spline
{
namespace
{

/// Chooses the parameters and the stiffness together.
class Automatic
{
public:
  Automatic(Knots& knots, const FitOptions& options, Smoother& smoother, const Executor& executor,
            Fit& fit)
      : knots_(knots), options_(options), smoother_(smoother), fit_(fit),
        validation_(smoother, executor)
  {
  }

  /// Leaves the smoother solved, and gives the stiffness.
  double solve()
  {
    const double exponent = chooseExponent();
    validation_.solve(exponent);
    return std::pow(10.0, exponent);
  }

private:
  /// Chord lengths of noisy points are partly noise, and cross-validation then follows that noise.
  /// So a pilot is fitted at equal steps. If what it leaves over looks like noise, and not like
  /// uneven progress along the path, the steps come from the pilot instead of from the points.
  double chooseExponent()
  {
    const bool fromChords = options_.parameterization == Parameterization::ChordLength ||
                            options_.parameterization == Parameterization::Centripetal;
    if (!fromChords || knots_.size() < 16)
    {
      return validation_.choose().exponent;
    }

    Buffer<double> other(knots_.size());
    for (std::size_t i = 0; i < other.size(); ++i)
    {
      other[i] = static_cast<double>(i);
    }
    exchangeParameters(other);
    const std::optional<Probe> pilot = validation_.chooseIfNoisy();
    if (!pilot || !leavesOnlyNoise(pilot->exponent))
    {
      exchangeParameters(other);
      return validation_.choose().exponent;
    }

    // Equal steps stay only if they predict the points better, as where a path stops and turns.
    Probe best = *pilot;
    const double length = measureSmoothedChords(other);
    const double equalStep = length / static_cast<double>(other.size() - 1);
    for (int round = 0; round < 4; ++round)
    {
      exchangeParameters(other);
      const Probe refined = validation_.chooseNear(best.exponent);
      if (refined.value >= best.value)
      {
        exchangeParameters(other);
        if (round == 0)
        {
          scaleParameters(other, equalStep);
        }
        break;
      }
      const bool settled = refined.value > best.value - 0.01;
      best = refined;
      if (settled)
      {
        break;
      }
      validation_.solve(best.exponent);
      measureSmoothedChords(other);
    }
    return best.exponent;
  }

  void exchangeParameters(Buffer<double>& parameters)
  {
    knots_.swapParameters(parameters);
    smoother_.reset(knots_, fit_.corners, options_.pinEnds, fit_.curve.editSegments());
    validation_.forget();
  }

  void scaleParameters(Buffer<double>& scratch, double factor)
  {
    for (std::size_t i = 0; i < scratch.size(); ++i)
    {
      scratch[i] = factor * knots_.parameters()[i];
    }
    exchangeParameters(scratch);
  }

  Vec3 smoothedChord(std::size_t from, std::size_t to) const
  {
    return (knots_.points()[to] - knots_.points()[from]) +
           (smoother_.displacement(to) - smoother_.displacement(from));
  }

  /// Noise points every way, while uneven sampling shows as residuals along the path.
  bool leavesOnlyNoise(double exponent)
  {
    validation_.solve(exponent);
    double along = 0;
    double across = 0;
    for (std::size_t i = 1; i + 1 < knots_.size(); ++i)
    {
      const Vec3 chord = smoothedChord(i - 1, i + 1);
      if (chord != Vec3{} && (knots_.weights().empty() || knots_.weights()[i] > 0))
      {
        const Vec3 direction = unit(chord);
        along += std::abs(dot(direction, smoother_.displacement(i)));
        across += norm(cross(direction, smoother_.displacement(i)));
      }
    }
    return along < 1.5 * across;
  }

  /// Sets the parameters from the chords of the solved curve, and returns the last.
  double measureSmoothedChords(Buffer<double>& parameters) const
  {
    double total = 0;
    for (std::size_t i = 1; i < parameters.size(); ++i)
    {
      total += parameters[i] =
          parameterStep(options_.parameterization, norm(smoothedChord(i - 1, i)));
    }
    // The parameters must go on increasing where the smoothed curve stands still.
    const double least = total > 0 ? 1e-3 * total / static_cast<double>(parameters.size()) : 1;
    parameters[0] = 0;
    for (std::size_t i = 1; i < parameters.size(); ++i)
    {
      parameters[i] = parameters[i - 1] + std::max(parameters[i], least);
    }
    return parameters.back();
  }

  Knots& knots_;
  const FitOptions& options_;
  Smoother& smoother_;
  Fit& fit_;
  CrossValidation validation_;
};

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
    const double stiffness = options.smoothingMode == SmoothingMode::Automatic
                                 ? Automatic(knots, options, smoother, executor, fit).solve()
                                 : meetDeviation(knots, options, smoother, executor, fit);
    fit.lambda = smoother.toLambda(stiffness);
  }
  smoother.writeSegments();
  fit.curve.setEndPoint(knots.points().back() + smoother.displacement(knots.size() - 1));
}

} // namespace spline
