// A correction is a sum of up to three truncated cubics, weight * (1 - x / support)^3, where x is
// the parameter distance from the knot. Each fades to zero with a continuous second derivative. One
// cubic sets the position at the knot, and two set both the position and the slope. A third leaves
// the second derivative there unchanged.
#include "Blending.h"

#include "Splicing.h"

namespace spline::engine::networks
{
namespace
{

/// The inner support may be at most this fraction of the outer. Two cubics with nearly equal
/// supports need huge weights that almost cancel, and the curve then overshoots on a long step.
constexpr double maxSupportRatio = 0.9;

/// Builds and applies one correction. Distances called steps are counted in knots from the
/// corrected knot, towards the corrected side.
class Blend
{
public:
  Blend(const Correction& correction, PathState& path)
      : correction_(correction), path_(path), fit_(path.fit),
        count_(static_cast<Index>(path.fit.curve.segmentCount()))
  {
  }

  /// On a closed curve, the steps go on across the seam.
  Index knotAt(Index steps) const
  {
    const Index knot = correction_.knot + correction_.side * steps;
    return knot < 0 ? knot + count_ : knot > count_ ? knot - count_ : knot;
  }
  Index segmentAt(Index steps) const
  {
    return (knotAt(steps) + (correction_.side > 0 ? 0 : count_ - 1)) % count_;
  }

  double distanceAt(Index steps) const
  {
    const Span<const double> t = fit_.curve.breaks();
    const double distance = correction_.side * (t[knotAt(steps)] - t[correction_.knot]);
    const bool crossesSeam = knotAt(steps) != correction_.knot + correction_.side * steps;
    return crossesSeam ? distance + (t.back() - t.front()) : distance;
  }

  /// Returns the steps to the first of the sorted knots `marks` that lies more than `after` steps
  /// away, but at most the correction's maxSegments.
  Index stepsTo(const std::vector<std::size_t>& marks, Index after) const
  {
    Index steps = std::min(after + 1, correction_.maxSegments);
    while (steps < correction_.maxSegments && !containsSorted(marks, knotAt(steps) % count_))
    {
      ++steps;
    }
    return steps;
  }

  /// Returns the steps that cover a distance, but at most `limit`.
  Index stepsFor(double distance, Index limit) const
  {
    Index steps = 0;
    while (steps < limit && distanceAt(steps) < distance)
    {
      ++steps;
    }
    return steps;
  }

  /// Solves for the weights of two cubics that end `near` and `far` steps away.
  void setSupports(Index near, Index far)
  {
    const double outer = distanceAt(far);
    const double inner = distanceAt(near);
    const Vec3 second =
        !correction_.slopeChange
            ? Vec3{}
            : ((-correction_.side / 3.0) * *correction_.slopeChange - correction_.shift / outer) /
                  (1 / inner - 1 / outer);
    cubics_ = {{{far, correction_.shift - second}, {correction_.slopeChange ? near : far, second}}};
  }

  /// Adds a third cubic that ends `nearest` steps away, if there is room for it. A smoothed curve
  /// bends most at a fork, so this moves the correction's own bend away from there.
  void keepSecondDerivative(Index nearest)
  {
    if (!correction_.slopeChange || nearest < 1 ||
        distanceAt(nearest) > maxSupportRatio * distanceAt(cubics_[1].steps))
    {
      return;
    }
    cubics_[2].steps = nearest;
    for (std::size_t i = 0; i < 3; ++i)
    {
      const auto inverse = [&](std::size_t k)
      { return 1 / distanceAt(cubics_[(i + k) % 3].steps); };
      const double own = inverse(0);
      cubics_[i].weight =
          (inverse(1) * inverse(2) * correction_.shift +
           (inverse(1) + inverse(2)) * (correction_.side / 3.0) * *correction_.slopeChange) /
          ((own - inverse(1)) * (own - inverse(2)));
    }
  }

  bool overshoots() const
  {
    return correction_.slopeChange &&
           distanceAt(cubics_[1].steps) > maxSupportRatio * distanceAt(cubics_[0].steps);
  }

  /// Returns whether every weighted point stays within `deviation` of the corrected curve, or at
  /// least comes no farther from it.
  bool keepsWithin(double deviation) const
  {
    const Knots& knots = path_.knots;
    for (Index i = 1; i < cubics_[0].steps; ++i)
    {
      const Vec3 residual = positionAtKnot(fit_, knotAt(i)) - knots.points()[knotAt(i)];
      const Vec3 change = partOf(cubics_[0], i, i).a + partOf(cubics_[1], i, i).a;
      if ((knots.weights().empty() || knots.weights()[knotAt(i)] > 0) &&
          norm(residual + change) > std::max(deviation, norm(residual)))
      {
        return false;
      }
    }
    return true;
  }

  void applyCubics()
  {
    for (const TruncatedCubic& cubic : cubics_)
    {
      for (Index i = 0; i < cubic.steps; ++i)
      {
        add(fit_.curve.editSegments()[segmentAt(i)],
            correction_.side > 0 ? partOf(cubic, i, i + 1) : partOf(cubic, i + 1, i));
      }
      addJoint(cubic.steps);
    }
  }

  /// The fallback if no wider blend fits. A `straight` segment stays straight, and so ignores the
  /// change of slope.
  void applyToOneSegment(bool straight)
  {
    const Vec3& shift = correction_.shift;
    const Vec3 leaving = correction_.slopeChange
                             ? (correction_.side * distanceAt(1)) * *correction_.slopeChange
                             : -3 * shift;
    const Segment change =
        straight ? Segment{shift, -shift, {}, {}} : Segment::hermite(shift, -shift, leaving, {});
    add(fit_.curve.editSegments()[segmentAt(0)],
        correction_.side > 0 ? change : change.part(1, -1));
    addJoint(1);
  }

private:
  struct TruncatedCubic
  {
    Index steps;
    Vec3 weight;
  };

  /// Returns the piece of a cubic between two steps, as a segment.
  Segment partOf(const TruncatedCubic& cubic, Index from, Index to) const
  {
    const double start = std::max(1 - distanceAt(from) / distanceAt(cubic.steps), 0.0);
    return Segment{{}, {}, {}, cubic.weight}.part(start, (distanceAt(from) - distanceAt(to)) /
                                                             distanceAt(cubic.steps));
  }

  void addJoint(Index steps)
  {
    if (!fit_.joints.empty())
    {
      insertSorted(fit_.joints, correction_.knot);
      insertSorted(fit_.joints, knotAt(steps));
    }
  }

  const Correction& correction_;
  const PathState& path_;
  Fit& fit_;
  Index count_;
  std::array<TruncatedCubic, 3> cubics_{};
};

/// The influence of a point on a smoothing spline has nearly died out after this many bandwidths.
constexpr double supportInBandwidths = 3;
/// Where curves share a junction fairly, a correction fades over up to this many bandwidths, so
/// that it bends them far less than the smoothing does. A change of direction makes the curve bulge
/// by about a seventh of the angle times the support. The product of the angle in radians and the
/// support in bandwidths is therefore limited, to a bulge of a quarter of the bandwidth.
constexpr double fairSupportInBandwidths = 12;
constexpr double maxAngleTimesSupport = 1.75;
/// The largest weight is estimated from at most this many knots. A rough value is enough, since
/// only its fourth root is used.
constexpr std::size_t maxWeightSamples = 16;

double meanStepOf(const Knots& knots)
{
  const Span<const double> t = knots.parameters();
  return (t.back() - t.front()) / static_cast<double>(t.size() - 1);
}

/// Returns the bandwidth of the smoothing spline's equivalent kernel, in mean steps. That is
/// (lambda / (weight * step^3))^(1/4).
double bandwidthOf(const PathState& path)
{
  const Span<const double> weights = path.knots.weights();
  double weight = weights.empty() ? 1 : 0;
  for (std::size_t i = 0; i < weights.size(); i += weights.size() / maxWeightSamples + 1)
  {
    weight = std::max(weight, weights[i]);
  }
  const double step = meanStepOf(path.knots);
  return std::pow(path.fit.lambda.value_or(0) / weight / step / step / step, 0.25);
}

} // namespace

double fairSupportOf(const PathState& path)
{
  return fairSupportInBandwidths * bandwidthOf(path) * meanStepOf(path.knots);
}

void blendCorrection(const Correction& correction, const FitOptions& options, PathState& path)
{
  if (correction.shift == Vec3{} && correction.slopeChange.value_or(Vec3{}) == Vec3{})
  {
    return;
  }
  Blend blend(correction, path);
  const Fit& fit = path.fit;
  const Index maxSegments =
      fit.corners.empty() ? correction.maxSegments : blend.stepsTo(fit.corners, 0);
  const double support = supportInBandwidths * bandwidthOf(path);
  Index far = support < static_cast<double>(maxSegments) ? std::lround(support) : maxSegments;
  Index near = far / 2;
  if (sharesFairly(options))
  {
    const Vec3 slope =
        fit.curve.derivative(Location{static_cast<std::size_t>(blend.segmentAt(0)), 0.5});
    const double angle = norm(correction.slopeChange.value_or(Vec3{})) / (norm(slope) + 1e-300);
    const double bandwidths = std::clamp(maxAngleTimesSupport / (angle + 1e-300),
                                         supportInBandwidths, fairSupportInBandwidths);
    far = blend.stepsFor(fairSupportOf(path) * (bandwidths / fairSupportInBandwidths), maxSegments);
    near = blend.stepsFor(0.5 * blend.distanceAt(far), far - 1);
  }
  if (!fit.joints.empty())
  {
    // A least-squares spline needs no extra control points if the cubics end at its existing
    // joints.
    near = std::min(blend.stepsTo(fit.joints, 0), maxSegments);
    far = correction.slopeChange ? std::min(blend.stepsTo(fit.joints, near), maxSegments) : near;
    near = near < far ? near : far / 2;
  }
  const bool bounded = options.type == CurveType::LeastSquares
                           ? options.numberOfControlPoints == 0
                           : options.smoothingMode == SmoothingMode::MaximumDeviation;
  for (; far > 1; far = std::exchange(near, near / 2))
  {
    blend.setSupports(near, far);
    if (!blend.overshoots() && (!bounded || blend.keepsWithin(options.deviation)))
    {
      blend.keepSecondDerivative(sharesFairly(options) && far < maxSegments
                                     ? blend.stepsFor(0.5 * blend.distanceAt(near), near - 1)
                                     : 0);
      blend.applyCubics();
      return;
    }
  }
  blend.applyToOneSegment(
      options.type == CurveType::Linear ||
      containsSorted(fit.gaps, static_cast<Index>(fit.knotSpan(blend.segmentAt(0)).knot)));
}

} // namespace spline::engine::networks
