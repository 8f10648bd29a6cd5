#pragma once

#include "engine/fitting/loading/PathSource.h"
#include "engine/paths/lines/Dataset.h"
#include "engine/support/reporting/Report.h"

namespace spline::engine
{

/// The scratch memory that one thread uses to sample and measure curves.
struct SampleScratch
{
  SampleBlock block;
  /// For a reshaped curve, the samples of `block` as locations on the curve that was first fitted.
  SampleBlock onFit;
  /// The samples' parameter values, relative to the path's parameterOrigin. They are set only if an
  /// output array needs them.
  double parameters[SampleBlock::capacity];
  Panels panels;
  Frames::Reader frames;
};

/// Writes the point and cell arrays that are computed from the curves, such as ArcLength, Curvature
/// and Length. Several threads may write disjoint ranges of samples at once.
class ComputedArrays
{
public:
  /// Adds the arrays that the settings ask for to `output`. The arrays that come from the input
  /// must already be there, so that the new ones can avoid their names.
  ComputedArrays(Dataset& output, std::size_t points, std::size_t cells,
                 const CurveSettings& settings, Report& report, const Allocator& allocator);

  void writeCell(const PathState& path, std::size_t cell, const Executor& executor) const;

  /// `first` is the index in the output of the first sample of the scratch's block.
  void writePoints(const PathState& path, SampleScratch& scratch, std::size_t first) const;

  /// Computes texture coordinates from the active scalars. They are relative to the scalar at the
  /// curve's first point, so this must be called after the curve's point data has been written.
  void finishCurve(std::size_t first, std::size_t count) const;

private:
  void writeDerivatives(const PathState& path, Location at, std::size_t index) const;
  void writeAlongLength(const PathState& path, SampleScratch& scratch, std::size_t first) const;

  const CurveSettings& settings_;
  double* parameter_ = nullptr;
  double* arcLength_ = nullptr;
  double* curvature_ = nullptr;
  double* torsion_ = nullptr;
  double* tangent_ = nullptr;
  double* normal_ = nullptr;
  double* binormal_ = nullptr;
  double* velocity_ = nullptr;
  double* acceleration_ = nullptr;
  double* texture_ = nullptr;
  double* signedCurvature_ = nullptr;
  double* tortuosity_ = nullptr;
  double* maximumCurvature_ = nullptr;
  double* totalCurvature_ = nullptr;
  double* area_ = nullptr;
  double* length_ = nullptr;
  double* maximumDeviation_ = nullptr;
  double* rmsDeviation_ = nullptr;
  double* lambda_ = nullptr;
  std::optional<Array> scalars_;
};

} // namespace spline::engine
