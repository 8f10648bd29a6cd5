#include "Adviser.h"

#include "engine/advice/CutoffSuggestion.h"
#include "engine/advice/NoisyCurvature.h"
#include "engine/advice/Shape.h"
#include "engine/advice/UnorderedPoints.h"

namespace spline::engine
{
namespace
{

/// A jump is reported only if it is at least this fraction of the size of the whole block. A
/// smaller one hardly shows, and is normal in tracks.
constexpr double minJumpFraction = 0.1;
/// One short random walk among many looks unordered by chance, so the paths vote on their order.
/// A sample of at most this many paths is enough.
constexpr std::size_t maxVoters = 32;
/// Rounded corners are reported only if at least one path in this many has one. Among hundreds of
/// random walks, some are straight on both sides of a sharp turn by chance.
constexpr std::size_t maxPathsPerRoundedCorner = 50;

/// A cutoff is suggested from at most this many points of one path.
constexpr std::size_t maxRoughPoints = 2000;

/// Returns whether a segment has no speed at `u`, and is not straight.
bool bendsAtRest(const Segment& segment, double u)
{
  const double size = segment.size();
  return size > 0 && norm(segment.first(u)) <= 1e-12 * size &&
         norm(cross(segment.second(u) / size, segment.d / size)) > 1e-9;
}

} // namespace

Adviser::Adviser(const PathSource& source, const CurveSettings& settings)
    : source_(source),
      checksCurvature_(settings.curvature && settings.fit.type != CurveType::Smoothing &&
                       settings.fit.type != CurveType::LeastSquares &&
                       settings.fit.type != CurveType::Linear),
      checksEnds_(settings.curvature || settings.measures),
      checksRoughness_(smoothsAutomatically(settings.fit) && settings.fit.smoothingStrength > 0)
{
  const Box box = roughBoxOf(source.paths());
  context_ = {source.paths().joined, minJumpFraction * maxAbs(box.high - box.low)};
}

void Adviser::examineRoughness(const PathState& path)
{
  const Span<const Segment> segments = path.fit.curve.segments();
  Buffer<Vec3> points(segments.size());
  std::transform(segments.begin(), segments.end(), points.begin(),
                 [](const Segment& segment) { return segment.a; });
  if (!isRough(points))
  {
    return;
  }
  const RoughPath rough{static_cast<double>(segments.size()), path.fit.curve.breaks().back()};
  const std::lock_guard<std::mutex> lock(mutex_);
  ++roughPaths_;
  if (longestRough_ < rough)
  {
    longestRough_ = rough;
    const std::size_t count = std::min(segments.size(), maxRoughPoints);
    const bool given = !source_.parameterName().empty();
    roughPoints_.assign(points.data(), points.data() + count);
    roughParameters_.assign(path.fit.curve.breaks().begin(),
                            path.fit.curve.breaks().begin() + (given ? count : 0));
  }
}

void Adviser::examine(const PathState& path, const Executor& executor)
{
  if (checksRoughness_)
  {
    examineRoughness(path);
  }
  const PathSet& paths = source_.paths();
  const bool votes = !paths.joined && path.index % (paths.size() / maxVoters + 1) == 0;
  const std::optional<bool> verdict = votes ? seemsUnordered(path.knots.points()) : std::nullopt;
  const int vote = !verdict ? 0 : *verdict ? 1 : -1;
  ShapeProblems found =
      examineCurve(path.knots, source_.optionsFor(path), path.fit, context_, executor);
  if (checksCurvature_ && hasNoisyCurvature(path.knots.points()))
  {
    found.emplace(WarningKind::NoisyCurvature, ShapeProblem{0, 0});
  }
  if (const Curve& curve = path.shape().curve; checksEnds_ && !curve.closed())
  {
    const bool atStart = bendsAtRest(curve.segments().front(), 0);
    if (atStart || bendsAtRest(curve.segments().back(), 1))
    {
      found.emplace(WarningKind::EndsAtRest, ShapeProblem{atStart ? 0 : path.knots.size() - 1, 0});
    }
  }
  if (vote == 0 && found.empty())
  {
    return;
  }
  const std::lock_guard<std::mutex> lock(mutex_);
  unorderedVotes_ += vote;
  if (vote > 0)
  {
    firstUnorderedPath_ = std::min(path.index, firstUnorderedPath_.value_or(path.index));
  }
  pathsWithRoundedCorners_ += found.count(WarningKind::Turn);
  for (const auto& [kind, problem] : found)
  {
    const std::pair candidate(ShapeProblem{path.knots.member(problem.knot), problem.size},
                              path.index);
    // The earlier path wins a tie, so the result does not depend on the order of the threads.
    auto& kept = largest_.emplace(kind, candidate).first->second;
    kept = std::pair(problem.size, kept.second) > std::pair(kept.first.size, path.index) ? candidate
                                                                                         : kept;
  }
}

void Adviser::reportWarnings(Report& report) const
{
  const auto warn =
      [&](WarningKind kind, double size, std::size_t path, std::optional<std::size_t> point)
  {
    const Message message =
        describe(kind, size, source_.paths().lookup.has_value(), !source_.parameterName().empty());
    report.warn(kind, source_.locate(Error(message, point), path).message());
  };
  if (roughPaths_ > 0)
  {
    report.smoothing.addRough(roughPaths_, longestRough_,
                              suggestCutoff({roughPoints_, roughParameters_}));
  }
  if (unorderedVotes_ > 0)
  {
    // Unordered points also cause jumps and overshoots, so those are not reported separately.
    warn(WarningKind::Order, 0, *firstUnorderedPath_, std::nullopt);
    return;
  }
  for (const auto& [kind, found] : largest_)
  {
    const auto& [problem, path] = found;
    // A swing is the same fault on a larger scale, and its remedy removes both.
    if (kind == WarningKind::NearDuplicate && largest_.count(WarningKind::Swing) > 0)
    {
      continue;
    }
    if (kind != WarningKind::Turn ||
        maxPathsPerRoundedCorner * pathsWithRoundedCorners_ >= source_.paths().size())
    {
      warn(kind, problem.size, path,
           kind == WarningKind::NoisyCurvature ? std::nullopt : std::optional(problem.knot));
    }
  }
}

} // namespace spline::engine
