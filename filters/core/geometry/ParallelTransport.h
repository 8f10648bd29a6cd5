#pragma once

#include "../support/SampleVectors.h"
#include <spline/Frames.h>

// Parallel transport: moving a frame along a curve without twisting it about the tangent.
namespace spline
{

/// Returns the frame with the given unit tangent, and with `approximateNormal` made perpendicular
/// to it.
Frame orthonormalFrame(const Vec3& tangent, const Vec3& approximateNormal);

/// Returns the frame after the smallest rotation that takes its tangent to `tangent`. If the
/// tangent reverses, the normal is kept.
Frame rotateToTangent(const Frame& frame, const Vec3& tangent);

/// Transports a frame from u = from to u = to in one step of the double reflection method, whose
/// global error is of fourth order in the step.
Frame transport(const Segment& segment, const Frame& frame, double from, double to);

/// Transports a frame from the start of a segment to its end, in one step for each panel. `bounds`
/// receives the panel boundaries from 0 to 1, and `atBounds` the frame at each. Returns whether the
/// segment is gentle enough for the SIMD code.
bool transportOverSegment(const Curve& curve, std::size_t segment, const Panels& panels,
                          const Frame& start, Buffer<double>& bounds, Buffer<Frame>& atBounds);

/// One vector for each sample of a block, with a separate array for each coordinate.
struct VectorColumns
{
  Column x, y, z;

  Vec3 operator[](std::size_t i) const { return {x[i], y[i], z[i]}; }
  void set(std::size_t i, const Vec3& vector)
  {
    x[i] = vector.x;
    y[i] = vector.y;
    z[i] = vector.z;
  }
};

/// Computes the tangent and normal at each sample of a run, from the frame `start` at the start of
/// the run's segment. `bounds` and `atBounds` are scratch memory.
void transportToSamples(const Curve& curve, const SampleBlock::Run& run, const Panels& panels,
                        const Frame& start, const Column& u, VectorColumns& tangents,
                        VectorColumns& normals, Buffer<double>& bounds, Buffer<Frame>& atBounds);

} // namespace spline
