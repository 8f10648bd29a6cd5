#include "Lattice.h"

namespace spline::automatic
{
namespace
{

// The next four ramps rate a turn. A turn is measured as the distance between the two unit
// directions, which is 0.77 for 45 degrees, 1.41 for 90 degrees and 2 for a reversal.
constexpr Ramp isClearTurn{0.1, 0.3};
constexpr Ramp exceedsRounding{1e-3, 2e-3};
constexpr Ramp isGentleTurn{0.9, 0.6};
constexpr Ramp isNotReversal{1.9, 1.6};
/// The input is the distance between the directions before and after a stair, divided by its turn.
constexpr Ramp isSameDirection{0.06, 0.02};
/// The input is a turn divided by the largest turn nearby.
constexpr Ramp isCollinear{0.04, 0.01};
/// The input is a stair's height divided by the mean chord. A much higher stair is a real feature
/// of the shape, and a much lower one is too small to be a cell.
constexpr Ramp isOneCell{4, 3};
constexpr Ramp isNotSliver{0.05, 0.15};

/// The input is a chord's length divided by the length of its shorter neighbour.
constexpr Ramp isShort{0.35, 0.15};

/// The most chords after which a stair returns to its direction. A slice through a triangulated
/// surface has two chords for each side of a voxel, and a stair may be two sides high.
constexpr Index widestStair = 5;

class Polyline
{
public:
  explicit Polyline(const Knots& knots)
      : points_(knots.points()), closed_(knots.closed()),
        count_(static_cast<Index>(knots.size()) - 1), lengths_(count_), directions_(count_),
        turns_(count_, 0.0)
  {
    for (Index i = 0; i < count_; ++i)
    {
      lengths_[i] = norm(chord(i));
      directions_[i] = lengths_[i] > 0 ? chord(i) / lengths_[i] : Vec3{};
      meanChord_ += lengths_[i] / static_cast<double>(count_);
    }
    for (Index i = closed_ ? 0 : 1; i < count_; ++i)
    {
      turns_[i] = std::sqrt(squared(directions_[i] - directions_[wrap(i - 1)]));
    }
  }

  TurnStatistics measure() const
  {
    TurnStatistics found;
    for (Index i = closed_ ? 0 : 1; i < count_; ++i)
    {
      if (has(i + 1))
      {
        ++found.chords;
        found.shortChords +=
            isShort(lengths_[i] / std::min(lengths_[wrap(i - 1)], lengths_[wrap(i + 1)]));
      }
      double before = 0;
      double after = 0;
      for (Index j = 1; j <= widestStair; ++j)
      {
        before = std::max(before, has(i - j) ? turns_[wrap(i - j)] : 0);
        after = std::max(after, has(i + j) ? turns_[wrap(i + j)] : 0);
      }
      found.collinear += exceedsRounding(std::min(before, after)) *
                         isGentleTurn(std::max(before, after)) *
                         isCollinear(turns_[i] / std::max(before, after));
      if (const double clear = isClearTurn(turns_[i]); clear > 0)
      {
        found.count += clear;
        addStairs(i - 1, 1, turns_[i], 0.5 * clear, found);
        addStairs(i, -1, turns_[i], 0.5 * clear, found);
      }
    }
    return found;
  }

private:
  bool has(Index i) const { return closed_ || (i >= 0 && i < count_); }
  Index wrap(Index i) const { return i >= 0 && i < count_ ? i : (i % count_ + count_) % count_; }
  Vec3 chord(Index i) const { return points_[wrap(i) + 1] - points_[wrap(i)]; }

  /// Searches from the chord `start`, forwards or backwards by `direction`, for a chord that is
  /// parallel to it. The chords between the two are the riser of a stair, which is added to
  /// `found`.
  void addStairs(Index start, Index direction, double turn, double weight,
                 TurnStatistics& found) const
  {
    const Vec3& heading = directions_[wrap(start)];
    const double tolerance = std::min(turn, 1.0);
    weight *= isNotReversal(turn);
    // The search is shortened on a small closed loop, where it would wrap around and find a false
    // match.
    const Index widest = closed_ ? std::min(widestStair, (count_ - 3) / 2) : widestStair;
    for (Index k = 2; k <= widest && has(start + direction * k); ++k)
    {
      const double square = squared(directions_[wrap(start + direction * k)] - heading);
      if (square >= squared(isSameDirection.from * tolerance))
      {
        continue;
      }
      Vec3 riser{};
      for (Index j = 1; j < k; ++j)
      {
        riser += chord(start + direction * j);
      }
      const double height = norm(riser - dot(riser, heading) * heading);
      const double fraction = weight * isNotSliver(height / meanChord_) *
                              isOneCell(height / meanChord_) *
                              isSameDirection(std::sqrt(square) / tolerance);
      found.stairs += fraction;
      // The corner of a right-angled stair lies farther from the true outline than that of a
      // slanted stair of the same height.
      const double cellSize = height / std::sqrt(1 - 0.25 * std::min(turn * turn, 2.0));
      found.logCellSum += fraction > 0 ? fraction * std::log(cellSize) : 0;
      weight -= fraction;
    }
  }

  Span<const Vec3> points_;
  bool closed_;
  Index count_;
  double meanChord_ = 0;
  Buffer<double> lengths_;
  Buffer<Vec3> directions_;
  /// The turn at the start of each chord.
  Buffer<double> turns_;
};

} // namespace

TurnStatistics turnStatisticsOf(const Knots& knots)
{
  return Polyline(knots).measure();
}

Lattice latticeOf(const TurnStatistics& own, const TurnStatistics& pooled)
{
  // The other paths together act as a prior that is worth this many turns. If there are no other
  // paths, the prior is this many turns with no stair.
  constexpr double priorTurns = 6;
  const double fraction = priorTurns / (std::max(pooled.count - own.count, 0.0) + priorTurns);
  const double others = std::max(pooled.stairs - own.stairs, 0.0);
  const double stairs = own.stairs + fraction * others;
  const double confidence = latticeRamp(stairs / (own.count + priorTurns));
  const double logCellSum =
      own.logCellSum + (others > 0 ? fraction * (pooled.logCellSum - own.logCellSum) : 0);
  return {confidence, confidence > 0 ? std::exp(logCellSum / stairs) : 0};
}

double unevennessOf(const TurnStatistics& own, const TurnStatistics& pooled)
{
  constexpr double priorChords = 50;
  const double fraction = std::min(priorChords / std::max(pooled.chords - own.chords, 1.0), 1.0);
  const double others = fraction * std::max(pooled.chords - own.chords, 0.0);
  const double shortOthers = fraction * std::max(pooled.shortChords - own.shortChords, 0.0);
  return unevenRamp((own.shortChords + shortOthers) / std::max(own.chords + others, priorChords));
}

} // namespace spline::automatic
