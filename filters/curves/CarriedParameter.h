#pragma once

#include "PathSource.h"

namespace splinevtk
{

/// The parameter array itself on the samples, where it holds each one's parameter: as
/// floating-point numbers, as integers where those are too long for that, or as times. Ranges of
/// samples may be written from several threads at once.
class CarriedParameter
{
public:
  CarriedParameter(vtkAbstractArray* input, NumericColumn::Kind kind, std::size_t count);

  vtkAbstractArray* output() const { return output_; }

  /// `offsets` are the samples' parameters, from the path's origin.
  void write(const PathState& path, Span<const double> offsets, std::size_t first);

  /// All times of a curve are written alike, so their text waits until all are known.
  void finishCurve(const PathState& path, std::size_t first, std::size_t count) const;

private:
  vtkAbstractArray* input_;
  vtkSmartPointer<vtkAbstractArray> output_;
  spline::Buffer<double> timeOffsets_;
};

} // namespace splinevtk
