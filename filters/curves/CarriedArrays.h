#pragma once

#include "CarriedParameter.h"

namespace splinevtk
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
  using Bulges = std::vector<spline::Buffer<Bulge>>;

  /// Adds an array of `count` tuples to `output` for each point array of the source.
  CarriedArrays(const PathSource& source, vtkDataSetAttributes* output, std::size_t count,
                const CurveSettings& settings);

  void fitBulges(const PathState& path, Bulges& bulges, const spline::Executor& executor) const;

  /// `parameters` are the block's, if the settings need them. `first` is the index in the output of
  /// its first sample.
  void write(const PathState& path, const Bulges& bulges, const spline::SampleBlock& block,
             const double* parameters, std::size_t first);

  /// Is called once all samples of a curve are written.
  void finishCurve(const PathState& path, std::size_t first, std::size_t count) const;

  /// Copies the arrays that threads cannot share, such as bits and strings.
  void finish();

private:
  struct Pair
  {
    vtkSmartPointer<vtkAbstractArray> from;
    vtkAbstractArray* to;
  };

  const CurveSettings& settings_;
  std::optional<CarriedParameter> parameter_;
  std::vector<Pair> interpolated_;
  std::vector<Pair> nearest_;
  std::vector<Pair> deferred_;
  spline::Buffer<vtkIdType> deferredIds_;
};

} // namespace splinevtk
