#include <spline/Frames.h>

#include "../support/Segments.h"
#include "ParallelTransport.h"
#include <spline/Geometry.h>

namespace spline
{
namespace
{

/// Returns the initial frame for the segments from `first` on. Its tangent comes from the first of
/// them that is not a single point.
Frame firstFrame(const Curve& curve, std::size_t first)
{
  const Span<const Segment> segments = curve.segments();
  const Segment* moving = std::find_if(segments.begin() + first, segments.end() - 1,
                                       [](const Segment& s) { return s.size() > 0; });
  return startingFrame(tangentAt(*moving, 0));
}

/// A rotation of a frame about its tangent.
struct Roll
{
  double cosine = 1;
  double sine = 0;

  Frame operator()(const Frame& frame) const
  {
    return {frame.tangent, cosine * frame.normal + sine * frame.binormal()};
  }
};

/// Returns the roll that makes the frame `from` continue the frame `arriving` without a twist.
Roll rollBetween(const Frame& from, const Frame& arriving)
{
  const Vec3 normal = rotateToTangent(arriving, from.tangent).normal;
  return {dot(normal, from.normal), dot(normal, from.binormal())};
}

/// Splits the curve into blocks for threads. Returns the first segment of each block, and then the
/// number of segments. A later block never starts on a segment that is a single point, which has no
/// tangent.
std::vector<std::size_t> findBlockStarts(const Curve& curve)
{
  std::vector<std::size_t> starts{0};
  for (std::size_t i = 4 * segmentsPerBlock; i < curve.segmentCount(); i += 4 * segmentsPerBlock)
  {
    if (curve.segments()[i].size() > 0)
    {
      starts.push_back(i);
    }
  }
  starts.push_back(curve.segmentCount());
  return starts;
}

} // namespace

Frame startingFrame(const Vec3& tangent)
{
  return orthonormalFrame(tangent, std::abs(tangent.z) < 0.99 ? Vec3{0, 0, 1} : Vec3{1, 0, 0});
}

// Two rotation-minimizing frames of one curve differ by a constant roll. So each block is
// transported in parallel from an arbitrary normal, and is then rolled to continue the block before
// it.
void Frames::reset(const Curve& curve, const ArcLength& length, const Executor& executor)
{
  curve_ = &curve;
  length_ = &length;
  firstBounds_.clear();
  atBreak_.resize(curve.segmentCount());
  const std::vector<std::size_t> starts = findBlockStarts(curve);
  std::vector<Frame> atEnds(starts.size() - 1);
  forEachBlock(executor, atEnds.size(), 1,
               [&](std::size_t block, std::size_t /*last*/)
               {
                 Panels scratch;
                 Buffer<double> bounds;
                 Buffer<Frame> atBounds;
                 Frame frame = firstFrame(curve, starts[block]);
                 for (std::size_t i = starts[block]; i < starts[block + 1]; ++i)
                 {
                   atBreak_[i] =
                       rotateToTangent(frame, tangentAt(curve.segments()[i], 0, frame.tangent));
                   transportOverSegment(curve, i, length.panelsOf(i, scratch), atBreak_[i], bounds,
                                        atBounds);
                   frame = atBounds.back();
                 }
                 atEnds[block] = frame;
               });
  std::vector<Roll> rolls(atEnds.size() - 1);
  for (std::size_t block = 1; block < atEnds.size(); ++block)
  {
    rolls[block - 1] = rollBetween(atBreak_[starts[block]], atEnds[block - 1]);
    atEnds[block] = rolls[block - 1](atEnds[block]);
  }
  forEachBlock(executor, rolls.size(), 1,
               [&](std::size_t i, std::size_t /*last*/)
               {
                 Frame* frames = atBreak_.data();
                 std::transform(frames + starts[i + 1], frames + starts[i + 2],
                                frames + starts[i + 1], rolls[i]);
               });
  twist_ = 0;
  if (curve.closed() && length.total() > 0)
  {
    const Roll seam = rollBetween(atBreak_[0], atEnds.back());
    twist_ = -std::atan2(seam.sine, seam.cosine);
  }
}

void Frames::resetForRandomAccess(const Curve& curve, const ArcLength& length)
{
  reset(curve, length);
  firstBounds_.assign(1, 0);
  bounds_.clear();
  atBounds_.clear();
  Panels scratch;
  Buffer<double> bounds;
  Buffer<Frame> frames;
  for (std::size_t i = 0; i < curve.segmentCount(); ++i)
  {
    transportOverSegment(curve, i, length.panelsOf(i, scratch), atBreak_[i], bounds, frames);
    bounds_.insert(bounds_.end(), bounds.begin(), bounds.end());
    atBounds_.insert(atBounds_.end(), frames.begin(), frames.end());
    firstBounds_.push_back(bounds_.size());
  }
}

void Frames::Reader::enter(const Frames& frames, std::size_t segment)
{
  frames_ = &frames;
  segment_ = segment;
  transportOverSegment(*frames.curve_, segment, frames.length_->panelsOf(segment, scratch_),
                       frames.atBreak_[segment], bounds_, atBound_);
}

Frame Frames::Reader::at(double u)
{
  return frames_->at({segment_, u}, bounds_, atBound_.data(), scratch_);
}

Frame Frames::at(Location location, Span<const double> bounds, const Frame* atBounds,
                 Panels& scratch) const
{
  if (curve_->closed() && location.u == 1 && location.segment + 1 == curve_->segmentCount())
  {
    return atBreak_[0];
  }
  const std::size_t panel = findInterval(bounds, location.u);
  const double start = bounds[panel];
  const Frame frame = location.u == start ? atBounds[panel]
                                          : transport(curve_->segments()[location.segment],
                                                      atBounds[panel], start, location.u);
  return twist_ != 0 ? untwisted(frame, length_->to(location, scratch)) : frame;
}

void Frames::Reader::read(const Frames& frames, const SampleBlock& block, double* tangents,
                          double* normals, double* binormals)
{
  const Curve& curve = *frames.curve_;
  Column u;
  copyPadded(block, u);
  VectorColumns tangent;
  VectorColumns normal;
  for (const SampleBlock::Run& run : block.runs())
  {
    transportToSamples(curve, run, frames.length_->panelsOf(run.segment, scratch_),
                       frames.atBreak_[run.segment], u, tangent, normal, bounds_, atBound_);
  }
  if (frames.twist_ != 0)
  {
    double lengths[SampleBlock::capacity];
    frames.length_->to(block, scratch_, lengths);
    for (std::size_t i = 0; i < block.size; ++i)
    {
      normal.set(i, frames.untwisted({tangent[i], normal[i]}, lengths[i]).normal);
    }
  }
  block.forEachSeam(curve,
                    [&](std::size_t i)
                    {
                      // The last frame of a closed curve is computed exactly as the first is, so
                      // that the two agree bit for bit.
                      const Column zeros{};
                      VectorColumns firstTangent;
                      VectorColumns firstNormal;
                      transportToSamples(curve, {0, 0, 1}, frames.length_->panelsOf(0, scratch_),
                                         frames.atBreak_[0], zeros, firstTangent, firstNormal,
                                         bounds_, atBound_);
                      tangent.set(i, firstTangent[0]);
                      normal.set(i, firstNormal[0]);
                    });
  for (std::size_t i = 0; i < block.size; ++i)
  {
    const auto store = [i](double* to, const Vec3& vector)
    {
      to[3 * i] = vector.x;
      to[3 * i + 1] = vector.y;
      to[3 * i + 2] = vector.z;
    };
    const Frame frame{tangent[i], normal[i]};
    store(tangents, frame.tangent);
    store(normals, frame.normal);
    store(binormals, frame.binormal());
  }
}

Frame Frames::untwisted(const Frame& frame, double length) const
{
  const double angle = twist_ * (length / length_->total());
  return Roll{std::cos(angle), std::sin(angle)}(frame);
}

Frame Frames::at(Location location) const
{
  if (!firstBounds_.empty())
  {
    const std::size_t first = firstBounds_[location.segment];
    const Segment& segment = curve_->segments()[location.segment];
    if (twist_ == 0 && location.u < 1 && isLinear(segment))
    {
      return atBounds_[first]; // The frame is constant along a straight segment.
    }
    Panels scratch;
    return at(location, {&bounds_[first], firstBounds_[location.segment + 1] - first},
              &atBounds_[first], scratch);
  }
  Reader reader;
  reader.enter(*this, location.segment);
  return reader.at(location.u);
}

} // namespace spline
