#include "Rings.h"

namespace spline::engine
{
namespace
{

/// The cosine of 174 degrees. The mitre of a sharper turn would be over 20 times as long as the
/// profile is wide, so it gets none.
constexpr double reversalCosine = -0.995;

/// Within this angle of the up vector, in radians, a path has no upright side.
constexpr double steepAngle = 1e-3;

/// A mitre's slant fades over this many times the distance that it moves a point. With a factor
/// above two, the slants of two corners cannot add up to a fold.
constexpr double slantFade = 3;

/// A slight turn is mitred like a corner if the path is straight beside it: it is at least this
/// many radians, and this many times the turns before and after it.
constexpr double leastKink = 0.01;
constexpr double kinkRatio = 10;

/// A mitre's drift is slight below this fraction of the profile's reach.
constexpr double slightDrift = 0.01;

constexpr double fullTurn = 360 * degree;

/// Replaces each run of NaN by a gradual change between its neighbours.
void fillRolls(std::vector<double>& rolls, Span<const double> lengths)
{
  std::optional<std::size_t> known;
  for (std::size_t i = 0; i < rolls.size(); ++i)
  {
    if (std::isnan(rolls[i]))
    {
      rolls[i] = known ? rolls[*known] : 0;
      continue;
    }
    const std::size_t from = known.value_or(0);
    const double start = known ? rolls[from] : rolls[i];
    const double turn = std::remainder(rolls[i] - start, fullTurn);
    for (std::size_t k = from; k <= i; ++k)
    {
      rolls[k] =
          start +
          (k > from ? (lengths[k] - lengths[from]) / (lengths[i] - lengths[from]) : 0) * turn;
    }
    known = i;
  }
}

class RingSweeper
{
public:
  RingSweeper(const Knots& knots, Span<const double> scales, const Profile& profile,
              const SweepSettings& settings)
      : points_(knots.points()), lengths_(knots.parameters()), scales_(scales),
        closed_(knots.closed()), steps_(points_.size() - 1), profile_(profile), settings_(settings)
  {
    directions_.reserve(steps_);
    for (std::size_t i = 0; i < steps_; ++i)
    {
      directions_.push_back(unit(points_[i + 1] - points_[i]));
    }
  }

  SweptRings run()
  {
    roll(mitre());
    for (const std::size_t corner : mitres_)
    {
      spreadSlant(corner, false);
      spreadSlant(corner, true);
    }
    findFolds();
    result_.length = lengths_.back();
    return std::move(result_);
  }

private:
  const Vec3& arriving(std::size_t i) const
  {
    return directions_[i > 0 ? i - 1 : closed_ ? steps_ - 1 : 0];
  }
  const Vec3& leaving(std::size_t i) const
  {
    return directions_[i < steps_ ? i : closed_ ? 0 : steps_ - 1];
  }
  std::size_t stepBefore(std::size_t i) const { return (i > 0 ? i : steps_) - 1; }
  bool reversesAt(std::size_t i) const { return dot(arriving(i), leaving(i)) < reversalCosine; }
  bool hasMitre(std::size_t i) const
  {
    const auto turnAt = [&](std::size_t k)
    {
      const Vec3 change = leaving(k) - arriving(k);
      return dot(change, change);
    };
    const double turn = turnAt(i);
    return settings_.isCorner(arriving(i), leaving(i)) ||
           (turn > leastKink * leastKink &&
            turn > kinkRatio * kinkRatio * std::max(turnAt(stepBefore(i)), turnAt(i + 1)));
  }
  WorstPlace placeOf(std::size_t i, double size) const { return {size, points_[i], lengths_[i]}; }

  /// Carries a normal through a turn by the smallest rotation, which is a reflection in the mitre.
  static Vec3 carry(const Vec3& normal, const Vec3& from, const Vec3& to)
  {
    const double cosine = dot(from, to);
    return cosine < reversalCosine ? unit(normal - dot(normal, to) * to)
                                   : normal - (dot(normal, to) / (1 + cosine)) * (from + to);
  }

  /// Makes the rings of the rotation-minimizing frame. Returns the angle by which each must roll.
  std::vector<double> mitre()
  {
    const Vec3 firstNormal = startingFrame(leaving(0)).normal;
    const bool isUpright = settings_.up != Vec3{};
    std::vector<double> rolls(steps_ + 1);
    result_.rings.reserve(steps_ + 1);
    Vec3 normal = carry(firstNormal, leaving(0), arriving(0));
    for (std::size_t i = 0; i <= steps_; ++i)
    {
      const Vec3& in = arriving(i);
      const Vec3& out = leaving(i);
      const Vec3 binormal = cross(in, normal);
      const double slant = reversesAt(i) ? 0 : 1 / (1 + dot(in, out));
      result_.rings.push_back({points_[i], normal - (slant * dot(normal, out)) * in,
                               binormal - (slant * dot(binormal, out)) * in});
      const Vec3 next = carry(normal, in, out);
      if (isUpright)
      {
        const double x = dot(settings_.up, normal + next);
        const double y = dot(settings_.up, binormal + cross(out, next));
        rolls[i] = x * x + y * y > 4 * steepAngle * steepAngle ? std::atan2(-x, y) : std::nan("");
      }
      if (i < steps_ && settings_.isCorner(in, out))
      {
        result_.corners.push_back(i);
      }
      if (i < steps_ && hasMitre(i))
      {
        mitres_.push_back(i);
      }
      normal = next;
    }
    if (isUpright)
    {
      fillRolls(rolls, lengths_);
      spreadRolls(rolls);
    }
    // A frame comes back from a loop with a twist, which is undone evenly over the length.
    const double seam =
        std::atan2(dot(cross(firstNormal, normal), leaving(0)), dot(firstNormal, normal));
    const double twist =
        settings_.twist -
        (closed_ ? std::remainder(seam + rolls.back() - rolls.front(), fullTurn) : 0);
    for (std::size_t i = 0; i <= steps_; ++i)
    {
      rolls[i] += twist * (lengths_[i] / lengths_.back());
    }
    return rolls;
  }

  void roll(const std::vector<double>& rolls)
  {
    for (std::size_t i = 0; i <= steps_; ++i)
    {
      SweptRing& ring = result_.rings[i];
      const double cosine = scales_[i] * (rolls[i] == 0 ? 1 : std::cos(rolls[i]));
      const double sine = scales_[i] * (rolls[i] == 0 ? 0 : std::sin(rolls[i]));
      ring = {ring.origin, cosine * ring.x + sine * ring.y, cosine * ring.y - sine * ring.x};
      result_.rollByLength +=
          i > 0 ? std::abs(rolls[i] - rolls[i - 1]) * (lengths_[i] - lengths_[i - 1]) : 0;
      if (i > 0 && std::abs(rolls[i] - rolls[i - 1]) > result_.roll.size)
      {
        result_.roll = placeOf(i - 1, std::abs(rolls[i] - rolls[i - 1]));
      }
    }
  }

  /// The mitre moves a point along the path by this vector's dot product with the point's offset.
  Vec3 slantAt(std::size_t corner, bool forwards) const
  {
    const Vec3& own = forwards ? leaving(corner) : arriving(corner);
    const Vec3& other = forwards ? arriving(corner) : leaving(corner);
    return reversesAt(corner) ? Vec3{} : (dot(own, other) * own - other) / (1 + dot(own, other));
  }

  /// A mitre reaches past the rings that lie close to its corner, so these must share its change.
  /// Calls share(ring, weight) for those on one side, with a weight that fades from 1 to 0.
  template <class Share>
  void forRingsNear(std::size_t corner, bool forwards, const Share& share) const
  {
    double extent = slantFade * profile_.reach * scales_[corner] * norm(slantAt(corner, forwards));
    std::vector<std::pair<std::size_t, double>> close;
    double distance = 0;
    for (std::size_t i = corner; distance < extent;)
    {
      const std::size_t step = forwards ? i : stepBefore(i);
      i = !forwards ? step : step + 1 < steps_ ? step + 1 : 0;
      distance += lengths_[step + 1] - lengths_[step];
      const bool isFixed = (i == 0 && !closed_) || hasMitre(i);
      extent = isFixed ? std::min(extent, distance) : extent;
      close.emplace_back(i, distance);
    }
    for (std::size_t k = 0; k + 1 < close.size(); ++k)
    {
      share(close[k].first, 1 - close[k].second / extent);
      if (close[k].first == 0)
      {
        share(steps_, 1 - close[k].second / extent);
      }
    }
  }

  /// An upright profile must roll at a corner where the slope changes sides.
  void spreadRolls(std::vector<double>& rolls) const
  {
    const std::vector<double> given = rolls;
    for (const std::size_t corner : mitres_)
    {
      const std::size_t before = stepBefore(corner);
      forRingsNear(corner, false,
                   [&](std::size_t i, double weight)
                   { rolls[i] += weight * (given[before + 1] - given[before]); });
      forRingsNear(corner, true,
                   [&](std::size_t i, double weight)
                   { rolls[i] += weight * (given[corner] - given[corner + 1]); });
    }
  }

  /// The points of the rings slide along the path's tangent. That keeps the shape where the path is
  /// straight. On a bend of radius R, a slide by d drifts outwards by d^2 / 2R.
  void spreadSlant(std::size_t corner, bool forwards)
  {
    const Vec3 slant = slantAt(corner, forwards);
    Vec3 turn{};
    forRingsNear(corner, forwards,
                 [&](std::size_t i, double weight)
                 {
                   const Vec3 slide = weight * unit(arriving(i) + leaving(i));
                   SweptRing& ring = result_.rings[i];
                   ring.x += dot(ring.x, slant) * slide;
                   ring.y += dot(ring.y, slant) * slide;
                   turn += (i < steps_ ? weight : 0) * (leaving(i) - arriving(i));
                 });
    // The weighted turn is slantFade * d / 2R, and d is the reach times the slant.
    const double fraction = norm(slant) * norm(turn) / slantFade;
    const double drift = fraction * profile_.reach * scales_[corner];
    if (fraction > slightDrift && drift > result_.drift.size)
    {
      result_.drift = placeOf(corner, drift);
    }
  }

  /// The surface folds where a point of the profile moves backwards from one ring to the next.
  void findFolds()
  {
    bool wasFolded = false;
    for (std::size_t i = 0; i < steps_; ++i)
    {
      const SweptRing& from = result_.rings[i];
      const SweptRing& to = result_.rings[i + 1];
      const Vec3 backwards =
          Vec3{dot(from.x - to.x, leaving(i)), dot(from.y - to.y, leaving(i)), 0} /
          (lengths_[i + 1] - lengths_[i]);
      double size = reversesAt(i) ? HUGE_VAL : 0;
      if (sumAbs(backwards) * profile_.reach > 1)
      {
        for (const Vec3& point : profile_.points)
        {
          size = std::max(size, dot(point, backwards));
        }
      }
      const bool isFolded = size > 1 + 1e-6;
      result_.foldCount += isFolded && !wasFolded ? 1 : 0;
      result_.fold = isFolded && size > result_.fold.size ? placeOf(i, size) : result_.fold;
      wasFolded = isFolded;
    }
  }

  Span<const Vec3> points_;
  Span<const double> lengths_;
  Span<const double> scales_;
  bool closed_;
  std::size_t steps_;
  const Profile& profile_;
  const SweepSettings& settings_;
  std::vector<Vec3> directions_;
  /// The knots at which the path turns abruptly.
  std::vector<std::size_t> mitres_;
  SweptRings result_;
};

} // namespace

SweptRings sweepRings(const Knots& knots, Span<const double> scales, const Profile& profile,
                      const SweepSettings& settings)
{
  return RingSweeper(knots, scales, profile, settings).run();
}

std::vector<std::size_t> findCrowdedKnots(const Knots& knots, double reach,
                                          const CornerTest& isCorner)
{
  const Span<const Vec3> points = knots.points();
  double rounding = 0;
  for (const Vec3& point : points)
  {
    rounding = std::max(rounding, knots.path().precision * maxAbs(point));
  }
  // At this length, rounding moves a ring by at most a quarter of the step.
  const double shortest = std::min(4 * std::sqrt(reach * rounding), knots.parameters().back() / 8);
  const auto isTrueCorner = [&](std::size_t i)
  {
    const Vec3 in = points[i] - points[i - 1];
    const Vec3 out = points[i + 1] - points[i];
    return std::min(norm(in), norm(out)) > 20 * rounding && isCorner(unit(in), unit(out));
  };
  const Span<const double> lengths = knots.parameters();
  std::vector<std::size_t> crowded;
  for (std::size_t i = 1, kept = 0, fixed = 0; i + 1 < points.size(); ++i)
  {
    while (fixed < i || (fixed + 1 < points.size() && !isTrueCorner(fixed)))
    {
      ++fixed;
    }
    if (fixed > i && std::min(lengths[i] - lengths[kept], lengths[fixed] - lengths[i]) < shortest)
    {
      crowded.push_back(i);
      continue;
    }
    kept = i;
  }
  return crowded;
}

} // namespace spline::engine
