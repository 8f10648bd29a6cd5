#include "RotationInterpolator.h"

#include <numeric>

namespace spline::engine
{
namespace
{

/// Up to this angle in radians, four terms of the sine's series are exact to rounding.
constexpr double smallAngle = 0.04;

double sineOfSmall(double angle)
{
  const double square = angle * angle;
  return angle * (1 - square * (1.0 / 6 - square * (1.0 / 120 - square * (1.0 / 5040))));
}

/// Computes the weights of the two knots for each sample of a run, up to a common factor. `cosine`
/// is that of the angle between the knots' unit vectors, or 1 for linear interpolation.
///
/// Unit vectors use spherical linear interpolation (slerp), which turns at a constant rate.
/// Opposite vectors have no unique arc between them, so the nearer one is copied.
void weighEnds(double cosine, const SampleBlock::Run& run, const double* fractions, double* start,
               double* end)
{
  const auto weigh = [&](const auto& weightOf)
  {
    for (std::size_t i = run.begin; i < run.end; ++i)
    {
      start[i] = weightOf(1 - fractions[i]);
      end[i] = weightOf(fractions[i]);
    }
  };
  if (cosine < -1 + 1e-12)
  {
    for (std::size_t i = run.begin; i < run.end; ++i)
    {
      end[i] = std::round(fractions[i]);
      start[i] = 1 - end[i];
    }
  }
  else if (!(cosine < 1))
  {
    weigh([](double w) { return w; });
  }
  else if (const double angle = std::acos(cosine); angle > smallAngle)
  {
    weigh([angle](double w) { return std::sin(w * angle); });
  }
  else
  {
    weigh([angle](double w) { return sineOfSmall(w * angle); });
  }
}

template <class Real>
void store(Span<const double> values, Real* to, std::size_t stride)
{
  for (std::size_t i = 0; i < values.size(); ++i)
  {
    to[i * stride] = static_cast<Real>(values[i]);
  }
}

} // namespace

RotationInterpolator::RotationInterpolator(Rotation rotation, const FieldData& output,
                                           bool isSparse)
    : rotation_(std::move(rotation)), isSparse_(isSparse)
{
  for (const Rotation::Part& part : rotation_.parts)
  {
    outputs_.push_back(*output.find(part.array.name));
  }
}

void RotationInterpolator::unwrap(const PathState& path, const CurveSettings& settings,
                                  Unwrapped& unwrapped, const Executor& executor) const
{
  const std::size_t width = rotation_.parts.size();
  const bool isAngle = rotation_.kind == Rotation::Kind::Angle;
  unwrapped.values.assign(width * path.knots.size(), 0.0);
  double previous[4] = {};
  bool started = false;
  for (std::size_t knot = 0; knot < path.knots.size(); ++knot)
  {
    double* mean = &unwrapped.values[width * knot];
    const std::size_t members = path.knots.averagedCount() > 0 ? path.knots.memberCount(knot) : 1;
    for (std::size_t which = 0; which < members; ++which)
    {
      double member[4];
      std::transform(rotation_.parts.begin(), rotation_.parts.end(), member,
                     [&](const Rotation::Part& part) {
                       return part.array.numberAt(path.ids[path.knots.member(knot, which)],
                                                  part.component);
                     });
      if (std::isfinite(std::accumulate(member, member + width, 0.0)))
      {
        rotation_.unwrap(std::exchange(started, true) ? previous : member, member);
        std::copy_n(member, width, previous);
      }
      std::transform(member, member + width, mean, mean,
                     [&](double value, double sum)
                     { return sum + value / static_cast<double>(members); });
    }
    if (!isAngle)
    {
      rotation_.normalize(mean);
    }
  }

  for (std::size_t part = 0; isSparse_ && part < width; ++part)
  {
    fillMissingValues(path, settings, &unwrapped.values[part], width, executor);
  }
  for (std::size_t knot = 0; isSparse_ && !isAngle && knot < path.knots.size(); ++knot)
  {
    rotation_.normalize(&unwrapped.values[width * knot]);
  }

  unwrapped.corrections.assign(
      settings.arrayInterpolation == ArrayInterpolation::Spline ? unwrapped.values.size() : 0,
      CubicCorrection{});
  for (std::size_t part = 0; part < width && !unwrapped.corrections.empty(); ++part)
  {
    Buffer<Vec3> values(path.knots.size());
    for (std::size_t knot = 0; knot < values.size(); ++knot)
    {
      values[knot] = {unwrapped.values[width * knot + part], 0, 0};
    }
    fitCubicCorrections(path, values, settings.fit.type, &unwrapped.corrections[part], width,
                        executor);
  }
}

void RotationInterpolator::write(const Unwrapped& unwrapped, const SampleBlock& block,
                                 const InterpolationWeights& weights, std::size_t first) const
{
  const std::size_t width = rotation_.parts.size();
  const bool onSphere = rotation_.kind != Rotation::Kind::Angle && unwrapped.corrections.empty();
  const double* w = weights.values();
  double values[4 * SampleBlock::capacity];
  double startWeights[SampleBlock::capacity];
  double endWeights[SampleBlock::capacity];
  for (const SampleBlock::Run run : block.runs())
  {
    const std::size_t before = width * weights.knotBefore(run);
    const double* start = &unwrapped.values[before];
    const double* end = &unwrapped.values[width * weights.knotAfter(run)];
    weighEnds(onSphere ? std::inner_product(start, start + width, end, 0.0) : 1, run, w,
              startWeights, endWeights);
    for (std::size_t part = 0; part < width; ++part)
    {
      double* column = values + part * block.size;
      const double from = start[part];
      const double to = end[part];
      for (std::size_t i = run.begin; i < run.end; ++i)
      {
        column[i] = startWeights[i] * from + endWeights[i] * to;
      }
      for (std::size_t i = run.begin; i < run.end && !unwrapped.corrections.empty(); ++i)
      {
        column[i] += unwrapped.corrections[before + part].at(w[i]);
      }
      // A sample exactly on a knot takes that knot's value, even if the other knot's is not finite.
      for (std::size_t i = run.begin; i < run.end; ++i)
      {
        column[i] = endWeights[i] == 0 ? from : startWeights[i] == 0 ? to : column[i];
      }
    }
  }
  rotation_.normalize(values, block.size);
  for (std::size_t part = 0; part < width; ++part)
  {
    const Array& to = outputs_[part];
    const Span<const double> column(values + part * block.size, block.size);
    const std::size_t at = first * to.components + rotation_.parts[part].component;
    to.type == Type::Float ? store(column, to.values<float>() + at, to.components)
                           : store(column, to.values<double>() + at, to.components);
  }
}

} // namespace spline::engine
