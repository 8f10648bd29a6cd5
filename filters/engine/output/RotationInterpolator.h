#pragma once

#include "KnotInterpolation.h"
#include "engine/values/rotations/Rotations.h"

namespace spline::engine
{

/// Interpolates point data that holds an angle, a quaternion or a normal onto the samples, along
/// the shorter arc between each two knots.
class RotationInterpolator
{
public:
  /// The rotation's values along one path, indexed by knot and then by component.
  struct Unwrapped
  {
    /// The values without jumps: each knot's is the equivalent nearest to the previous knot's.
    Buffer<double> values;
    /// The cubic terms for spline interpolation. Empty for linear interpolation.
    Buffer<CubicCorrection> corrections;
  };

  /// `output` must already have a floating-point array named after each input array of `rotation`.
  /// With `isSparse`, short runs of missing values are filled in.
  RotationInterpolator(Rotation rotation, const FieldData& output, bool isSparse);

  void unwrap(const PathState& path, const CurveSettings& settings, Unwrapped& unwrapped,
              const Executor& executor) const;

  /// `first` is the index in the output of the block's first sample.
  void write(const Unwrapped& unwrapped, const SampleBlock& block,
             const InterpolationWeights& weights, std::size_t first) const;

private:
  Rotation rotation_;
  bool isSparse_;
  std::vector<Array> outputs_;
};

} // namespace spline::engine
