#pragma once

#include "ParameterArrayWriter.h"
#include "RotationInterpolator.h"

namespace spline::engine
{

/// Produces the output's point data from the input's, as vtkPointData's InterpolateEdge() and
/// CopyData() would. Floating-point arrays are interpolated between the two knots around each
/// sample, unless ArrayInterpolation is Nearest. Labels, integers and text are copied
/// from the nearer knot. Several threads may write disjoint ranges of samples at once.
///
/// Integer arrays that were interpreted as measurements are converted to doubles and interpolated.
class PointDataInterpolator
{
public:
  /// The data that prepare() computes once per path, for write() to use on each block of samples.
  struct Prepared
  {
    /// One buffer per interpolated array, indexed by knot interval and then by component. The
    /// buffers are empty unless ArrayInterpolation is Spline.
    std::vector<Buffer<CubicCorrection>> corrections;
    /// The values of the arrays that have missing values, indexed like `corrections`, with the
    /// short dropouts filled in. The buffers of the other arrays are empty.
    std::vector<Buffer<double>> filled;
    std::vector<RotationInterpolator::Unwrapped> rotations;
  };

  /// Adds an array of `count` tuples to `output` for each point array of the source.
  PointDataInterpolator(const PathSource& source, FieldData& output, std::size_t count,
                        const CurveSettings& settings, const Allocator& allocator);

  void prepare(const PathState& path, Prepared& prepared, const Executor& executor) const;

  /// Writes the point data of a block of samples, starting at output point `first`. `parameters`
  /// holds the samples' parameter values, and is read only if ParameterArray is set.
  void write(const PathState& path, const Prepared& prepared, const SampleBlock& block,
             const double* parameters, std::size_t first);

  /// Must be called after all samples of a curve have been written.
  void finishCurve(const PathState& path, std::size_t first, std::size_t count) const;

private:
  struct ArrayPair
  {
    Array from;
    Array to;
  };

  const CurveSettings& settings_;
  const std::set<std::string>& sparse_;
  bool stepsAtRepeats_;
  std::optional<ParameterArrayWriter> parameter_;
  std::vector<ArrayPair> interpolated_;
  std::vector<ArrayPair> nearest_;
  std::vector<RotationInterpolator> rotations_;
};

} // namespace spline::engine
