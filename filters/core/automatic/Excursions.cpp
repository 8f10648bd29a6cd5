// A Hampel filter on the chords finds the jumps. Each pair of nearby jumps proposes an offset for
// the points between them. Each piece of evidence against an excursion is expressed as a length and
// subtracted from that offset, so the result is a continuous function of the points.
#include "Excursions.h"

#include "Median.h"

#include <tuple>

namespace spline::automatic
{
namespace
{

/// The half-width of the Hampel filter's window. In a peak with five or more steep chords, those
/// chords are the window's majority, so they are not jumps.
constexpr Index hampelRadius = 4;

struct Jump
{
  /// The knot at the end of the jump.
  Index knot;
  /// The jump's chord minus the chord that `velocity` predicts.
  Vec3 excess;
  /// A robust estimate of the path's velocity, from the nearby chords.
  Vec3 velocity;
  /// The typical deviation of the chords in the Hampel window, and at least `wideScale`.
  double scale;
  /// The typical deviation of the chords in the wider noise window, which a peak does not raise.
  double wideScale;
};

class ExcursionSearch
{
public:
  ExcursionSearch(Series& series, double leastScale, const Executor& executor)
      : series_(series), deviations_(series.size(), 0.0)
  {
    forEachKnot(executor, series.chords(), [&](Index i) { deviations_[i] = deviationAt(i); });
    const Buffer<double> medians = runningMedian(series, deviations_, series.chords(), executor);
    // The scale is raised for noise in few dimensions, which has more large deviations relative to
    // its median, and for short paths, whose median may be low by chance.
    const double tailFactor =
        3 / series.dimension * (1 + squared(20 / static_cast<double>(series.size())));
    const bool isOutline = series.closed && series.geometric && !series.timed;
    leastScale = std::max(leastScale, isOutline ? unevenness() : 0);
    for (Index i = series.chords().first; i < series.size(); ++i)
    {
      if (const double scale = std::max({tailFactor * medians[i], leastScale, leastNoise});
          deviations_[i] > jumpRamp.from * scale)
      {
        considerJump(i, scale);
      }
    }
  }

  void run()
  {
    const std::size_t count = jumps_.size();
    for (std::size_t i = 0; series_.closed && i < count; ++i)
    {
      jumps_.push_back(jumps_[i]);
      jumps_.back().knot += series_.size();
    }
    // Short runs are examined first. The good points between two excursions also lie between two
    // jumps. They are recognized as good because their neighbours already have offsets by then.
    const Index longest = std::min(longestExcursion, series_.size() / 8);
    std::vector<std::tuple<Index, std::size_t, std::size_t>> pairs;
    for (std::size_t a = 0; a < count; ++a)
    {
      for (std::size_t b = a + 1; b < jumps_.size() && jumps_[b].knot - jumps_[a].knot <= longest;
           ++b)
      {
        pairs.emplace_back(jumps_[b].knot - jumps_[a].knot, a, b);
      }
    }
    std::sort(pairs.begin(), pairs.end());
    offsets_.assign(count > 0 ? series_.size() : 0, 0.0);
    Index span = 0;
    for (const auto& [length, a, b] : pairs)
    {
      if (std::exchange(span, length) != length)
      {
        commit();
      }
      considerExcursion(a, b);
    }
    commit();
    for (std::size_t i = 0; !series_.closed && i < count; ++i)
    {
      considerEnd(jumps_[i], {0, jumps_[i].knot - 1});
      considerEnd(jumps_[i], {jumps_[i].knot, series_.size() - 1});
    }
    commit();
  }

  /// Returns the mean scale at the excursions, weighted by their offsets, or 0 if there are none.
  double scaleAtExcursions() const { return scales_ / (offsetSum_ + 1e-300); }

private:
  /// Returns a lower limit for the scale, which grows with the 85th percentile of the chord
  /// lengths. Some outlines mix long straight edges with fine detail. In those, two long edges out
  /// and back are a real feature, such as a pier, and not an excursion.
  double unevenness() const
  {
    Buffer<double> squares(series_.size());
    for (Index i = 0; i < series_.size(); ++i)
    {
      squares[i] = squared(series_[i].chord);
    }
    const auto percentile85 = squares.begin() + 17 * (series_.size() - 1) / 20;
    std::nth_element(squares.begin(), percentile85, squares.end());
    return 4 * (std::sqrt(*percentile85) - 1.4);
  }

  /// Returns the distance from chord i to the third most similar of the eight chords around it. The
  /// chords are first scaled to equal parameter steps.
  double deviationAt(Index i) const
  {
    const Node& own = series_[i];
    const Range window = series_.window(i, hampelRadius, series_.chords());
    // This holds the four smallest squared distances. The first is the chord's zero distance to
    // itself.
    double nearest[] = {HUGE_VAL, HUGE_VAL, HUGE_VAL, HUGE_VAL};
    for (Index j = window.first; j <= window.last; ++j)
    {
      const Node& other = series_[j];
      double square = 2 * squared(other.step * own.chord - own.step * other.chord) /
                      (squared(own.step) + squared(other.step));
      for (double& kept : nearest)
      {
        square = std::max(square, std::exchange(kept, std::min(kept, square)));
      }
    }
    return std::sqrt(nearest[3]);
  }

  void considerJump(Index i, double wideScale)
  {
    const Range window = series_.window(i, hampelRadius, series_.chords());
    double nearby[2 * hampelRadius + 1];
    for (Index j = 0; j < window.size(); ++j)
    {
      nearby[j] = deviationOf(window.first + j);
    }
    std::nth_element(nearby, nearby + hampelRadius, std::end(nearby));
    const double scale = std::max(wideScale, nearby[hampelRadius]);
    Vec3 chords{};
    double steps = 0;
    for (Index j = window.first; j <= window.last; ++j)
    {
      const double weight = 1 / squared(1 + squared(deviationOf(j) / scale));
      chords += weight * series_[j].chord;
      steps += weight * series_[j].step;
    }
    if (const double fraction = jumpRamp(deviations_[i] / scale); fraction > 0)
    {
      const Vec3 velocity = chords / steps;
      jumps_.push_back({i, fraction * (series_[i].chord - series_[i].step * velocity), velocity,
                        scale, wideScale});
    }
  }

  double deviationOf(Index i) const
  {
    return series_.closed || i < series_.size() ? deviations_[series_.wrap(i)] : 0;
  }

  /// Discounts a length at a jump that has a long parameter step, during which the path may really
  /// have moved far.
  double perStep(const Jump& jump, double length) const
  {
    return length / std::max(series_[jump.knot].step, 1.0);
  }

  /// Returns the part of a jump's size that missing points cannot explain. Missing points cause a
  /// jump straight ahead, which means within 48 degrees for a `margin` of 1.5, and 25 degrees for
  /// 1.1.
  double sizeBeyondDropout(const Jump& jump, double margin) const
  {
    const double ahead = series_.geometric ? dot(jump.excess, directionOf(jump.velocity)) : 0;
    return perStep(jump, norm(jump.excess) - margin * std::max(ahead, 0.0));
  }

  /// Returns the distance by which the path after a run fails to continue the path before it.
  double mismatch(const Jump& out, const Jump& back) const
  {
    Vec3 bridge{};
    double duration = 0;
    for (Index i = out.knot; i <= back.knot; ++i)
    {
      bridge += series_[i].chord;
      duration += series_[i].step;
    }
    return std::min(norm(bridge), norm(bridge - (0.5 * duration) * (out.velocity + back.velocity)) +
                                      0.1 * duration * norm(out.velocity - back.velocity));
  }

  /// A real peak rises and falls over several steep chords, and a path that drops out may do so
  /// twice. A steep chord beside a jump, outside the run, is therefore evidence against an
  /// excursion.
  double flankOf(const Jump& jump, Index side) const
  {
    return std::max(deviationOf(jump.knot + side) - 0.6 * series_.dimension * jump.wideScale, 0.0);
  }

  void considerExcursion(std::size_t a, std::size_t b)
  {
    const Jump& out = jumps_[a];
    const Jump& back = jumps_[b];
    const Index length = back.knot - out.knot;
    const double scale = 0.5 * (out.scale + back.scale);
    // The smaller of the two jumps limits the offset. A path may leave in several steps and return
    // in one, so its limit is doubled. In a function y(x), a rise over several steps is a real
    // peak.
    const double limit =
        (series_.scalar ? 1 : 2) *
        std::min({perStep(out, norm(out.excess)), perStep(back, norm(back.excess)),
                  std::max(sizeBeyondDropout(out, 1.5), sizeBeyondDropout(back, 1.5))});
    const double flank = std::max(flankOf(out, -1), flankOf(back, 1));
    // A run is more likely to be part of the true shape if it travels far, or if the points are
    // precise.
    const double perPoint =
        0.03 * static_cast<double>(length) * std::min(norm(out.velocity), norm(back.velocity)) +
        10 * squared(leastNoise / scale);
    double penalty = 1.2 * scale + 3 * flank + static_cast<double>(length - 1) * perPoint +
                     2 * (offsets_[series_.wrap(out.knot - 1)] + offsets_[series_.wrap(back.knot)]);
    if (limit <= penalty)
    {
      return;
    }
    penalty += 0.5 * mismatch(out, back);
    Vec3 total{};
    for (std::size_t k = a; k <= b; ++k)
    {
      total += jumps_[k].excess;
    }
    Vec3 sum{};
    for (std::size_t k = a; k < b; ++k)
    {
      sum += jumps_[k].excess;
      propose({jumps_[k].knot, jumps_[k + 1].knot - 1},
              std::min({norm(sum), norm(total - sum), limit}) - penalty, scale, length);
    }
  }

  /// Considers the few points between a jump and an end of the path, which need no return jump.
  void considerEnd(const Jump& jump, const Range& run)
  {
    if (run.size() <= std::min(hampelRadius, series_.size() / 8))
    {
      // A path may really double back in its last step, which looks like a jump of twice the
      // velocity. That much is discounted, with margins for the noise whose factors are heuristics.
      const double penalty = 1.2 * jump.scale + 2 * norm(jump.velocity) +
                             3 * flankOf(jump, run.first == 0 ? 1 : -1) +
                             8 * (offsets_[jump.knot - 1] + offsets_[jump.knot]);
      propose(run, sizeBeyondDropout(jump, 1.1) - penalty, jump.scale, run.size());
    }
  }

  /// Lowers the inlier weights of a run. Its points share one error, so the weights are also
  /// divided by the excursion's length, and together the points count as one observation.
  void propose(const Range& run, double offset, double scale, Index length)
  {
    const double inlierWeight = 1 / (1 + static_cast<double>(length) * squared(3 * offset / scale));
    for (Index i = run.first; offset > 0 && i <= run.last; ++i)
    {
      series_[i].inlierWeight = std::min(series_[i].inlierWeight, inlierWeight);
      proposed_.emplace_back(series_.wrap(i), offset);
      scales_ += offset * scale;
      offsetSum_ += offset;
    }
  }

  /// Records the proposed offsets. This waits until all runs of one length have been examined, so
  /// the result does not depend on the direction of the path.
  void commit()
  {
    for (const auto& [knot, offset] : proposed_)
    {
      offsets_[knot] = std::max(offsets_[knot], offset);
    }
    proposed_.clear();
  }

  Series& series_;
  Buffer<double> deviations_;
  std::vector<Jump> jumps_;
  Buffer<double> offsets_;
  std::vector<std::pair<Index, double>> proposed_;
  double scales_ = 0;
  double offsetSum_ = 0;
};

} // namespace

double downweightExcursions(Series& series, double leastScale, const Executor& executor)
{
  if (series.chords().size() <= 2 * hampelRadius)
  {
    return 0;
  }
  ExcursionSearch search(series, leastScale, executor);
  search.run();
  return search.scaleAtExcursions();
}

bool rescaleInlierWeights(Series& series, double scale, double noiseEstimate)
{
  // On a noisy path, the scale is only a few times the noise estimate, and the weights stay
  // unchanged.
  const double ratio = std::min(scale / (10 * noiseEstimate + 1e-30), 1e6);
  for (Index i = 0; ratio > 1 && i < series.size(); ++i)
  {
    if (double& inlierWeight = series[i].inlierWeight; inlierWeight > 0 && inlierWeight < 1)
    {
      const double excess = 1 / inlierWeight - 1;
      inlierWeight = 1 / (1 + excess * std::pow(ratio, 4 * obviousExcursionRamp(excess)));
    }
  }
  return ratio > 1;
}

} // namespace spline::automatic
