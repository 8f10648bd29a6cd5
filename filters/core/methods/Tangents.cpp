#include "Tangents.h"

#include "Interpolating.h"

namespace spline
{
namespace
{

using Index = Piece::Index;

/// The derivative that the curve must have at each knot, or none where it is free.
class Slopes
{
public:
  /// `positions` holds the fitted curve's position at each knot.
  Slopes(const Knots& knots, Span<const Vec3> positions, const Fit& fit) : slopes_(knots.size())
  {
    const std::size_t last = knots.size() - 1;
    const auto speedOn = [&](std::size_t i)
    {
      return norm(positions[i + 1] - positions[i]) /
             (knots.parameters()[i + 1] - knots.parameters()[i]);
    };
    for (std::size_t knot = 0; knot <= last; ++knot)
    {
      const Vec3 given = knots.tangent(knot);
      if (given == Vec3{} || knots.path().tangentsAreVelocities)
      {
        set(knot, given != Vec3{}, given);
        continue;
      }
      // A tangent that is only a direction gets the harmonic mean of the speeds on the two adjacent
      // chords. That mean is close to the lower speed, which avoids a loop in the slower segment.
      const double before = speedOn(knot > 0 ? knot - 1 : knots.closed() ? last - 1 : 0);
      const double after = speedOn(knot < last ? knot : knots.closed() ? 0 : last - 1);
      set(knot, true, (2 / (1 / before + 1 / after)) * unit(given));
    }
    if (knots.closed())
    {
      slopes_.front() = slopes_.front() ? slopes_.front() : slopes_.back();
    }
    for (const std::size_t corner : fit.corners)
    {
      slopes_[corner].reset();
    }
    for (const std::size_t gap : fit.gaps)
    {
      slopes_[gap] = slopes_[gap + 1] = std::nullopt;
    }
  }

  const std::optional<Vec3>& operator[](std::size_t knot) const { return slopes_[knot]; }

private:
  void set(std::size_t knot, bool given, const Vec3& slope)
  {
    slopes_[knot] = given ? std::optional(slope) : std::nullopt;
  }

  std::vector<std::optional<Vec3>> slopes_;
};

/// Returns the end condition that the original fit implies at an end of a piece that has no given
/// tangent. `side` is 0 for the piece's start and 1 for its end.
End freeEnd(const Piece& piece, int side, const FitOptions& options)
{
  const Index i = side == 0 ? 0 : piece.size() - 1;
  if (options.type == CurveType::Smoothing)
  {
    return {EndCondition::SecondDerivative,
            piece.segment(i).second(side) / piece.step(i) / piece.step(i)};
  }
  const End end = side == 0 ? (piece.startsPath() ? options.start : End{})
                            : (piece.endsPath() ? options.end : End{});
  // Not-a-knot needs an inner knot. A single segment becomes a parabola instead, which is the curve
  // of lowest degree with the given tangent.
  return end.condition == EndCondition::NotAKnot && piece.size() == 1
             ? End{EndCondition::SlopeRelation, 2 * piece.slope(0), 1}
             : end;
}

void refit(const Piece& piece, const Slopes& slopes, const FitOptions& options,
           const Executor& executor)
{
  const std::optional<Vec3>& start = slopes[piece.knot(0)];
  const std::optional<Vec3>& end = slopes[piece.knot(piece.size())];
  if (start || end)
  {
    fitInterpolating(piece, start ? End{EndCondition::Clamped, *start} : freeEnd(piece, 0, options),
                     end ? End{EndCondition::Clamped, *end} : freeEnd(piece, 1, options), executor);
  }
}

void replaceSlopes(const Piece& piece, const Slopes& slopes)
{
  for (Index i = 0; i < piece.size(); ++i)
  {
    const Segment& segment = piece.segment(i);
    piece.setSlopes(i, slopes[piece.knot(i)].value_or(segment.b / piece.step(i)),
                    slopes[piece.knot(i + 1)].value_or(segment.first(1) / piece.step(i)));
  }
}

} // namespace

void followTangents(const Knots& knots, const FitOptions& options, const Executor& executor,
                    Fit& fit)
{
  const CurveType type = options.type;
  const bool isLocal =
      type == CurveType::Monotone || type == CurveType::Akima || type == CurveType::CatmullRom;
  if (knots.path().tangents.empty() || smoothsWithCutoff(options) ||
      !(isLocal || type == CurveType::Interpolating || type == CurveType::Smoothing))
  {
    return;
  }
  const Span<const Segment> segments = fit.curve.segments();
  Buffer<Vec3> positions(knots.size());
  std::transform(segments.begin(), segments.end(), positions.begin(),
                 [](const Segment& segment) { return segment.a; });
  positions.back() = fit.curve.endPoint();
  const Slopes slopes(knots, positions, fit);

  // A given tangent supplies the condition that a path with too few points lacks for a full cubic.
  fit.lowerDegree = fit.lowerDegree && !slopes[0] && !slopes[1] && !slopes[knots.size() - 1];

  std::vector<std::size_t> cuts;
  auto corner = fit.corners.begin();
  for (std::size_t knot = knots.closed() ? 0 : 1; knot + 1 < knots.size(); ++knot)
  {
    const bool isCorner = corner != fit.corners.end() && *corner == knot;
    corner += isCorner ? 1 : 0;
    if (isCorner || slopes[knot])
    {
      cuts.push_back(knot);
    }
  }
  forEachPiece(knots, cuts, fit.curve.editSegments(),
               [&](const Piece& piece)
               {
                 isLocal ? replaceSlopes(piece, slopes)
                         : refit(piece.through(positions), slopes, options, executor);
               });
}

} // namespace spline
