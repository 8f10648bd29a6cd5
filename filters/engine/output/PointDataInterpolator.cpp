#include "PointDataInterpolator.h"

#include <unordered_map>
#include <unordered_set>

namespace spline::engine
{
namespace
{

/// Reads one component of a point data array by knot index. If any of the path's points were
/// averaged, a knot's value is the mean over the points that were merged into it. The values
/// come from `filled` instead, unless that is empty.
template <class Real>
class KnotValues
{
public:
  KnotValues(const PathState& path, const Array& array, int component,
             Span<const double> filled = {})
      : path_(path), values_(array.values<Real>() + component),
        filled_(filled.empty() ? nullptr : filled.data() + component), stride_(array.components),
        averaged_(path.knots.averagedCount() > 0)
  {
  }

  double operator[](std::size_t knot) const
  {
    return filled_ != nullptr ? filled_[stride_ * knot]
           : averaged_        ? mean(knot)
                              : values_[stride_ * path_.idOf(knot)];
  }

  /// Returns the value of the last point that was merged into a knot.
  double lastAt(std::size_t knot) const
  {
    return filled_ != nullptr ? (*this)[knot] : values_[stride_ * path_.lastIdOf(knot)];
  }

  /// If the knot has no value, returns that of any point that was merged into it.
  double anyAt(std::size_t knot) const
  {
    double value = (*this)[knot];
    for (std::size_t which = 0; std::isnan(value) && which < path_.knots.memberCount(knot); ++which)
    {
      value = values_[stride_ * path_.ids[path_.knots.member(knot, which)]];
    }
    return value;
  }

private:
  double mean(std::size_t knot) const
  {
    double mean = values_[stride_ * path_.idOf(knot)];
    for (std::size_t which = 1; which < path_.knots.memberCount(knot); ++which)
    {
      mean += (values_[stride_ * path_.ids[path_.knots.member(knot, which)]] - mean) /
              static_cast<double>(which + 1);
    }
    return mean;
  }

  const PathState& path_;
  const Real* values_;
  const double* filled_;
  Id stride_;
  bool averaged_;
};

template <class Real>
void interpolate(const PathState& path, const SampleBlock& block,
                 const InterpolationWeights& weights, Span<const CubicCorrection> corrections,
                 Span<const double> filled, bool stepsAtRepeats, const Array& from, Real* to)
{
  const int components = from.components;
  const std::size_t stride = components;
  const double* w = weights.values();
  for (int component = 0; component < components; ++component, ++to)
  {
    const KnotValues<Real> values(path, from, component, filled);
    for (const SampleBlock::Run run : block.runs())
    {
      const std::size_t knot = weights.knotBefore(run);
      const double start = stepsAtRepeats ? values.lastAt(knot) : values[knot];
      const double end = values[weights.knotAfter(run)];
      const double rise = end - start;
      if (corrections.empty() && std::isfinite(rise))
      {
        for (std::size_t i = run.begin; i < run.end; ++i)
        {
          to[stride * i] = static_cast<Real>(start + w[i] * rise);
        }
      }
      else
      {
        const CubicCorrection correction =
            corrections.empty() ? CubicCorrection{} : corrections[stride * knot + component];
        for (std::size_t i = run.begin; i < run.end; ++i)
        {
          const double line = start == end ? start : (1 - w[i]) * start + w[i] * end;
          to[stride * i] = static_cast<Real>(line + correction.at(w[i]));
        }
      }
      // A sample exactly on a knot takes that knot's value, even if the other knot's is not finite.
      for (std::size_t i = run.begin; i < run.end && w[i] == 0; ++i)
      {
        to[stride * i] = static_cast<Real>(values[knot]);
      }
      if (w[run.end - 1] == 1)
      {
        to[stride * (run.end - 1)] = static_cast<Real>(end);
      }
    }
  }
}

/// Computes what interpolate() needs besides the array. `isSparse` says that it has missing values.
template <class Real>
void prepareArray(const PathState& path, const CurveSettings& settings, const Array& array,
                  bool isSparse, Buffer<double>& filled, Buffer<CubicCorrection>& corrections,
                  const Executor& executor)
{
  const std::size_t stride = array.components;
  const std::size_t size = stride * path.knots.size();
  filled.resize(isSparse ? size : 0);
  corrections.assign(settings.arrayInterpolation == ArrayInterpolation::Spline ? size : 0,
                     CubicCorrection{});
  for (int component = 0; isSparse && component < array.components; ++component)
  {
    const KnotValues<Real> given(path, array, component);
    for (std::size_t knot = 0; knot < path.knots.size(); ++knot)
    {
      filled[stride * knot + component] = given.anyAt(knot);
    }
    fillMissingValues(path, settings, filled.data() + component, stride, executor);
  }
  for (int component = 0; !corrections.empty() && component < array.components; ++component)
  {
    const KnotValues<Real> values(path, array, component, filled);
    Buffer<Vec3> points(path.knots.size());
    for (std::size_t knot = 0; knot < points.size(); ++knot)
    {
      points[knot] = asPointToFit(values[knot]);
    }
    fitCubicCorrections(path, points, settings.fit.type, corrections.data() + component, stride,
                        executor);
  }
}

} // namespace

PointDataInterpolator::PointDataInterpolator(const PathSource& source, FieldData& output,
                                             std::size_t count, const CurveSettings& settings,
                                             const Allocator& allocator)
    : settings_(settings), sparse_(source.arrays().sparse),
      stepsAtRepeats_(source.arrays().stepsAtRepeats)
{
  const FieldData& input = source.paths().pointData;
  const std::vector<Rotation>& rotations = source.arrays().rotations;
  std::unordered_map<std::string_view, int> componentsInRotations;
  for (const Rotation& rotation : rotations)
  {
    for (const Rotation::Part& part : rotation.parts)
    {
      ++componentsInRotations[part.array.name];
    }
  }
  const std::unordered_set<std::string_view> labels(source.arrays().labels.begin(),
                                                    source.arrays().labels.end());
  for (const Array& given : input.arrays())
  {
    const int rotationComponents = componentsInRotations[given.name];
    const bool isMeasurement = source.arrays().measurements.count(given.name) > 0;
    const Array from = (rotationComponents > 0 || isMeasurement) && !given.isReal()
                           ? converted(given, Type::Double)
                           : given;
    // A RotationInterpolator writes every component of this array, so it is only allocated here.
    if (rotationComponents == from.components)
    {
      output.add(newArrayLike(from, count, allocator));
      continue;
    }
    if (isGhostArray(from))
    {
      continue;
    }
    if (!settings.parameterArray.empty() && from.name == source.parameterName() && !parameter_)
    {
      output.add(parameter_.emplace(from, source.parameterKind(), count, allocator).output());
      continue;
    }
    const bool interpolates = from.isReal() && labels.count(from.name) == 0 &&
                              settings.arrayInterpolation != ArrayInterpolation::Nearest;
    std::vector<ArrayPair>& pairs = interpolates ? interpolated_ : nearest_;
    pairs.push_back({from, newArrayLike(from, count, allocator)});
    output.add(pairs.back().to);
  }
  for (const Rotation& rotation : rotations)
  {
    rotations_.emplace_back(rotation, output, sparse_.count(rotation.parts.front().array.name) > 0);
  }
  // Several samples copy the same input id, so the array cannot serve as global ids.
  output.clearRoles(role::globalIds);
}

void PointDataInterpolator::prepare(const PathState& path, Prepared& prepared,
                                    const Executor& executor) const
{
  prepared.rotations.resize(rotations_.size());
  for (std::size_t i = 0; i < rotations_.size(); ++i)
  {
    rotations_[i].unwrap(path, settings_, prepared.rotations[i], executor);
  }
  prepared.corrections.resize(interpolated_.size());
  prepared.filled.resize(interpolated_.size());
  for (std::size_t i = 0; i < interpolated_.size(); ++i)
  {
    const Array& array = interpolated_[i].from;
    (array.type == Type::Float
         ? prepareArray<float>
         : prepareArray<double>)(path, settings_, array, sparse_.count(array.name) > 0,
                                 prepared.filled[i], prepared.corrections[i], executor);
  }
}

void PointDataInterpolator::write(const PathState& path, const Prepared& prepared,
                                  const SampleBlock& block, const double* parameters,
                                  std::size_t first)
{
  if (parameter_)
  {
    parameter_->write(path, {parameters, block.size}, first);
  }
  const InterpolationWeights weights(path, block);
  const bool stepsAtRepeats = stepsAtRepeats_ && path.knots.averagedCount() == 0;
  for (std::size_t i = 0; i < interpolated_.size(); ++i)
  {
    const auto& [from, to] = interpolated_[i];
    const std::size_t offset = first * from.components;
    if (from.type == Type::Float)
    {
      interpolate(path, block, weights, prepared.corrections[i], prepared.filled[i], stepsAtRepeats,
                  from, to.values<float>() + offset);
    }
    else
    {
      interpolate(path, block, weights, prepared.corrections[i], prepared.filled[i], stepsAtRepeats,
                  from, to.values<double>() + offset);
    }
  }
  for (std::size_t i = 0; i < rotations_.size(); ++i)
  {
    rotations_[i].write(prepared.rotations[i], block, weights, first);
  }
  if (nearest_.empty())
  {
    return;
  }

  Id ids[SampleBlock::capacity];
  for (const SampleBlock::Run& run : block.runs())
  {
    const std::size_t knot = weights.knotBefore(run);
    const Id before = stepsAtRepeats ? path.lastIdOf(knot) : path.idOf(knot);
    const Id after = path.idOf(weights.knotAfter(run));
    for (std::size_t i = run.begin; i < run.end; ++i)
    {
      const double w = weights.values()[i];
      ids[i] = w == 0 ? path.idOf(knot) : w <= 0.5 ? before : after;
    }
  }
  for (const auto& [from, to] : nearest_)
  {
    copyTuples(from, {ids, block.size}, to, first);
  }
}

void PointDataInterpolator::finishCurve(const PathState& path, std::size_t first,
                                        std::size_t count) const
{
  if (parameter_)
  {
    parameter_->finishCurve(path, first, count);
  }
}

} // namespace spline::engine
