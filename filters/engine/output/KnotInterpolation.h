#pragma once

#include "engine/fitting/loading/PathSource.h"

// The building blocks for interpolating point data from a path's knots onto its samples. A sample's
// value is the linear interpolation of its two knots' values, plus an optional cubic correction.
namespace spline::engine
{

/// The linear interpolation weight of each sample in a block: 0 at the knot before the sample, and
/// 1 at the knot after it.
class InterpolationWeights
{
public:
  InterpolationWeights(const PathState& path, const SampleBlock& block)
      : path_(path), weights_(block.u)
  {
    if (path.fit.layout == KnotLayout::EndsSplit)
    {
      block.forEach(
          [&](std::size_t i, Location at)
          {
            const KnotSpan span = path.fit.knotSpan(at.segment);
            storage_[i] = at.u == 1 ? span.to : span.from + at.u * (span.to - span.from);
          });
      weights_ = storage_;
    }
  }

  const double* values() const { return weights_; }
  std::size_t knotBefore(const SampleBlock::Run& run) const
  {
    return path_.fit.knotSpan(run.segment).knot;
  }
  /// The result is clamped, because a path of one point has no second knot.
  std::size_t knotAfter(const SampleBlock::Run& run) const
  {
    return std::min(knotBefore(run) + 1, path_.knots.size() - 1);
  }

private:
  const PathState& path_;
  const double* weights_;
  double storage_[SampleBlock::capacity];
};

/// The difference between a cubic a + b w + c w^2 + d w^3 and the straight line through its values
/// at w = 0 and w = 1.
struct CubicCorrection
{
  double c;
  double d;

  /// Returns the difference at the interpolation weight w.
  double at(double w) const { return w * (w - 1) * (c + d * (w + 1)); }
};

/// Huge values are no-data markers that would overflow a fit, so they are treated as missing.
inline Vec3 asPointToFit(double value)
{
  return {std::abs(value) < 1e200 ? value : HUGE_VAL, 0, 0};
}

/// Fits a scalar spline to the x components of `values`, which has one entry per knot, and stores
/// the correction for knot interval i in corrections[stride * i]. Intervals next to a missing value
/// are left unchanged.
void fitCubicCorrections(const PathState& path, Span<const Vec3> values, CurveType type,
                         CubicCorrection* corrections, std::size_t stride,
                         const Executor& executor);

/// Fills in the NaN among values[stride * knot] from the values on either side, as the settings
/// interpolate arrays. It leaves those at the ends of the path, and any run of them that is far
/// longer than the usual distance between two values.
void fillMissingValues(const PathState& path, const CurveSettings& settings, double* values,
                       std::size_t stride, const Executor& executor);

} // namespace spline::engine
