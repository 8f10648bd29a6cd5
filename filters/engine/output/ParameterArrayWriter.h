#pragma once

#include "engine/fitting/loading/PathSource.h"

namespace spline::engine
{

/// Writes the output's copy of ParameterArray. It is not interpolated like other point data: each
/// sample gets its own parameter value, as a floating-point number, a 64-bit integer or a time in
/// text, depending on the input. Several threads may write disjoint ranges of samples at once.
class ParameterArrayWriter
{
public:
  ParameterArrayWriter(const Array& input, NumericColumn::Kind kind, std::size_t count,
                       const Allocator& allocator);

  const Array& output() const { return output_; }

  /// Writes samples from output point `first` on. `offsets` are their parameter values, relative to
  /// the path's parameterOrigin.
  void write(const PathState& path, Span<const double> offsets, std::size_t first);

  /// Formats a curve's times as text. They all use one format, which can only be chosen after
  /// write() has seen every sample of the curve.
  void finishCurve(const PathState& path, std::size_t first, std::size_t count) const;

private:
  Array input_;
  Array output_;
  std::shared_ptr<Texts> times_;
  Buffer<double> timeOffsets_;
};

} // namespace spline::engine
