#include "CutoffSuggestion.h"

#include <spline/Angles.h>
#include <spline/Fit.h>

namespace spline::engine
{
namespace
{

/// The cutoffs that are tried range from this many mean steps to this many, and to at most a third
/// of the path.
constexpr double fewestSteps = 6;
constexpr double mostSteps = 60;
/// The wiggles are gone once the next longer cutoff lowers the greatest curvature by less than
/// this.
constexpr double settledShare = 0.25;

/// Returns the least number above a value that is 1, 2 or 5 times a power of ten.
double roundAbove(double value)
{
  const double exponent = std::floor(std::log10(1.001 * value));
  const double power = std::pow(10.0, std::abs(exponent));
  const double mantissa = 1.001 * (exponent < 0 ? value * power : value / power);
  const double above = mantissa < 2 ? 2 : mantissa < 5 ? 5 : 10;
  return exponent < 0 ? above / power : above * power;
}

double greatestCurvature(const Curve& curve)
{
  double greatest = 0;
  for (const Segment& segment : curve.segments())
  {
    const double length = norm(segment.offset(1));
    greatest =
        std::max(greatest, length > 0 ? angleBetween(segment.b, segment.first(1)) / length : 0);
  }
  return greatest;
}

} // namespace

double suggestCutoff(const Path& path)
{
  FitOptions options;
  options.type = CurveType::Smoothing;
  options.smoothingMode = SmoothingMode::Cutoff;
  options.parameterization =
      path.parameters.empty() ? Parameterization::ChordLength : Parameterization::Array;
  Knots knots;
  knots.prepare(path, options);
  const double length = knots.parameters().back() - knots.parameters().front();
  const double step = length / static_cast<double>(path.points.size() - 1);
  const auto curvatureAt = [&](double cutoff)
  {
    options.cutoffLength = cutoff;
    return greatestCurvature(fit(path, options));
  };
  double cutoff = roundAbove(fewestSteps * step);
  double curvature = curvatureAt(cutoff);
  while (roundAbove(cutoff) <= std::min(mostSteps * step, length / 3))
  {
    const double next = curvatureAt(roundAbove(cutoff));
    if (next > (1 - settledShare) * std::exchange(curvature, next))
    {
      break;
    }
    cutoff = roundAbove(cutoff);
  }
  return cutoff;
}

} // namespace spline::engine
