#pragma once

/// \file
/// A coordinate frame that follows a curve without twisting, for sweeping a tube or steering a
/// camera.
///
/// The Frenet frame flips at an inflection, and is undefined where the curve is straight. The
/// *rotation-minimizing* frame, also called the parallel transport or Bishop frame, is defined
/// everywhere, and turns only as much as the tangent forces it to.
///
/// \code
/// const std::vector<spline::Vec3> points{{0, 0, 0}, {3, 4, 0}, {6, 8, 0}};
/// const spline::Curve curve = spline::fit({points});
/// const spline::ArcLength length(curve);
/// spline::Frames frames;
/// frames.reset(curve, length);
/// const spline::Frame frame = frames.at(curve.locate(2.5));
/// // The tangent is (0.6, 0.8, 0), the normal (0, 0, 1), and the binormal (0.8, -0.6, 0).
/// \endcode

#include "ArcLength.h"

namespace spline
{

/// A right-handed orthonormal frame: tangent, normal and binormal.
struct Frame
{
  /// The unit tangent, which points towards increasing t.
  Vec3 tangent;
  /// A unit vector perpendicular to the tangent. In general it does not point to the centre of
  /// curvature.
  Vec3 normal;

  /// Returns the cross product of the tangent and the normal.
  Vec3 binormal() const { return cross(tangent, normal); }
};

/// \cond internal
// Returns the frame with which Frames starts a curve that has this unit tangent.
Frame startingFrame(const Vec3& tangent);
/// \endcond

/// The rotation-minimizing frames along a curve, computed by the double reflection method.
///
/// The method steps along the quadrature intervals of ArcLength, so a frame does not depend on
/// which other frames are asked for. The first normal is the z axis made perpendicular to the
/// tangent, or the x axis if the tangent is within 8 degrees of the z axis. On a closed curve, the
/// frame would in general return to the start with a twist. That twist is undone evenly over the
/// length, so that the frames join up.
class Frames
{
public:
  /// Computes the frame at the start of each segment. Call this or resetForRandomAccess() before
  /// any other function. The curve must have a segment, `length` must have measured it, and both
  /// must outlive this object.
  void reset(const Curve& curve, const ArcLength& length, const Executor& executor = {});
  /// Does what reset() does, and also stores the frames within each segment. This takes more
  /// memory, but makes at() as fast as a Reader.
  void resetForRandomAccess(const Curve& curve, const ArcLength& length);

  /// Reads many frames, segment by segment, and reuses the work that they share. Each thread needs
  /// its own Reader.
  class Reader
  {
  public:
    /// Selects the segment that at() reads. `frames` must stay alive while it is read.
    void enter(const Frames& frames, std::size_t segment);
    /// Returns the frame at `u`, from 0 to 1, in the segment that enter() selected.
    Frame at(double u);

    /// Writes the frames at all samples of a block. Each of the three arrays receives x, y and z
    /// for one sample after another, and must have room for `3 * block.size` values. This function
    /// needs no enter(), and at() needs a new enter() after it.
    void read(const Frames& frames, const SampleBlock& block, double* tangents, double* normals,
              double* binormals);

  private:
    const Frames* frames_ = nullptr;
    std::size_t segment_ = 0;
    Panels scratch_;
    Buffer<double> bounds_;
    Buffer<Frame> atBound_;
  };

  /// Returns the frame at a location, which must be on the curve. For many frames, use a Reader or
  /// resetForRandomAccess().
  Frame at(Location location) const;

private:
  /// Rolls the frame at the arc length `length` by its part of twist_.
  Frame untwisted(const Frame& frame, double length) const;

  /// `bounds` holds the u of the segment's panel boundaries, and `atBounds` the frames there.
  Frame at(Location location, Span<const double> bounds, const Frame* atBounds,
           Panels& scratch) const;

  const Curve* curve_ = nullptr;
  const ArcLength* length_ = nullptr;
  Buffer<Frame> atBreak_;
  /// The roll, in radians, that makes the last frame of a closed curve match the first.
  double twist_ = 0;
  /// The entries of segment i in bounds_ and atBounds_ start at firstBounds_[i]. Only
  /// resetForRandomAccess() fills these three buffers.
  Buffer<std::size_t> firstBounds_;
  Buffer<double> bounds_;
  Buffer<Frame> atBounds_;
};

} // namespace spline
