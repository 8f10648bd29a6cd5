#include "ArcLength.h"

#include "Vectorize.h"

namespace spline
{
namespace
{

using SquaredSpeed = Panels::SquaredSpeed;
constexpr int fan = 8; // the panels that an interval is cut into at once

inline double squareAt(const SquaredSpeed& s, double u)
{
  return s.q0 + u * (s.q1 + u * (s.q2 + u * (s.q3 + u * s.q4)));
}
inline double squareSlopeAt(const SquaredSpeed& s, double u)
{
  return s.q1 + u * (2 * s.q2 + u * (3 * s.q3 + u * (4 * s.q4)));
}

// Rounding can make the square slightly negative at a cusp.
inline double speedAt(const SquaredSpeed& s, double u)
{
  return std::sqrt(std::abs(squareAt(s, u)));
}

/// Five-point Gauss-Legendre quadrature of the speed.
inline double integrate(const SquaredSpeed& s, double from, double width)
{
  const double middle = from + 0.5 * width;
  const double inner = 0.26923465505284155 * width;
  const double outer = 0.453089922969332 * width;
  return width * (0.28444444444444444 * speedAt(s, middle) +
                  0.23931433524968324 * (speedAt(s, middle - inner) + speedAt(s, middle + inner)) +
                  0.11846344252809454 * (speedAt(s, middle - outer) + speedAt(s, middle + outer)));
}

struct Fan
{
  double length[fan];
  double endSpeed[fan];
  /// Positive where the panel must be cut further.
  double roughness[fan];
};

/// The quadrature's error is set by the nearest complex zero of the squared speed. A panel is
/// smooth if the Taylor series about its middle rules one out within 1.25 panel widths. Unlike a
/// comparison of two rules, this test cannot pass by coincidence.
SPLINE_VECTORIZED void measureFan(const SquaredSpeed s, double from, double width, Fan& result)
{
  const double reach = 1.25 * width;
  for (int i = 0; i < fan; ++i)
  {
    const double start = from + i * width;
    const double u = start + 0.5 * width;
    const double second = s.q2 + u * (3 * s.q3 + u * (6 * s.q4));
    const double third = s.q3 + u * (4 * s.q4);
    const double change =
        reach * (std::abs(squareSlopeAt(s, u)) +
                 reach * (std::abs(second) + reach * (std::abs(third) + reach * s.q4)));
    result.length[i] = integrate(s, start, width);
    result.endSpeed[i] = speedAt(s, start + width);
    // Cutting stops where a panel is too short to matter, as around a cusp.
    result.roughness[i] = std::min(change - squareAt(s, u), result.length[i] - 1e-12);
  }
}

/// Samples to be placed within their panels, one array per quantity so that loops vectorize.
struct Batch
{
  using Column = double[ArcLength::batchCapacity];
  Column q0, q1, q2, q3, q4;
  Column start, width, length, startSpeed, endSpeed;
  /// The length from the panel's start to the sample, and the error allowed in it.
  Column target, allowed;
  Column u, excess;

  SquaredSpeed squaredSpeed(std::size_t i) const { return {q0[i], q1[i], q2[i], q3[i], q4[i]}; }
};

/// A Hermite guess at the inverse and one step of Halley's method, whose error is cubic.
SPLINE_VECTORIZED void placeSamples(Batch& batch, std::size_t count)
{
  for (std::size_t i = 0; i < count; ++i)
  {
    const SquaredSpeed s = batch.squaredSpeed(i);
    const double width = batch.width[i];
    const double length = batch.length[i];
    const double x = batch.target[i] / length;
    const double perSpeed = length / (batch.startSpeed[i] * batch.endSpeed[i]);
    const double leaving = perSpeed * batch.endSpeed[i] - width;
    const double arriving = perSpeed * batch.startSpeed[i] - width;
    const double guess = x * (width + (1 - x) * ((1 - x) * leaving - x * arriving));
    const double u = batch.start[i] + guess;
    const double miss = batch.target[i] - integrate(s, batch.start[i], guess);
    const double square = squareAt(s, u);
    const double step =
        miss * square / (square * std::sqrt(std::abs(square)) + 0.25 * miss * squareSlopeAt(s, u));
    batch.u[i] = u + step;
    batch.excess[i] = std::abs(miss) * step * step - batch.allowed[i] * width * width;
  }
}

/// Newton's method inside a bracket, for the few samples near a cusp or very densely spaced.
double placeCarefully(const Batch& batch, std::size_t i)
{
  const SquaredSpeed s = batch.squaredSpeed(i);
  const double start = batch.start[i];
  double low = start;
  double high = start + batch.width[i];
  double u = batch.target[i] <= 0 ? start : batch.u[i];
  for (int round = 0; round < 60; ++round)
  {
    if (!(u >= low && u <= high))
    {
      u = 0.5 * (low + high);
    }
    const double miss = batch.target[i] - integrate(s, start, u - start);
    if (std::abs(miss) <= batch.allowed[i])
    {
      return u;
    }
    (miss > 0 ? low : high) = u;
    u += miss / speedAt(s, u);
  }
  return 0.5 * (low + high);
}

} // namespace

void Panels::build(const Segment& segment)
{
  scale_ = std::max(segment.size(), std::numeric_limits<double>::min());
  const double shrink = 1 / scale_;
  const Vec3 b = shrink * segment.b;
  const Vec3 c = (2 * shrink) * segment.c;
  const Vec3 d = shrink * (3 * segment.d);
  squaredSpeed_ = {dot(b, b), 2 * dot(b, c), dot(c, c) + 2 * dot(b, d), 2 * dot(c, d), dot(d, d)};
  if (starts_.empty())
  {
    starts_ = lengths_ = speeds_ = Buffer<double>(4 * fan, 0.0);
  }
  size_ = 0;
  speeds_[0] = std::sqrt(squaredSpeed_.q0);
  divide(0, 1.0 / fan);
}

void Panels::divide(double from, double width)
{ // NOLINT(misc-no-recursion): at most 14 deep
  Fan measured;
  measureFan(squaredSpeed_, from, width, measured);
  for (int i = 0; i < fan; ++i)
  {
    if (measured.roughness[i] > 0)
    {
      divide(from + i * width, width / fan);
      continue;
    }
    if (++size_ == starts_.size())
    {
      for (Buffer<double>* values : {&starts_, &lengths_, &speeds_})
      {
        values->resize(2 * size_);
      }
    }
    starts_[size_] = from + (i + 1) * width;
    lengths_[size_] = lengths_[size_ - 1] + measured.length[i];
    speeds_[size_] = measured.endSpeed[i];
  }
}

double Panels::lengthTo(double u) const
{
  if (u >= 1)
  {
    return length();
  }
  const std::size_t panel = find(u);
  return scale_ * (lengths_[panel] + integrate(squaredSpeed_, starts_[panel], u - starts_[panel]));
}

void ArcLength::reset(const Curve& curve, Panels& scratch, const Executor& executor)
{
  curve_ = &curve;
  const std::size_t count = curve.segmentCount();
  toBreak_.resize(count + 1);
  forEachBlock(executor, count, segmentsPerBlock,
               [&](std::size_t first, std::size_t last)
               {
                 Panels own;
                 Panels& panels = first == 0 ? scratch : own;
                 for (std::size_t i = first; i < last; ++i)
                 {
                   panels.build(curve.segments()[i]);
                   toBreak_[i + 1] = panels.length();
                 }
               });
  toBreak_[0] = 0;
  for (std::size_t i = 0; i < count; ++i)
  {
    toBreak_[i + 1] += toBreak_[i];
  }
}

double ArcLength::to(Location at) const
{
  Panels panels;
  panels.build(curve_->segments()[at.segment]);
  return toBreak_[at.segment] + panels.lengthTo(at.u);
}

void ArcLength::invert(double spacing, std::size_t first, std::size_t count, Panels& scratch,
                       std::size_t* segments, double* u) const
{
  Batch batch;
  const auto lengthOf = [&](std::size_t i)
  { return static_cast<double>(static_cast<std::ptrdiff_t>(first + i)) * spacing; };
  const std::size_t lastSegment = curve_->segmentCount() - 1;
  std::size_t segment = findInterval(toBreak_, lengthOf(0));
  for (std::size_t i = 0; i < count;)
  {
    while (segment < lastSegment && toBreak_[segment + 1] <= lengthOf(i))
    {
      ++segment;
    }
    Panels& panels = scratch;
    panels.build(curve_->segments()[segment]);
    const SquaredSpeed s = panels.squaredSpeed_;
    const double shrink = 1 / panels.scale_;
    const double allowed = std::clamp(2e-8 * spacing * shrink, 1e-15, 1e-8);
    const double end = segment < lastSegment ? toBreak_[segment + 1] : HUGE_VAL;
    std::size_t panel = 0;
    for (; i < count && lengthOf(i) < end; ++i)
    {
      const double target = (lengthOf(i) - toBreak_[segment]) * shrink;
      while (panel + 1 < panels.size_ && panels.lengths_[panel + 1] <= target)
      {
        ++panel;
      }
      segments[i] = segment;
      batch.q0[i] = s.q0;
      batch.q1[i] = s.q1;
      batch.q2[i] = s.q2;
      batch.q3[i] = s.q3;
      batch.q4[i] = s.q4;
      batch.start[i] = panels.starts_[panel];
      batch.width[i] = panels.starts_[panel + 1] - panels.starts_[panel];
      batch.length[i] = panels.lengths_[panel + 1] - panels.lengths_[panel];
      batch.startSpeed[i] = panels.speeds_[panel];
      batch.endSpeed[i] = panels.speeds_[panel + 1];
      batch.target[i] = target - panels.lengths_[panel];
      batch.allowed[i] = allowed;
    }
  }
  placeSamples(batch, count);
  for (std::size_t i = 0; i < count; ++i)
  {
    const bool inPanel =
        batch.u[i] >= batch.start[i] && batch.u[i] <= batch.start[i] + batch.width[i];
    u[i] = inPanel && batch.excess[i] <= 0 ? batch.u[i] : placeCarefully(batch, i);
  }
}

} // namespace spline
