// The two mirror planes of a double reflection depend only on the curve, and not on the frame, so
// SIMD code finds those of many steps at once. The scalar transport() is needed only where the
// curve turns sharply or almost stops.
#include "ParallelTransport.h"

#include "../support/Segments.h"
#include <spline/Geometry.h>

namespace spline
{
namespace
{

using Fan = Panels::Fan;

Vec3 reflect(const Vec3& vector, const Vec3& mirror)
{
  return vector - (2 * dot(vector, mirror) / dot(mirror, mirror)) * mirror;
}

/// Returns the segment moved to the origin and divided by its size, so that no square overflows.
Segment normalized(const Segment& segment, const Fan& root)
{
  return scaledFromOrigin(segment, 1 / root.scale);
}

Vec3 unitTangentAt(const Segment& cubic, double u)
{
  const Vec3 velocity = cubic.first(u);
  return (1 / std::sqrt(dot(velocity, velocity))) * velocity;
}

/// One step of the double reflection method. The first mirror is perpendicular to the step's chord,
/// and the second takes the reflected tangent to the tangent at the step's end.
struct DoubleReflection
{
  DoubleReflection(const Segment& cubic, double from, double to, const Vec3& leaving)
      : tangent(unitTangentAt(cubic, to)),
        chord(cubic.first(0.5 * (from + to)) + (0.25 * (to - from) * (to - from)) * cubic.d)
  {
    const double square = dot(chord, chord);
    const double ahead = dot(chord, leaving);
    scaledChord = (2 / square) * chord;
    mirror = tangent - (leaving - ahead * scaledChord);
    scaledMirror = (2 / dot(mirror, mirror)) * mirror;
    const double least = std::min(ahead, dot(chord, tangent));
    validity = std::min(least * std::abs(least) - 0.3 * square, square - 1e-8);
  }

  Vec3 transport(const Vec3& normal) const
  {
    const Vec3 once = normal - dot(normal, chord) * scaledChord;
    return once - dot(once, mirror) * scaledMirror;
  }

  Vec3 tangent;
  Vec3 chord;
  Vec3 scaledChord;
  Vec3 mirror;
  Vec3 scaledMirror;
  /// This value is positive if the step is safe: the chord is not tiny, and is within about 57
  /// degrees of the tangents at both ends.
  double validity;
};

/// Transports frames[0] to each later one of the `bounds`, eight steps at a time. Returns whether
/// every step was safe.
bool transportToBounds(const Segment& cubic, Span<const double> bounds, Frame* frames)
{
  const std::size_t steps = bounds.size() - 1;
  Vec3 normal = frames[0].normal;
  bool valid = true;
  for (std::size_t first = 0; first < steps; first += vectorWidth)
  {
    // The last vector overlaps the one before it, since a segment has at least eight panels.
    const std::size_t base = std::min(first, steps - vectorWidth);
    double images[4][3][vectorWidth];
    double validity[vectorWidth];
    SPLINE_INDEPENDENT
    for (std::size_t i = 0; i < vectorWidth; ++i)
    {
      const double from = bounds[base + i];
      const DoubleReflection step(cubic, from, bounds[base + i + 1], unitTangentAt(cubic, from));
      const Vec3 vectors[] = {step.transport({1, 0, 0}), step.transport({0, 1, 0}),
                              step.transport({0, 0, 1}), step.tangent};
      for (std::size_t which = 0; which < 4; ++which)
      {
        images[which][0][i] = vectors[which].x;
        images[which][1][i] = vectors[which].y;
        images[which][2][i] = vectors[which].z;
      }
      validity[i] = step.validity;
    }
    // Each step needs the result of the step before. The images of the three axes were computed
    // above so that this serial chain is as short as possible.
    for (std::size_t i = first - base; i < vectorWidth; ++i)
    {
      const auto image = [&](std::size_t which) {
        return Vec3{images[which][0][i], images[which][1][i], images[which][2][i]};
      };
      normal = normal.x * image(0) + normal.y * image(1) + normal.z * image(2);
      frames[base + i + 1] = {image(3), normal};
      valid = valid && validity[i] > 0;
    }
  }
  return valid;
}

/// Transports the normal of each sample from u = from[i] to the sample, and sets its tangent.
void transportWithinPanels(const Segment& cubic, const SampleBlock::Run& run, const Column& from,
                           const Column& u, VectorColumns& tangents, VectorColumns& normals)
{
  forEachInVectors(run,
                   [&](std::size_t i)
                   {
                     const DoubleReflection step(cubic, from[i], u[i],
                                                 unitTangentAt(cubic, from[i]));
                     tangents.set(i, step.tangent);
                     normals.set(i, step.transport(normals[i]));
                   });
}

} // namespace

Frame orthonormalFrame(const Vec3& tangent, const Vec3& approximateNormal)
{
  return {tangent, unit(approximateNormal - dot(approximateNormal, tangent) * tangent)};
}

Frame rotateToTangent(const Frame& frame, const Vec3& tangent)
{
  const Vec3 bisector = frame.tangent + tangent;
  return orthonormalFrame(
      tangent, dot(bisector, bisector) < 1e-8 ? frame.normal : reflect(frame.normal, bisector));
}

Frame transport(const Segment& segment, const Frame& frame, double from, double to)
{
  const Vec3 tangent = tangentAt(segment, to, frame.tangent);
  // This is the chord divided by the step in u. Unlike a difference of two points, it suffers no
  // cancellation however short the step is.
  const Vec3 secant =
      segment.first(0.5 * (from + to)) + (0.25 * (to - from) * (to - from)) * segment.d;
  const Vec3 chord = secant == Vec3{} ? secant : unit(secant);
  if (dot(chord, frame.tangent) < 0.5 || dot(chord, tangent) < 0.5)
  {
    return rotateToTangent(frame, tangent);
  }
  return orthonormalFrame(
      tangent, reflect(reflect(frame.normal, chord), tangent - reflect(frame.tangent, chord)));
}

bool transportOverSegment(const Curve& curve, std::size_t segment, const Panels& panels,
                          const Frame& start, Buffer<double>& bounds, Buffer<Frame>& atBounds)
{
  const Segment& cubic = curve.segments()[segment];
  panels.listBounds(segment, bounds);
  atBounds.resize(bounds.size());
  atBounds[0] = start;
  const bool isGentle = vectorized<transportToBounds>(normalized(cubic, panels.root(segment)),
                                                      bounds, atBounds.data());
  for (std::size_t i = 1; !isGentle && i < bounds.size(); ++i)
  {
    atBounds[i] = transport(cubic, atBounds[i - 1], bounds[i - 1], bounds[i]);
  }
  return isGentle;
}

void transportToSamples(const Curve& curve, const SampleBlock::Run& run, const Panels& panels,
                        const Frame& start, const Column& u, VectorColumns& tangents,
                        VectorColumns& normals, Buffer<double>& bounds, Buffer<Frame>& atBounds)
{
  const Segment& cubic = curve.segments()[run.segment];
  const Fan& root = panels.root(run.segment);
  if (!transportOverSegment(curve, run.segment, panels, start, bounds, atBounds))
  {
    for (std::size_t i = run.begin; i < run.end; ++i)
    {
      const std::size_t panel = findInterval(bounds, u[i]);
      const Frame frame = u[i] == bounds[panel]
                              ? atBounds[panel]
                              : transport(cubic, atBounds[panel], bounds[panel], u[i]);
      tangents.set(i, frame.tangent);
      normals.set(i, frame.normal);
    }
    return;
  }
  Column from;
  for (std::size_t i = run.begin; i < run.end + greatestOverrun; ++i)
  {
    const std::size_t panel =
        root.hasFiner ? findInterval(bounds, u[i])
                      : std::clamp(static_cast<int>(u[i] * Fan::size), 0, Fan::size - 1);
    from[i] = bounds[panel];
    normals.set(i, atBounds[panel].normal);
  }
  vectorized<transportWithinPanels>(normalized(cubic, root), run, from, u, tangents, normals);
}

} // namespace spline
