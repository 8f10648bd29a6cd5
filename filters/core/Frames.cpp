#include "Frames.h"

#include "Geometry.h"

namespace spline
{
namespace
{

Frame frameFrom(const Vec3& tangent, const Vec3& roughNormal)
{
  return {tangent, unit(roughNormal - dot(roughNormal, tangent) * tangent)};
}

Vec3 reflect(const Vec3& vector, const Vec3& mirror)
{
  return vector - (2 * dot(vector, mirror) / dot(mirror, mirror)) * mirror;
}

/// The smallest rotation onto a new tangent. Where the curve turns right back, the normal stays.
Frame turnTo(const Frame& frame, const Vec3& tangent)
{
  const Vec3 bisector = frame.tangent + tangent;
  return frameFrom(tangent,
                   dot(bisector, bisector) < 1e-8 ? frame.normal : reflect(frame.normal, bisector));
}

/// The double reflection method, which is of fourth order in the step.
Frame carry(const Segment& segment, const Frame& frame, double from, double to)
{
  const Vec3 tangent = tangentAt(segment, to, frame.tangent);
  // The chord divided by the step, which has no cancellation however short the step is.
  const Vec3 secant =
      segment.first(0.5 * (from + to)) + (0.25 * (to - from) * (to - from)) * segment.d;
  const Vec3 chord = secant == Vec3{} ? secant : unit(secant);
  if (dot(chord, frame.tangent) < 0.5 || dot(chord, tangent) < 0.5)
  {
    return turnTo(frame, tangent);
  }
  return frameFrom(tangent,
                   reflect(reflect(frame.normal, chord), tangent - reflect(frame.tangent, chord)));
}

Frame firstFrame(const Curve& curve)
{
  const Span<const Segment> segments = curve.segments();
  const Segment* moving = std::find_if(segments.begin(), segments.end() - 1,
                                       [](const Segment& s) { return s.size() > 0; });
  const Vec3 tangent = tangentAt(*moving, 0);
  return frameFrom(tangent, std::abs(tangent.z) < 0.99 ? Vec3{0, 0, 1} : Vec3{1, 0, 0});
}

} // namespace

void Frames::reset(const Curve& curve, const ArcLength& length)
{
  curve_ = &curve;
  length_ = &length;
  atBreak_.resize(curve.segmentCount());
  Panels scratch;
  Buffer<double> bounds;
  Frame frame = firstFrame(curve);
  for (std::size_t i = 0; i < curve.segmentCount(); ++i)
  {
    const Segment& segment = curve.segments()[i];
    atBreak_[i] = frame = turnTo(frame, tangentAt(segment, 0, frame.tangent));
    length.panelsOf(i, scratch).listBounds(i, bounds);
    for (std::size_t j = 1; j < bounds.size(); ++j)
    {
      frame = carry(segment, frame, bounds[j - 1], bounds[j]);
    }
  }
  twist_ = 0;
  if (curve.closed() && length.total() > 0)
  {
    const Frame arrived = turnTo(frame, atBreak_[0].tangent);
    twist_ = std::atan2(dot(atBreak_[0].normal, arrived.binormal()),
                        dot(atBreak_[0].normal, arrived.normal));
  }
}

void Frames::Reader::enter(const Frames& frames, std::size_t segment)
{
  frames_ = &frames;
  segment_ = segment;
  frames.length_->panelsOf(segment, scratch_).listBounds(segment, bounds_);
  atBound_.resize(bounds_.size() - 1);
  atBound_[0] = frames.atBreak_[segment];
  for (std::size_t i = 1; i < atBound_.size(); ++i)
  {
    atBound_[i] =
        carry(frames.curve_->segments()[segment], atBound_[i - 1], bounds_[i - 1], bounds_[i]);
  }
}

Frame Frames::Reader::at(double u)
{
  const Curve& curve = *frames_->curve_;
  if (curve.closed() && u == 1 && segment_ + 1 == curve.segmentCount())
  {
    return frames_->atBreak_[0];
  }
  const std::size_t panel = findInterval(bounds_, u);
  const double start = bounds_[panel];
  Frame frame =
      u == start ? atBound_[panel] : carry(curve.segments()[segment_], atBound_[panel], start, u);
  if (frames_->twist_ != 0)
  {
    const ArcLength& length = *frames_->length_;
    const double angle = frames_->twist_ * (length.to({segment_, u}, scratch_) / length.total());
    frame.normal = std::cos(angle) * frame.normal + std::sin(angle) * frame.binormal();
  }
  return frame;
}

Frame Frames::at(Location place) const
{
  Reader reader;
  reader.enter(*this, place.segment);
  return reader.at(place.u);
}

} // namespace spline
