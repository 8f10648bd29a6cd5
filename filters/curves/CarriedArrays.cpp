#include "CarriedArrays.h"

namespace splinevtk
{
namespace
{

using spline::SampleBlock;
using Bulge = CarriedArrays::Bulge;

/// Where each sample of a block lies between two knots.
class Shares
{
public:
  Shares(const PathState& path, const SampleBlock& block) : path_(path), shares_(block.u)
  {
    if (path.fit.layout == spline::KnotLayout::EndsSplit)
    {
      block.forEach(
          [&](std::size_t i, spline::Location at)
          {
            const spline::KnotSpan span = path.fit.knotSpan(at.segment);
            storage_[i] = at.u == 1 ? span.to : span.from + at.u * (span.to - span.from);
          });
      shares_ = storage_;
    }
  }

  const double* values() const { return shares_; }
  std::size_t knotBefore(const SampleBlock::Run& run) const
  {
    return path_.fit.knotSpan(run.segment).knot;
  }
  /// A path of one point has no second knot.
  std::size_t knotAfter(const SampleBlock::Run& run) const
  {
    return std::min(knotBefore(run) + 1, path_.knots.size() - 1);
  }

private:
  const PathState& path_;
  const double* shares_;
  double storage_[SampleBlock::capacity];
};

/// One component of an array at the knots: the mean, where a knot is the mean of several points.
template <class Real>
class KnotValues
{
public:
  KnotValues(const PathState& path, vtkAbstractArray* array, int component)
      : path_(path), values_(valuesOf<Real>(array) + component),
        stride_(array->GetNumberOfComponents()), averaged_(path.knots.averagedCount() > 0)
  {
  }

  double operator[](std::size_t knot) const
  {
    return averaged_ ? mean(knot) : values_[stride_ * path_.idOf(knot)];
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
  vtkIdType stride_;
  bool averaged_;
};

template <class Real>
void interpolate(const PathState& path, const SampleBlock& block, const Shares& shares,
                 Span<const Bulge> bulges, vtkAbstractArray* from, Real* to)
{
  const int components = from->GetNumberOfComponents();
  const std::size_t stride = components;
  const double* w = shares.values();
  for (int component = 0; component < components; ++component, ++to)
  {
    const KnotValues<Real> values(path, from, component);
    for (const SampleBlock::Run run : block.runs())
    {
      const std::size_t knot = shares.knotBefore(run);
      const double start = values[knot];
      const double end = values[shares.knotAfter(run)];
      const double rise = end - start;
      if (bulges.empty() && std::isfinite(rise))
      {
        for (std::size_t i = run.begin; i < run.end; ++i)
        {
          to[stride * i] = static_cast<Real>(start + w[i] * rise);
        }
      }
      else
      {
        // A NaN or an infinity at one knot must not spoil the sample that lies on the other.
        const Bulge bulge = bulges.empty() ? Bulge{} : bulges[stride * knot + component];
        for (std::size_t i = run.begin; i < run.end; ++i)
        {
          const double line = start == end ? start : (1 - w[i]) * start + w[i] * end;
          to[stride * i] = static_cast<Real>(
              w[i] == 0 ? start : line + w[i] * (w[i] - 1) * (bulge.c + bulge.d * (w[i] + 1)));
        }
      }
      if (w[run.end - 1] == 1)
      {
        to[stride * (run.end - 1)] = static_cast<Real>(end);
      }
    }
  }
}

template <class T>
void copyTuples(const T* from, Span<const vtkIdType> ids, vtkIdType components, T* to)
{
  for (const vtkIdType id : ids)
  {
    for (vtkIdType component = 0; component < components; ++component)
    {
      *to++ = from[components * id + component];
    }
  }
}

template <class Real>
void fitComponent(const PathState& path, const spline::FitOptions& options, vtkAbstractArray* array,
                  int component, Bulge* bulges, const spline::Executor& executor)
{
  const KnotValues<Real> values(path, array, component);
  spline::Buffer<spline::Vec3> points(path.knots.size());
  for (std::size_t knot = 0; knot < points.size(); ++knot)
  {
    // Fill values near the largest double count as missing.
    points[knot] = {std::abs(values[knot]) < 1e200 ? values[knot] : HUGE_VAL, 0, 0};
  }
  spline::Knots knots;
  knots.prepare({points, path.knots.parameters()}, options);
  if (knots.size() < 2)
  {
    return;
  }
  spline::Fit fit;
  spline::Fitter().fit(knots, options, fit, executor);
  for (std::size_t i = 0; i < fit.curve.segmentCount(); ++i)
  {
    if (knots.member(i + 1) == knots.member(i) + 1)
    {
      const spline::Segment& segment = fit.curve.segments()[i];
      bulges[array->GetNumberOfComponents() * knots.member(i) + component] = {segment.c.x,
                                                                              segment.d.x};
    }
  }
}

bool isReal(vtkAbstractArray* array)
{
  return array->GetDataType() == VTK_FLOAT || array->GetDataType() == VTK_DOUBLE;
}

} // namespace

CarriedArrays::CarriedArrays(const PathSource& source, vtkDataSetAttributes* output,
                             std::size_t count, const CurveSettings& settings)
    : settings_(settings)
{
  vtkDataSetAttributes* input = source.paths().pointData;
  for (int i = 0; i < input->GetNumberOfArrays(); ++i)
  {
    vtkAbstractArray* from = input->GetAbstractArray(i);
    if (isGhostArray(from))
    {
      continue;
    }
    // Several samples take one id, so it no longer identifies a point.
    const Roles roles = rolesOf(input, i).reset(vtkDataSetAttributes::GLOBALIDS);
    if (!settings.parameterArray.empty() && nameOf(from) == settings.parameterArray)
    {
      addArray(output, parameter_.emplace(from, source.parameterKind(), count).output(), roles);
      continue;
    }
    const auto to = newArrayLike(from, count);
    addArray(output, to, roles);
    auto* numbers = vtkDataArray::SafeDownCast(from);
    if (numbers == nullptr || from->GetDataType() == VTK_BIT)
    {
      deferred_.push_back({from, to});
    }
    else
    {
      const bool blends =
          isReal(from) && settings.arrayInterpolation != ArrayInterpolation::Nearest;
      (blends ? interpolated_ : nearest_).push_back({contiguous(numbers, from->GetDataType()), to});
    }
  }
  deferredIds_.resize(deferred_.empty() ? 0 : count);
}

void CarriedArrays::fitBulges(const PathState& path, Bulges& bulges,
                              const spline::Executor& executor) const
{
  bulges.resize(interpolated_.size());
  if (settings_.arrayInterpolation != ArrayInterpolation::Spline)
  {
    return;
  }
  spline::FitOptions options;
  const spline::CurveType type = settings_.fit.type;
  options.type = type == spline::CurveType::Monotone || type == spline::CurveType::Akima
                     ? type
                     : spline::CurveType::Interpolating;
  options.parameterization = spline::Parameterization::Array;
  options.closure = path.knots.closed() ? spline::Closure::Automatic : spline::Closure::Open;
  for (std::size_t i = 0; i < interpolated_.size(); ++i)
  {
    vtkAbstractArray* array = interpolated_[i].from;
    bulges[i].assign(path.knots.size() * array->GetNumberOfComponents(), Bulge{});
    for (int component = 0; component < array->GetNumberOfComponents(); ++component)
    {
      (array->GetDataType() == VTK_FLOAT
           ? fitComponent<float>
           : fitComponent<double>)(path, options, array, component, bulges[i].data(), executor);
    }
  }
}

void CarriedArrays::write(const PathState& path, const Bulges& bulges, const SampleBlock& block,
                          const double* parameters, std::size_t first)
{
  if (parameter_)
  {
    parameter_->write(path, {parameters, block.size}, first);
  }
  const Shares shares(path, block);
  for (std::size_t i = 0; i < interpolated_.size(); ++i)
  {
    const auto& [from, to] = interpolated_[i];
    const std::size_t offset = first * from->GetNumberOfComponents();
    if (from->GetDataType() == VTK_FLOAT)
    {
      interpolate(path, block, shares, bulges[i], from, valuesOf<float>(to) + offset);
    }
    else
    {
      interpolate(path, block, shares, bulges[i], from, valuesOf<double>(to) + offset);
    }
  }
  if (nearest_.empty() && deferred_.empty())
  {
    return;
  }

  vtkIdType ids[SampleBlock::capacity];
  for (const SampleBlock::Run& run : block.runs())
  {
    const vtkIdType before = path.idOf(shares.knotBefore(run));
    const vtkIdType after = path.idOf(shares.knotAfter(run));
    for (std::size_t i = run.begin; i < run.end; ++i)
    {
      ids[i] = shares.values()[i] <= 0.5 ? before : after;
    }
  }
  for (const auto& [from, to] : nearest_)
  {
    const int components = from->GetNumberOfComponents();
    switch (from->GetDataType())
    {
      vtkTemplateMacro(copyTuples(valuesOf<VTK_TT>(from), {ids, block.size}, components,
                                  valuesOf<VTK_TT>(to) + first * components));
    default:
      break;
    }
  }
  if (!deferred_.empty())
  {
    std::copy_n(ids, block.size, deferredIds_.data() + first);
  }
}

void CarriedArrays::finishCurve(const PathState& path, std::size_t first, std::size_t count) const
{
  if (parameter_)
  {
    parameter_->finishCurve(path, first, count);
  }
}

void CarriedArrays::finish()
{
  for (const auto& [from, to] : deferred_)
  {
    for (std::size_t i = 0; i < deferredIds_.size(); ++i)
    {
      to->SetTuple(static_cast<vtkIdType>(i), deferredIds_[i], from);
    }
  }
}

} // namespace splinevtk
