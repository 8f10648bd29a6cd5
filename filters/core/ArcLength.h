#pragma once

#include "Curve.h"
#include "Executor.h"

namespace spline
{

/// One segment, cut into panels on which its speed is smooth enough to integrate to about 1e-9.
/// Panels are short where the speed is near zero, which is also where the tangent turns fast.
class Panels
{
public:
  void build(const Segment& segment);

  std::size_t size() const { return size_; }
  /// Where panel i starts; start(size()) is 1.
  double start(std::size_t i) const { return starts_[i]; }
  /// The panel that holds u.
  std::size_t find(double u) const { return findInterval({starts_.data(), size_ + 1}, u); }

  double length() const { return scale_ * lengths_[size_]; }
  /// The arc length from the segment's start to u.
  double lengthTo(double u) const;

  /// The square of the speed, a quartic in u, in units of the segment's size.
  struct SquaredSpeed
  {
    double q0, q1, q2, q3, q4;
  };

private:
  friend class ArcLength;
  void divide(double from, double width);

  SquaredSpeed squaredSpeed_{};
  double scale_ = 0;
  std::size_t size_ = 0;
  // At the start of each panel, and at the end of the last.
  Buffer<double> starts_;
  Buffer<double> lengths_;
  Buffer<double> speeds_;
};

/// The arc length along a curve, and its inverse. The curve must outlive it.
class ArcLength
{
public:
  ArcLength() = default;
  explicit ArcLength(const Curve& curve)
  {
    Panels scratch;
    reset(curve, scratch);
  }

  void reset(const Curve& curve, Panels& scratch, const Executor& executor = {});

  double total() const { return toBreak_.back(); }
  double toBreak(std::size_t index) const { return toBreak_[index]; }
  /// The length from the curve's start. Many look-ups are faster through Panels and toBreak().
  double to(Location at) const;

  static constexpr std::size_t batchCapacity = 256;

  /// Finds the places at the lengths (first + i) * spacing, for i below count <= batchCapacity.
  void invert(double spacing, std::size_t first, std::size_t count, Panels& scratch,
              std::size_t* segments, double* u) const;

private:
  const Curve* curve_ = nullptr;
  Buffer<double> toBreak_;
};

} // namespace spline
