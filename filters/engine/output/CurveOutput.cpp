#include "CurveOutput.h"

#include "SampleLocations.h"

namespace spline::engine
{
namespace
{

/// Fills `scratch.block` with the samples from `first` on. For a reshaped curve, also fills
/// `scratch.onFit`.
void placeBlock(const PathState& path, const Sampler& sampler, SamplingMode mode, std::size_t first,
                std::size_t last, SampleScratch& scratch)
{
  if (usesPositions(mode))
  {
    fillBlock({path.listedLocations.data() + first, last - first}, scratch.block);
  }
  else if (path.reshaped && mode == SamplingMode::PerSegment)
  {
    sampler.place(first, last, scratch.panels, scratch.onFit);
    transfer(path.knotIntervals, scratch.onFit, path.shape().curve, scratch.block);
  }
  else
  {
    sampler.place(first, last, scratch.panels, scratch.block);
  }
  if (path.reshaped)
  {
    transfer(path.shape().curve, scratch.block, path.fit.curve, scratch.onFit);
  }
}

/// Fills `scratch.parameters` with the parameter values of the block's samples. `first` is the
/// index of the block's first sample within its curve.
void findParameters(const PathState& path, const SamplingOptions& sampling, std::size_t first,
                    SampleScratch& scratch)
{
  const Curve& curve = path.shape().curve;
  const SampleBlock& block = scratch.block;
  // With ParameterStep, values are computed as multiples of the step. Recovering them from a
  // segment and its local u would add rounding error, so 30 might come out as 29.999999.
  const std::size_t stepped = sampling.mode == SamplingMode::ParameterStep && path.legs.empty()
                                  ? block.size - (block.endsCurve ? 1 : 0)
                                  : 0;
  block.forEach(
      [&](std::size_t i, Location at)
      {
        scratch.parameters[i] =
            path.parameterDirection *
            (i < stepped
                 ? curve.breaks().front() + static_cast<double>(first + i) * sampling.parameterStep
             : usesPositions(sampling.mode) ? path.listedParameters[first + i]
                                            : curve.parameter(at));
      });
}

/// Adds the cell array ParentCurve for the branches of a tree. If a branch was split, each later
/// piece has the previous piece as its parent. The children of a branch that produced no curve are
/// attached to its nearest ancestor that did.
void addParentCurves(const PathSet& paths, Span<const std::size_t> counts, const Polylines& lines,
                     FieldData& cellData, Report& report, const Allocator& allocator)
{
  const Array parents = allocated(
      {report.claimName(cellData, "ParentCurve"), Type::Int64, 1, lines.cellCount()}, allocator);
  cellData.add(parents);
  std::vector<Id> lastCurves(paths.parents.size());
  Id path = 0;
  for (std::size_t branch = 0; branch < lastCurves.size(); ++branch)
  {
    Id& last = lastCurves[branch] =
        paths.parents[branch] < 0 ? -1 : lastCurves[paths.parents[branch]];
    for (; path < static_cast<Id>(counts.size()) && paths.cellOf(path) == static_cast<Id>(branch);
         ++path)
    {
      if (counts[path] > 0)
      {
        parents.values<Id>()[lines.cell(path)] =
            std::exchange(last, static_cast<Id>(lines.cell(path)));
      }
    }
  }
}

} // namespace

CurveOutput::CurveOutput(const PathSource& source, Span<const std::size_t> counts,
                         const CurveSettings& settings, Report& report, const Allocator& allocator,
                         Dataset& output)
    : settings(settings),
      lines(source.paths(), counts,
            settings.precision == Precision::AsInput ? source.paths().singlePrecision()
                                                     : settings.precision == Precision::Single,
            allocator, output),
      interpolator(settings.output == OutputMode::Curves
                       ? std::make_optional<PointDataInterpolator>(
                             source, output.pointData, lines.pointCount(), settings, allocator)
                       : std::nullopt),
      inputPoints(settings.output == OutputMode::InputPoints
                      ? std::make_optional<InputPoints>(source.paths(), output.pointData,
                                                        lines.pointCount(), settings.fit, report,
                                                        allocator)
                      : std::nullopt),
      computed(output, lines.pointCount(), lines.cellCount(), settings, report, allocator),
      cellArrays(source, output, settings, report, allocator)
{
  if (!source.paths().parents.empty())
  {
    addParentCurves(source.paths(), counts, lines, output.cellData, report, allocator);
  }
  if (settings.output == OutputMode::ControlPolygon)
  {
    polygons.emplace(counts, lines, output, report, allocator);
  }
  if (settings.hasUnavailableArrays)
  {
    report.warn(WarningKind::IdleOption,
                marked("A control polygon's points are not on its curve, so they get no curvature, "
                       "frame or derivatives. For those, set {OutputMode=Curves}."));
  }
}

void CurveOutput::writeSamples(const PathState& path, const Sampler& sampler,
                               const PointDataInterpolator::Prepared& prepared, std::size_t first,
                               std::size_t last, SampleScratch& scratch)
{
  SampleBlock& block = scratch.block;
  for (; first < last; first += block.size)
  {
    placeBlock(path, sampler, settings.sampling.mode, first, last, scratch);
    if (settings.parameter || !settings.parameterArray.empty())
    {
      findParameters(path, settings.sampling, first, scratch);
    }
    lines.write(path.index, path.shape().curve, block, first);
    interpolator->write(path, prepared, path.reshaped ? scratch.onFit : block, scratch.parameters,
                        lines.firstPoint(path.index) + first);
    cellArrays.write(path, path.reshaped ? scratch.onFit : block,
                     lines.firstPoint(path.index) + first);
    computed.writePoints(path, scratch, lines.firstPoint(path.index) + first);
  }
}

void CurveOutput::writeInputPoints(const PathState& path, SampleScratch& scratch) const
{
  const std::vector<Location> locations = inputPoints->write(path, lines, cellArrays);
  SampleBlock& block = scratch.block;
  for (std::size_t first = 0; first < locations.size(); first += block.size)
  {
    fillBlock({locations.data() + first, locations.size() - first}, block);
    findParameters(path, settings.sampling, first, scratch);
    computed.writePoints(path, scratch, lines.firstPoint(path.index) + first);
  }
}

void CurveOutput::finishCurve(const PathState& path, std::size_t count) const
{
  if (interpolator)
  {
    interpolator->finishCurve(path, lines.firstPoint(path.index), count);
  }
  computed.finishCurve(lines.firstPoint(path.index), count);
}

} // namespace spline::engine
