#include "ComputedArrays.h"

#include <spline/Deviation.h>
#include <spline/Geometry.h>
#include <spline/Measures.h>

namespace spline::engine
{
namespace
{

void requireFinite(Span<const double> values)
{
  // The loop counts instead of returning early, so that the compiler can vectorize it.
  int nonFinite = 0;
  for (const double value : values)
  {
    nonFinite += std::abs(value) <= std::numeric_limits<double>::max() ? 0 : 1;
  }
  if (nonFinite > 0)
  {
    throw Error("A computed array overflows double precision. Scale the points or the "
                "parameter to more moderate values, or turn the array off.");
  }
}

void store(double* array, std::size_t index, double value)
{
  requireFinite({&value, 1});
  array[index] = value;
}

void store(double* array, std::size_t index, const Vec3& value)
{
  store(array, 3 * index, value.x);
  store(array, 3 * index + 1, value.y);
  store(array, 3 * index + 2, value.z);
}

/// Maps the end of a closed curve to its start, so that both samples get identical values.
Location wrapEndToStart(const Curve& curve, Location at)
{
  return curve.closed() && at.u == 1 && at.segment + 1 == curve.segmentCount() ? Location{0, 0}
                                                                               : at;
}

} // namespace

ComputedArrays::ComputedArrays(Dataset& output, std::size_t points, std::size_t cells,
                               const CurveSettings& settings, Report& report,
                               const Allocator& allocator)
    : settings_(settings)
{
  const auto add =
      [&](FieldData& data, const char* name, int components, std::size_t tuples, unsigned roles)
  { return data.addDoubles(report.claimName(data, name), components, tuples, allocator, roles); };
  const auto perPoint = [&](bool wanted, const char* name, int components, unsigned roles = 0)
  { return wanted ? add(output.pointData, name, components, points, roles) : nullptr; };
  const auto perCurve = [&](bool wanted, const char* name)
  { return wanted ? add(output.cellData, name, 1, cells, 0) : nullptr; };
  if (settings.texture == TextureMode::Scalars && points > 0)
  {
    const Array* scalars = output.pointData.activeAs(role::scalars);
    if (scalars == nullptr || scalars->isText())
    {
      throw Error(marked("{GenerateTCoords} is \"Scalars\", but the input has no active point "
                         "scalars. Set them, or choose a length."));
    }
    scalars_ = *scalars;
  }
  parameter_ = perPoint(settings.parameter, "Parameter", 1);
  arcLength_ = perPoint(settings.arcLength, "ArcLength", 1);
  curvature_ = perPoint(settings.curvature, "Curvature", 1);
  torsion_ = perPoint(settings.curvature, "Torsion", 1);
  signedCurvature_ = perPoint(settings.measures && settings.output != OutputMode::ControlPolygon,
                              "SignedCurvature", 1);
  // The Glyph filter orients by the active vectors, so Tangent takes that role if it is free.
  const bool hasVectors = output.pointData.activeAs(role::vectors) != nullptr;
  tangent_ = perPoint(settings.frame, "Tangent", 3, hasVectors ? 0 : role::vectors);
  // The Tube filter orients by the active normals, so Normal takes that role.
  normal_ = perPoint(settings.frame, "Normal", 3, role::normals);
  binormal_ = perPoint(settings.frame, "Binormal", 3);
  velocity_ = perPoint(settings.derivatives, "Velocity", 3);
  acceleration_ = perPoint(settings.derivatives, "Acceleration", 3);
  texture_ = perPoint(settings.texture != TextureMode::Off, "TCoords", 2, role::textureCoordinates);
  length_ = perCurve(settings.length, "Length");
  tortuosity_ = perCurve(settings.measures, "Tortuosity");
  maximumCurvature_ = perCurve(settings.measures, "MaximumCurvature");
  totalCurvature_ = perCurve(settings.measures, "TotalCurvature");
  area_ = perCurve(settings.measures, "Area");
  maximumDeviation_ = perCurve(settings.deviation, "MaximumDeviation");
  rmsDeviation_ = perCurve(settings.deviation, "RMSDeviation");
  lambda_ =
      perCurve(settings.deviation && settings.fit.type == CurveType::Smoothing, "SmoothingLambda");
}

void ComputedArrays::writeCell(const PathState& path, std::size_t cell,
                               const Executor& executor) const
{
  if (length_ != nullptr)
  {
    store(length_, cell, path.length.total());
  }
  if (settings_.measures)
  {
    const Measures measures = measuresOf(path.shape().curve, path.length, executor);
    tortuosity_[cell] = measures.tortuosity;
    maximumCurvature_[cell] = measures.maximumCurvature;
    totalCurvature_[cell] = measures.totalCurvature;
    area_[cell] = measures.area;
  }
  if (settings_.deviation)
  {
    const Deviation deviation = measureDeviation(path.knots, settings_.fit, path.fit, executor);
    store(maximumDeviation_, cell, deviation.maximum);
    store(rmsDeviation_, cell, deviation.rms);
  }
  if (lambda_ != nullptr)
  {
    lambda_[cell] = path.fit.lambda.value_or(0);
  }
}

void ComputedArrays::writePoints(const PathState& path, SampleScratch& scratch,
                                 std::size_t first) const
{
  for (std::size_t i = 0; settings_.parameter && i < scratch.block.size; ++i)
  {
    store(parameter_, first + i, path.parameterOrigin + scratch.parameters[i]);
  }
  const SampleBlock& block = scratch.block;
  if (settings_.curvature)
  {
    bendingAt(path.shape().curve, block, curvature_ + first, torsion_ + first);
    requireFinite({curvature_ + first, block.size});
    requireFinite({torsion_ + first, block.size});
  }
  if (signedCurvature_ != nullptr)
  {
    const Curve& curve = path.shape().curve;
    block.forEach(
        [&](std::size_t i, Location given)
        {
          const Location at = wrapEndToStart(curve, given);
          signedCurvature_[first + i] =
              path.planeNormal
                  ? signedCurvatureAt(curve.segments()[at.segment], at.u, *path.planeNormal)
                  : std::nan("");
        });
  }
  if (settings_.derivatives)
  {
    block.forEach([&](std::size_t i, Location at) { writeDerivatives(path, at, first + i); });
  }
  if (settings_.frame)
  {
    scratch.frames.read(path.frames, block, tangent_ + 3 * first, normal_ + 3 * first,
                        binormal_ + 3 * first);
  }
  if (settings_.arcLength || (texture_ != nullptr && !scalars_))
  {
    writeAlongLength(path, scratch, first);
  }
}

void ComputedArrays::writeDerivatives(const PathState& path, Location at, std::size_t index) const
{
  const Curve& curve = path.shape().curve;
  at = wrapEndToStart(curve, at);
  store(velocity_, index, path.parameterDirection * curve.derivative(at, 1));
  store(acceleration_, index, curve.derivative(at, 2));
}

void ComputedArrays::writeAlongLength(const PathState& path, SampleScratch& scratch,
                                      std::size_t first) const
{
  double localLengths[SampleBlock::capacity];
  double* lengths = arcLength_ != nullptr ? arcLength_ + first : localLengths;
  path.length.to(scratch.block, scratch.panels, lengths);
  const double textureUnit =
      settings_.texture == TextureMode::Length ? settings_.textureLength : path.length.total();
  for (std::size_t i = 0; texture_ != nullptr && !scalars_ && i < scratch.block.size; ++i)
  {
    store(texture_, 2 * (first + i), lengths[i] > 0 ? lengths[i] / textureUnit : 0);
    texture_[2 * (first + i) + 1] = 0;
  }
}

void ComputedArrays::finishCurve(std::size_t first, std::size_t count) const
{
  const auto scalarAt = [this](std::size_t i) { return scalars_->numberAt(static_cast<Id>(i)); };
  for (std::size_t i = first; i < first + count && scalars_; ++i)
  {
    texture_[2 * i] = (scalarAt(i) - scalarAt(first)) / settings_.textureLength;
    texture_[2 * i + 1] = 0;
  }
}

} // namespace spline::engine
