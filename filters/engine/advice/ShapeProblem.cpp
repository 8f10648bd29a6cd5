#include "ShapeProblem.h"

#include <spline/Error.h>

#include <cmath>

namespace spline::engine
{
namespace
{

/// Returns three quarters of a turn's angle, rounded down to a multiple of 10 degrees. As a
/// CornerAngle, it keeps this turn and also somewhat gentler ones.
double suggestedCornerAngle(double turnDegrees)
{
  return 10 * std::floor(0.075 * turnDegrees);
}

std::string withThreeDigits(double value)
{
  const double scale = std::pow(10.0, 2 - std::floor(std::log10(value)));
  return toText(std::round(value * scale) / scale);
}

} // namespace

Message describe(WarningKind kind, double size, bool fromTable, bool timed)
{
  switch (kind)
  {
  case WarningKind::Order:
    return std::string("the points seem to be in no order, so the curve zigzags. Set ") +
           marked("{PointOrder=Along Curve}") +
           (fromTable ? marked(", {OrderColumn} to a column that orders them, or {GroupColumn} to "
                               "one that tells paths apart.")
                      : ".");
  case WarningKind::MisplacedEnd:
    return "the path's end leaps " + withThreeDigits(size) +
           marked(" back to another part of it, as if that point were out of order. Set "
                  "{PointOrder=Along Curve}.");
  case WarningKind::NoisyCurvature:
    return marked("the points bend differently at nearly every step, so the curvature shows their "
                  "noise or a mesh's facets, and not their shape. Set {CurveType=Smoothing}.");
  case WarningKind::Spike:
    return "the path leaps " + withThreeDigits(size) +
           marked(" away and back, as at a faulty value. Set {Outliers=Reject}.");
  case WarningKind::KeptSpike:
    return "the path leaps " + withThreeDigits(size) +
           " away and back, but that could be part of its shape, so it was kept. If it is a "
           "fault, delete those points.";
  case WarningKind::Jump:
    return "the path jumps by " + withThreeDigits(size) + ", as if several were joined. Set " +
           (fromTable ? marked("{GroupColumn} to a column that tells them apart, or ") : "") +
           marked("{Gaps=Split}") +
           (timed ? marked(", with no {MaximumGap}.") : " or \"Straight\".");
  case WarningKind::Swing:
    return "the curve swings " + withThreeDigits(size) +
           marked(" away from its points, on a step far longer than its neighbours. Set "
                  "{Gaps=Straight}.");
  case WarningKind::NearDuplicate:
    return "points that almost coincide push the curve " + withThreeDigits(size) +
           marked(" aside. Set {Parameterization=Centripetal}.");
  case WarningKind::EndsAtRest:
    return marked(
        "the curve ends at rest, so its curvature grows without bound there. If that end "
        "is Clamped, give it a {StartDerivative} or an {EndDerivative} that is not zero.");
  default:
    return "a sharp turn of " + toText(std::round(size)) +
           " degrees was rounded. To keep it, set " +
           Message::option("CornerAngle", toText(suggestedCornerAngle(size))) + ".";
  }
}

} // namespace spline::engine
