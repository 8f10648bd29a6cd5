#include "TangentSource.h"

#include "engine/interpretation/PathDirection.h"

namespace spline::engine
{
namespace
{

/// Returns the horizontal unit vector `heading`, tilted up or down to the slope of `chord`.
Vec3 tilted(const Vec3& heading, const Vec3& chord, const Vec3& up)
{
  const double rise = dot(chord, up);
  const double run = norm(chord - rise * up);
  return run > 0 && std::isfinite(run) ? run * heading + rise * up : heading;
}

} // namespace

TangentSource::TangentSource(Directions directions, const CurveSettings& settings,
                             const LocalFrame* frame)
    : directions_(std::move(directions)),
      velocities_(settings.fit.parameterization == Parameterization::Array &&
                  !directions_.headings),
      frame_(frame)
{
}

void TangentSource::load(Span<const Id> ids, double direction, Buffer<Vec3>& storage,
                         Path& path) const
{
  storage.resize(ids.size());
  for (std::size_t i = 0; i < ids.size(); ++i)
  {
    const auto inFrame = [&](const Vec3& vector)
    { return frame_ != nullptr ? frame_->vectorAt(path.points[i], vector) : vector; };
    storage[i] = direction * inFrame(directions_.vectors.values<Vec3>()[ids[i]]);
    if (directions_.headings)
    {
      storage[i] = tilted(storage[i], chordAround(path.points, i), inFrame({0, 0, 1}));
    }
  }
  if (!velocities_ && !directions_.headings && pointBackwards(storage, path.points))
  {
    std::transform(storage.begin(), storage.end(), storage.begin(), std::negate<>());
  }
  path.tangents = storage;
  path.tangentsAreVelocities = velocities_;
}

bool tangentsContradictSteps(const Knots& knots)
{
  // With fewer tangents than this, an odd direction is taken to be deliberate.
  constexpr int minimumCount = 4;
  const Span<const Vec3> points = knots.points();
  const Span<const double> t = knots.parameters();
  int given = 0;
  int wrongDirection = 0;
  int wrongSpeed = 0;
  for (std::size_t i = 0; i < knots.size(); ++i)
  {
    const std::size_t before = i > 0 ? i - 1 : 0;
    const std::size_t after = std::min(i + 1, knots.size() - 1);
    const Vec3 tangent = knots.tangent(i);
    const double cosine = std::fmax(cosineBetween(tangent, points[i] - points[before]),
                                    cosineBetween(tangent, points[after] - points[i]));
    if (std::isfinite(cosine))
    {
      const double speedRatio =
          norm(tangent) * (t[after] - t[before]) /
          (norm(points[after] - points[i]) + norm(points[i] - points[before]));
      ++given;
      wrongDirection += cosine < 0.5 ? 1 : 0;
      wrongSpeed +=
          knots.path().tangentsAreVelocities && (speedRatio > 4 || speedRatio < 0.25) ? 1 : 0;
    }
  }
  return (given >= minimumCount && 4 * wrongDirection > given) || 2 * wrongSpeed > given;
}

} // namespace spline::engine
