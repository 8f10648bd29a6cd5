#include "ShortSteps.h"

#include "PathMeasures.h"

namespace spline::engine
{
namespace
{

/// A step is tiny if the steps around it are this many times as long.
constexpr double tinyStepRatio = 30;
/// A rough path, such as a random walk, has tiny steps by chance, but none that is this much
/// shorter.
constexpr double duplicateRatio = 1e4;
/// A path is rough if it turns by more than this at any of the next few points on either side.
constexpr double roughTurnDegrees = 30;
constexpr std::ptrdiff_t roughnessReach = 4;
/// At most this many tiny steps in a row count as one point. More are a pause.
constexpr std::ptrdiff_t maxTinySteps = 4;
/// The tangent must differ from the chord by this many degrees more than the path turns there. A
/// slice that cuts off the corner of a cell has a tiny step too, but it stays within the turn.
constexpr double minExcessDegrees = 20;
/// A smaller bulge, as a fraction of its step, hardly shows.
constexpr double minBulgeFraction = 0.05;

} // namespace

void findNearDuplicates(const Knots& knots, const FitOptions& options, const Fit& fit,
                        std::size_t first, std::size_t last, ShapeProblems& problems)
{
  const bool interpolates = options.type != CurveType::Smoothing &&
                            options.type != CurveType::LeastSquares &&
                            options.type != CurveType::BSpline;
  if (options.parameterization != Parameterization::ChordLength || !interpolates ||
      fit.layout == KnotLayout::EndsSplit)
  {
    return;
  }
  const Chords chords(knots);
  // Step i is long, and the tiny steps lie after it if `side` is 1, or before it if it is -1.
  const auto examine = [&](std::size_t i, std::ptrdiff_t side)
  {
    const auto step = static_cast<std::ptrdiff_t>(i);
    const Vec3 chord = chords[step];
    const auto isTiny = [&](std::ptrdiff_t j)
    { return tinyStepRatio * norm(chords[j]) < norm(chord); };
    std::ptrdiff_t count = 1;
    while (count <= maxTinySteps && isTiny(step + side * (count + 1)))
    {
      ++count;
    }
    const std::ptrdiff_t beyond = step + side * (count + 1);
    const bool reachesEnd = !knots.closed() && (beyond < 0 || beyond >= chords.count());
    const double turn = reachesEnd ? 0 : degreesBetween(chord, chords[beyond]);
    const Segment& segment = fit.curve.segments()[i];
    double roughness = turn;
    for (std::ptrdiff_t j = 0; j < roughnessReach; ++j)
    {
      roughness = std::max(
          {roughness, degreesBetween(chords[step - side * j], chords[step - side * (j + 1)]),
           degreesBetween(chords[beyond + side * j], chords[beyond + side * (j + 1)])});
    }
    const bool standsOut =
        roughness < roughTurnDegrees || duplicateRatio * norm(chords[step + side]) < norm(chord);
    if (standsOut && (count <= maxTinySteps || reachesEnd) &&
        degreesBetween(chord, segment.first(side > 0 ? 1 : 0)) > turn + minExcessDegrees &&
        bulgeOf(segment) > minBulgeFraction * norm(chord))
    {
      keepLargest(problems, WarningKind::NearDuplicate, {side > 0 ? i + 1 : i, bulgeOf(segment)});
    }
  };
  const double* t = knots.parameters().data();
  for (std::size_t i = first > 0 || knots.closed() ? first : 1; i < last; ++i)
  {
    const std::size_t previous = i > 0 ? i - 1 : knots.size() - 2;
    const double before = t[previous + 1] - t[previous];
    const double after = t[i + 1] - t[i];
    if (before > tinyStepRatio * after)
    {
      examine(previous, 1);
    }
    else if (after > tinyStepRatio * before)
    {
      examine(i, -1);
    }
  }
}

} // namespace spline::engine
