#include <spline/Spline.h>

#include "../geometry/ParallelTransport.h"
#include <spline/Error.h>
#include <spline/Geometry.h>
#include <spline/Sampling.h>
#include <spline/SegmentTree.h>

#include <mutex>

namespace spline
{

/// A value that is computed on first use, exactly once even if several threads ask for it.
template <class Value>
class Lazy
{
public:
  template <class Make>
  const Value& get(const Make& make)
  {
    std::call_once(once_, [&] { make(value_); });
    return *value_; // NOLINT(bugprone-unchecked-optional-access)
  }

private:
  std::once_flag once_;
  std::optional<Value> value_;
};

namespace
{

/// Shifts a value into [low, high] by whole periods. The value `high` is not shifted to `low`.
double wrapped(double value, double low, double high)
{
  return value >= low && value <= high
             ? value
             : value - (high - low) * std::floor((value - low) / (high - low));
}

Error outOfRangeError(const char* what, double value, double low, double high)
{
  return Error(std::string("The ") + what + " " + toText(value) +
               " is not on the curve, which runs from " + toText(low) + " to " + toText(high) +
               ".");
}

} // namespace

struct Spline::State
{
  Curve curve;
  Lazy<ArcLength> lazyLength;
  Lazy<Frames> lazyFrames;
  Lazy<SegmentTree> lazyTree;

  const ArcLength& length()
  {
    return lazyLength.get([&](auto& made) { made.emplace().resetForRandomAccess(curve); });
  }
  const Frames& frames()
  {
    return lazyFrames.get([&](auto& made)
                          { made.emplace().resetForRandomAccess(curve, length()); });
  }
  const SegmentTree& tree()
  {
    const Curve* const only = &curve;
    return lazyTree.get([&](auto& made) { made.emplace(Span<const Curve* const>(&only, 1)); });
  }
};

Spline::Spline(Curve curve) : state_(std::make_shared<State>())
{
  curve.locate(0); // This throws if the curve has no segments.
  state_->curve = std::move(curve);
}

const Curve& Spline::curve() const
{
  return state_->curve;
}

std::pair<double, double> Spline::domain() const
{
  return {curve().breaks().front(), curve().breaks().back()};
}

double Spline::length() const
{
  return state_->length().total();
}

Location Spline::locate(double t) const
{
  return curve().locate(closed() ? wrapped(t, domain().first, domain().second) : t);
}

Location Spline::locateWithin(double t) const
{
  const auto [low, high] = domain();
  Panels unused;
  if (const std::optional<Location> at =
          placeAt(curve(), state_->length(), SamplingMode::AtParameters,
                  closed() ? wrapped(t, low, high) : t, unused))
  {
    return *at;
  }
  throw outOfRangeError("parameter", t, low, high);
}

Location Spline::locateLength(double length) const
{
  Panels unused;
  if (const std::optional<Location> at =
          placeAt(curve(), state_->length(), SamplingMode::AtLengths,
                  closed() ? wrapped(length, 0, this->length()) : length, unused))
  {
    return *at;
  }
  throw outOfRangeError("length", length, 0, this->length());
}

Vec3 Spline::operator()(double t, int order) const
{
  return order == 0 ? curve().value(locate(t)) : curve().derivative(locate(t), order);
}

double Spline::curvature(double t) const
{
  const Location at = locate(t);
  return std::isfinite(t) ? bendingAt(curve().segments()[at.segment], at.u).curvature
                          : std::nan("");
}

double Spline::torsion(double t) const
{
  const Location at = locate(t);
  return std::isfinite(t) ? bendingAt(curve().segments()[at.segment], at.u).torsion : std::nan("");
}

Frame Spline::frameAt(Location at) const
{
  return state_->frames().at(at);
}

Frame Spline::frameFacing(const Vec3& point, Location nearest) const
{
  const std::size_t count = curve().segmentCount();
  const std::size_t next = nearest.segment + (nearest.u == 1 ? 1 : 0);
  if ((nearest.u > 0 && nearest.u < 1) || (!closed() && next % count == 0))
  {
    return frameAt(nearest);
  }
  const Frame leaving = frameAt({next % count, 0});
  const Vec3 arriving =
      tangentAt(curve().segments()[(next + count - 1) % count], 1, leaving.tangent);
  const Vec3 offset = point - curve().value(nearest);
  // This mixture of the two tangents is perpendicular to the offset.
  const Vec3 between = std::max(dot(offset, arriving), 0.0) * leaving.tangent +
                       std::max(-dot(offset, leaving.tangent), 0.0) * arriving;
  if (norm(between) > 1e-9 * norm(offset))
  {
    return rotateToTangent(leaving, unit(between));
  }
  // Either the point is already in the normal plane of the outgoing frame, or the curve reverses
  // direction here and the two tangents cancel.
  const Vec3 across = cross(leaving.normal, offset);
  return std::abs(dot(offset, leaving.tangent)) > 1e-9 * norm(offset)
             ? rotateToTangent(leaving, unit(across))
             : leaving;
}

double Spline::lengthTo(Location at) const
{
  Panels unused;
  return state_->length().to(at, unused);
}

Projection Spline::project(const Vec3& point) const
{
  if (const double none = std::nan(""); !isFinite(point))
  {
    return {none, none, none, {none, none, none}};
  }
  const SegmentTree::Nearest found = state_->tree().nearest(point);
  return {curve().parameter(found.at), lengthTo(found.at), found.distance, curve().value(found.at)};
}

Measures Spline::measures(const Executor& executor) const
{
  return measuresOf(curve(), state_->length(), executor);
}

} // namespace spline
