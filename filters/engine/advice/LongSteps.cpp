#include "LongSteps.h"

#include "PathMeasures.h"

#include <spline/Gaps.h>

#include <optional>

namespace spline::engine
{
namespace
{

/// A step is long if it is this many times the typical step around it. The steps of a random walk
/// or of a noisy track vary by less.
constexpr double longStepRatio = 10;
/// The typical step is a median of this many steps on one side, which ignores a few long ones.
constexpr int typicalStepWindow = 15;

/// A step gets the full test against the median only if it is this many times as long as each of
/// the two steps before it, or as each of the two after it. This ratio is below longStepRatio,
/// because two steps say less than a median does.
constexpr double prefilterRatio = 6;
/// The prefilter's ratio for lengths in the 1-norm, which needs no square root. It is lower because
/// the 1-norm of a step varies with its direction, by a factor of up to sqrt(3).
constexpr double prefilterRatioInOneNorm = 4;

/// A path with fewer steps has too few ordinary ones for a spike or a misplaced end to stand out.
constexpr std::ptrdiff_t minStepsForOutliers = 8;
/// A spike has at most this many points. A longer excursion is reported as a jump.
constexpr std::size_t maxSpikePoints = 4;
/// The path has come back from a spike if the points before and after the spike are closer to each
/// other than this fraction of the long step.
constexpr double spikeReturnFraction = 0.5;

/// An end that is within this many typical steps of another point could belong next to that point.
constexpr double misplacedEndRadius = 3;

/// A jump is at least this many times the shorter of the two steps that are two away from it. This
/// quick test comes before the medians, which are slower to compute.
constexpr double jumpPrefilterRatio = 3;

/// A segment is not sampled for an overshoot unless its quadratic and cubic coefficients, in the
/// 1-norm, add up to this many chord lengths. It otherwise strays by less than 0.77 of them.
constexpr double minNonlinearTerms = 2;
/// The positions along a segment at which its distance from the chord is measured. A cubic is
/// farthest from its chord between 0.21 and 0.79 of the way.
constexpr double overshootSamples[] = {0.2, 0.35, 0.5, 0.65, 0.8};
/// A curve overshoots if it strays from the chord by more than this fraction of the chord's length,
/// which is as far as a semicircle does, plus a margin.
constexpr double overshootFraction = 0.5;
/// The margin, in typical steps. It keeps a pause, whose chord is almost zero, from being reported
/// for a small loop.
constexpr double overshootMargin = 3;
/// An overshoot on a jump is caused by the jump, so the jump is reported, unless the overshoot is
/// this many times as large.
constexpr double overshootOverJumpRatio = 3;

/// Returns the larger of the median steps before and after step i.
double typicalAround(const Steps& steps, std::size_t i)
{
  return std::max(steps.typicalBeside(i, -1, typicalStepWindow),
                  steps.typicalBeside(i, 1, typicalStepWindow));
}

class LongStepClassifier
{
public:
  LongStepClassifier(const Knots& knots, const FitOptions& options, const Fit& fit,
                     const ShapeContext& context)
      : knots_(knots), points_(knots.points()), options_(options), fit_(fit), context_(context),
        chords_(knots), lengths_(knots, false), steps_(knots, options)
  {
  }

  /// Records what step i is, if it is a problem.
  void classify(std::size_t i, ShapeProblems& problems) const
  {
    const bool userLimitsGaps = options_.gaps != Gaps::Curve && options_.maximumGap > 0;
    const auto& weights = knots_.weights();
    const bool hasNoWeight = !weights.empty() && (weights[i] == 0 || weights[i + 1] == 0);
    // A limit in time says nothing about a jump that takes no longer than the other steps.
    const bool limitJudgesStep =
        options_.parameterization != Parameterization::Array || steps_.outrunsOneSide(i);
    if (hasNoWeight || std::binary_search(fit_.gaps.begin(), fit_.gaps.end(), i) ||
        (userLimitsGaps && limitJudgesStep))
    {
      return;
    }
    const bool worthReporting = lengths_[i] >= context_.minJumpLength;
    const bool outliersDecided =
        options_.outliers != Outliers::Automatic || smoothsAutomatically(options_);
    if (const std::optional<std::size_t> spike = findSpike(i))
    {
      // A rejected point has been moved onto the curve, so a spike that is still here was kept.
      if (worthReporting && (!outliersDecided || options_.outliers == Outliers::Reject))
      {
        keepLargest(problems, outliersDecided ? WarningKind::KeptSpike : WarningKind::Spike,
                    {*spike, lengths_[i]});
      }
      return;
    }
    if (const std::optional<ShapeProblem> end = worthReporting ? findMisplacedEnd(i) : std::nullopt)
    {
      keepLargest(problems, WarningKind::MisplacedEnd, *end);
      return;
    }
    const std::optional<ShapeProblem> jump = worthReporting ? findJump(i) : std::nullopt;
    const std::optional<ShapeProblem> overshoot = userLimitsGaps ? std::nullopt : findOvershoot(i);
    if (overshoot && (!jump || overshoot->size > overshootOverJumpRatio * jump->size))
    {
      keepLargest(problems, WarningKind::Swing, *overshoot);
    }
    else if (jump)
    {
      keepLargest(problems, WarningKind::Jump, *jump);
    }
  }

private:
  /// A spike, a misplaced end and a jump all need a step for which this is false.
  bool hasOrdinaryLength(std::size_t i) const
  {
    return lengths_[i] < longStepRatio * typicalAround(lengths_, i);
  }

  /// Returns the first knot of the spike that step i leads into or out of, if there is one.
  std::optional<std::size_t> findSpike(std::size_t i) const
  {
    if (context_.trustSteps || chords_.count() < minStepsForOutliers || hasOrdinaryLength(i))
    {
      return std::nullopt;
    }
    const double returnDistance = spikeReturnFraction * lengths_[i];
    for (std::size_t run = 1; run <= maxSpikePoints; ++run)
    {
      if (i + run + 1 < points_.size() && norm(points_[i + run + 1] - points_[i]) < returnDistance)
      {
        return i + 1;
      }
      if (i >= run && norm(points_[i - run] - points_[i + 1]) < returnDistance)
      {
        return i + 1 - run;
      }
    }
    return std::nullopt;
  }

  /// Finds an end of an open path that is far from its neighbour, across step i, but close to some
  /// other point of the path.
  std::optional<ShapeProblem> findMisplacedEnd(std::size_t i) const
  {
    const std::size_t end = i == 0 ? 0 : i + 1;
    const bool isEnd = !knots_.closed() && (end == 0 || end + 1 == points_.size());
    if (context_.trustSteps || !isEnd || chords_.count() < minStepsForOutliers ||
        hasOrdinaryLength(i) || std::binary_search(fit_.outliers.begin(), fit_.outliers.end(), end))
    {
      return std::nullopt;
    }
    const double radius = misplacedEndRadius * typicalAround(lengths_, i);
    const auto isNearEnd = [&](const Vec3& point)
    { return &point != &points_[end] && norm(point - points_[end]) < radius; };
    return std::any_of(points_.begin(), points_.end(), isNearEnd)
               ? std::optional(ShapeProblem{end, lengths_[i]})
               : std::nullopt;
  }

  std::optional<ShapeProblem> findJump(std::size_t i) const
  {
    const auto knot = static_cast<std::ptrdiff_t>(i);
    // A long step within two of an end does not join two paths. The last step of a closed path may
    // be long because the user asked to close the path.
    if (context_.trustSteps || knot < 2 || knot + 2 >= chords_.count() ||
        lengths_[i] < jumpPrefilterRatio * std::min(lengths_[i - 2], lengths_[i + 2]) ||
        !lengths_.outrunsBothSides(i) || hasOrdinaryLength(i))
    {
      return std::nullopt;
    }
    // A straight piece of road may be one long step too, but it continues the road's direction.
    const bool turnsSharply =
        std::max(chords_.turnAt(knot), chords_.turnAt(knot + 1)) > sharpTurnDegrees;
    return turnsSharply ? std::optional(ShapeProblem{i, lengths_[i]}) : std::nullopt;
  }

  std::optional<ShapeProblem> findOvershoot(std::size_t i) const
  {
    // A B-spline stays within the convex hull of its points, and a cutoff follows a long step, so
    // neither can overshoot.
    if (options_.type == CurveType::BSpline || smoothsWithCutoff(options_))
    {
      return std::nullopt;
    }
    const Segment& segment = fit_.curve.segments()[i];
    const Vec3 chord = segment.offset(1);
    const double length = norm(chord);
    if (sumAbs(segment.c) + sumAbs(segment.d) < minNonlinearTerms * length)
    {
      return std::nullopt;
    }
    double farthest = 0;
    for (const double u : overshootSamples)
    {
      farthest = std::max(farthest, distanceFromChord(segment.offset(u), chord));
    }
    const double allowed = overshootFraction * length;
    const bool overshoots = farthest > allowed && steps_.outrunsOneSide(i) &&
                            farthest > allowed + overshootMargin * typicalAround(lengths_, i) &&
                            steps_[i] > longStepRatio * typicalAround(steps_, i);
    return overshoots ? std::optional(ShapeProblem{i, farthest}) : std::nullopt;
  }

  const Knots& knots_;
  Span<const Vec3> points_;
  const FitOptions& options_;
  const Fit& fit_;
  ShapeContext context_;
  Chords chords_;
  /// The steps as distances in space.
  Steps lengths_;
  /// The steps of the parameter array if there is one, and otherwise the same as `lengths_`.
  Steps steps_;
};

} // namespace

void examineLongSteps(const Knots& knots, const FitOptions& options, const Fit& fit,
                      const ShapeContext& context, std::size_t first, std::size_t last,
                      ShapeProblems& problems)
{
  const LongStepClassifier classifier(knots, options, fit, context);
  // The prefilter runs on every step, so it must be cheap. Few steps get past it.
  const auto prefilter = [&](const auto& sizeOf, double ratio)
  {
    const std::size_t count = knots.size() - 1;
    const bool hasEarlierSteps = first > 0 || knots.closed();
    const std::size_t earlier = hasEarlierSteps ? (first + count - 2) % count : 0;
    double twoBack = sizeOf(earlier);
    double oneBack = sizeOf(hasEarlierSteps ? (earlier + 1) % count : 0);
    for (std::size_t i = first; i < last; ++i)
    {
      const double current = sizeOf(i);
      if (current > ratio * std::max(twoBack, oneBack))
      {
        classifier.classify(i, problems);
      }
      else if (twoBack > ratio * std::max(oneBack, current))
      {
        classifier.classify(i >= 2           ? i - 2
                            : knots.closed() ? (i + count - 2) % count
                                             : 0,
                            problems);
      }
      twoBack = std::exchange(oneBack, current);
    }
  };
  const bool parameterIsChordLength = options.parameterization == Parameterization::ChordLength &&
                                      options.type != CurveType::Smoothing &&
                                      options.type != CurveType::BSpline;
  if (parameterIsChordLength || options.parameterization == Parameterization::Array)
  {
    const double* t = knots.parameters().data();
    prefilter([t](std::size_t i) { return t[i + 1] - t[i]; }, prefilterRatio);
  }
  if (!parameterIsChordLength)
  {
    const Vec3* points = knots.points().data();
    prefilter([points](std::size_t i) { return sumAbs(points[i + 1] - points[i]); },
              prefilterRatioInOneNorm);
  }
}

} // namespace spline::engine
