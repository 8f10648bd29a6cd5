#include "RoundedCorners.h"

#include "PathMeasures.h"

#include <optional>

namespace spline::engine
{
namespace
{

// Angles that are tested at many knots are written as squared cosines, for isWithinAngle().

/// A shorter path is a coarse sketch, in which sharp turns are normal.
constexpr std::size_t minKnotsForCorners = 10;
/// Whether a path is smooth is decided by a vote of at most this many evenly spaced knots.
constexpr std::ptrdiff_t smoothnessProbes = 12;
/// The vote stops once "rough" leads by this many, so that a rough path costs almost nothing.
constexpr int decisiveLead = 2;
/// A knot votes "smooth" if the path turns there by less than 33 degrees, about half a sharp turn.
constexpr double smoothTurnCosSquared = 0.7;

/// The prefilter tests this many knots at once, by comparing the chords before and after them.
constexpr std::ptrdiff_t prefilterStride = 3;
/// The path must be fairly straight just before those knots, with a turn below 39 degrees. No turn
/// that is near an isolated corner can be more than 180 / minIsolationRatio = 36 degrees.
constexpr double straightCosSquared = 0.6;
/// The path must also change its direction by more than 18 degrees across those knots. That is
/// well below a sharp turn, because the turns next to a corner may undo a part of it.
constexpr double unchangedDirectionCosSquared = 0.9;
/// The squared cosine of sharpTurnDegrees.
constexpr double sharpTurnCosSquared = 0.25;

/// A corner turns at least this many times as much as any knot near it. Otherwise it is a part of a
/// tight bend, or of noise.
constexpr double minIsolationRatio = 5;
/// "Near" means within this many knots on either side. A corner must also be this far from the ends
/// of an open path.
constexpr std::ptrdiff_t isolationRadius = 3;
/// On a path of at most this many steps the radius is one less, as corners lie closer together.
constexpr std::ptrdiff_t shortPathSteps = 16;
/// If no knot near a corner turns by this many degrees, the corner joins two straight
/// pieces, so it was drawn and not measured.
constexpr double drawnStraightDegrees = 2;
/// A measured path, such as a camera's, often turns sharply where it almost stops. A turn next to a
/// step shorter than this fraction of the path's extent is therefore not reported.
constexpr double almostStoppedFraction = 0.005;

/// Returns whether the angle between two vectors is below the acute angle with this squared cosine.
/// The test needs no square root and no trigonometry.
bool isWithinAngle(const Vec3& a, const Vec3& b, double cosSquared)
{
  const double product = dot(a, b);
  return product * std::abs(product) > cosSquared * dot(a, a) * dot(b, b);
}

bool isMostlySmooth(const Chords& chords)
{
  int balance = 0;
  for (std::ptrdiff_t i = 1, probes = 0;
       i < chords.count() && probes < smoothnessProbes && balance > -decisiveLead;
       i += chords.count() / smoothnessProbes + 1, ++probes)
  {
    balance += isWithinAngle(chords[i - 1], chords[i], smoothTurnCosSquared) ? 1 : -1;
  }
  return balance > 0;
}

std::optional<ShapeProblem> roundedCornerAt(const Knots& knots, const Fit& fit, std::ptrdiff_t knot)
{
  const Chords chords(knots);
  if ((!knots.closed() && (knot < isolationRadius || knot + isolationRadius > chords.count())) ||
      isWithinAngle(chords[knot - 1], chords[knot], sharpTurnCosSquared))
  {
    return std::nullopt;
  }
  const double turn = chords.turnAt(knot);
  const std::ptrdiff_t radius = isolationRadius - (chords.count() > shortPathSteps ? 0 : 1);
  double nearbyTurn = 0;
  for (std::ptrdiff_t distance = 1; distance <= radius; ++distance)
  {
    nearbyTurn =
        std::max({nearbyTurn, chords.turnAt(knot - distance), chords.turnAt(knot + distance)});
  }
  // A corner at the seam of a closed path also counts as drawn.
  const bool drawn = nearbyTurn < drawnStraightDegrees || knot == chords.count();
  if (minIsolationRatio * nearbyTurn > turn ||
      (!drawn && std::min(norm(chords[knot - 1]), norm(chords[knot])) <
                     almostStoppedFraction * roughExtentOf(knots.points())))
  {
    return std::nullopt;
  }
  const auto index = static_cast<std::size_t>(knot % chords.count());
  const bool kept = std::binary_search(fit.corners.begin(), fit.corners.end(), index);
  return turn > sharpTurnDegrees && !kept ? std::optional(ShapeProblem{index, turn}) : std::nullopt;
}

} // namespace

bool mayHaveRoundedCorners(const Knots& knots, const FitOptions& options)
{
  const bool cornerAngleIsSet = options.cornerAngle < 180;
  return !cornerAngleIsSet && options.type != CurveType::Linear &&
         options.type != CurveType::BSpline && knots.size() >= minKnotsForCorners &&
         isMostlySmooth(Chords(knots));
}

void findRoundedCorners(const Knots& knots, const Fit& fit, std::size_t first, std::size_t last,
                        ShapeProblems& problems)
{
  const Chords chords(knots);
  for (auto i = static_cast<std::ptrdiff_t>(first); i < static_cast<std::ptrdiff_t>(last);
       i += prefilterStride)
  {
    const Vec3 chord = chords[i];
    if (isWithinAngle(chords[i - 1], chord, straightCosSquared) &&
        !isWithinAngle(chord, chords[i + prefilterStride], unchangedDirectionCosSquared))
    {
      for (std::ptrdiff_t knot = i + 1; knot <= i + prefilterStride; ++knot)
      {
        if (const std::optional<ShapeProblem> corner = roundedCornerAt(knots, fit, knot))
        {
          keepLargest(problems, WarningKind::Turn, *corner);
        }
      }
    }
  }
}

} // namespace spline::engine
