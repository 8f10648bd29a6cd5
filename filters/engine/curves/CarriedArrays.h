#pragma once

#include "CarriedParameter.h"

namespace spline::engine
{

/// Carries the input's point arrays onto the samples. Ranges of samples may be written from
/// several threads at once.
class CarriedArrays
{
public:
  /// How a spline departs from the straight line between two knots' values:
  /// by w (w - 1) (c + d (w + 1)) at the fraction w of the way.
  struct Bulge
  {
    double c;
    double d;
  };
  /// For one path: per interpolated array, a bulge per interval and component.
  using Bulges = std::vector<Buffer<Bulge>>;

  /// Adds an array of `count` tuples to `output` for each point array of the source.
  CarriedArrays(const PathSource& source, Rows& output, std::size_t count,
                const CurveSettings& settings, const Allocator& allocator);

  void fitBulges(const PathState& path, Bulges& bulges, const Executor& executor) const;

  /// `parameters` are the block's, if the settings need them. `first` is the index in the output of
  /// its first sample.
  void write(const PathState& path, const Bulges& bulges, const SampleBlock& block,
             const double* parameters, std::size_t first);

  /// Is called once all samples of a curve are written.
  void finishCurve(const PathState& path, std::size_t first, std::size_t count) const;

private:
  struct Pair
  {
    Array from;
    Array to;
  };

  const CurveSettings& settings_;
  std::optional<CarriedParameter> parameter_;
  std::vector<Pair> interpolated_;
  std::vector<Pair> nearest_;
};

} // namespace spline::engine
