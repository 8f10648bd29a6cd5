#include "CurveBuilder.h"

#include "engine/fitting/networks/Network.h"
#include "engine/output/SampleLocations.h"
#include "engine/paths/geography/Draping.h"
#include "engine/support/execution/Schedule.h"

#include <spline/Adaptive.h>
#include <spline/ControlPolygon.h>
#include <spline/Ends.h>
#include <spline/Measures.h>

#include <numeric>

namespace spline::engine
{
namespace
{

/// Fits a path of one usable point with a constant curve that ends at the point's parameter, so
/// that the code for sampling curves can write it too.
void makeConstantCurve(PathState& path)
{
  const Vec3 point = path.knots.points().front();
  const double t = path.knots.parameters().front();
  path.fit = {};
  Curve& curve = path.fit.curve;
  curve.reset(1, false);
  curve.editSegments()[0] = {point, {}, {}, {}};
  curve.editBreaks()[0] = t - std::max(std::abs(t), 1.0);
  curve.editBreaks()[1] = t;
  curve.setEndPoint(point);
}

bool isVertex(const PathState& path)
{
  return path.knots.size() == 1;
}

bool isTrimmedAway(const PathState& path)
{
  return path.shape().curve.segmentCount() == 0;
}

/// Leaves `fit` with one segment for each step, as the interpolation of point data needs, and
/// returns the divided curve with its corners. Only the ends of the new segments lie on that curve.
Fit joinDividedSteps(Fit& fit)
{
  Fit divided;
  std::swap(divided.curve, fit.curve);
  divided.corners = fit.corners;
  const std::vector<std::size_t> breaks = std::exchange(fit.knotBreaks, {});
  const Curve& from = divided.curve;
  fit.layout = KnotLayout::OneToOne;
  fit.curve.reset(breaks.size() - 1, from.closed());
  fit.curve.setEndPoint(from.endPoint());
  fit.curve.editBreaks()[0] = from.breaks()[0];
  for (std::size_t i = 0; i + 1 < breaks.size(); ++i)
  {
    const Vec3 start = from.segments()[breaks[i]].a;
    fit.curve.editSegments()[i] = {
        start, from.segments()[breaks[i + 1] - 1].value(1) - start, {}, {}};
    fit.curve.editBreaks()[i + 1] = from.breaks()[breaks[i + 1]];
  }
  for (std::size_t& corner : fit.corners)
  {
    corner = std::lower_bound(breaks.begin(), breaks.end(), corner) - breaks.begin();
  }
  return divided;
}

/// Returns whether the fit is a smoothing or least-squares spline. Repeating such a fit costs far
/// more than keeping it in memory.
bool isCostlyToRefit(const Fit& fit)
{
  return fit.lambda || !fit.joints.empty();
}

} // namespace

/// The scratch memory that one thread reuses from path to path.
struct CurveBuilder::Worker
{
  /// These two are set only for a path so long that all threads work on it together: the executor
  /// for its parallel loops, and the part of the progress bar that the path has yet to advance.
  Executor executor;
  double progressFraction = 0;

  std::unique_ptr<PathState> spare;
  Fitter fitter;
  SampleScratch scratch;
  PointDataInterpolator::Prepared prepared;
  Buffer<double> positions;
  PositionStore::Chunk chunk;
};

CurveBuilder::CurveBuilder(PathSet paths, const ArrayChoice& arrays, const LocalFrame* frame,
                           const CurveSettings& settings, Execution& execution, Report& report)
    : frame_(frame), settings_(settings), execution_(execution), report_(report),
      source_(std::move(paths), arrays, settings, frame), counts_(source_.paths().size()),
      cached_(counts_.size()),
      positions_(settings.sampling.mode == SamplingMode::Adaptive ? counts_.size() : 0),
      counted_(positions_.size())
{
  report.add(WarningKind::MissingPoints, source_.splitCount());
}

void CurveBuilder::countTurns(Pool::Sums& turns)
{
  engine::countTurns(source_, execution_, turns);
}

void CurveBuilder::vote(const Pool& pool, double progressFraction, Pool::Sums& votes)
{
  pool_ = &pool;
  analyses_ = collectVotes(source_, pool, execution_, progressFraction, votes);
}

void CurveBuilder::fitNetworks()
{
  for (std::unique_ptr<PathState>& path : fitNetwork(source_, settings_, pool_, execution_))
  {
    finishFit(*path);
    const std::size_t index = path->index;
    cached_[index] = std::move(path);
  }
}

template <class Weight, class Visit>
void CurveBuilder::forEachPath(double progressFraction, bool morePassesFollow,
                               const Weight& weightOf, const Visit& visit)
{
  const auto process = [&](std::size_t index, Worker& worker)
  {
    if (morePassesFollow && !counted_.empty() && counted_[index] != 0)
    {
      return;
    }
    std::unique_ptr<PathState>& path = cached_[index] ? cached_[index] : worker.spare;
    if (!path)
    {
      path = std::make_unique<PathState>();
    }
    source_.withErrorLocation(index,
                              [&]
                              {
                                if (!cached_[index])
                                {
                                  source_.load(index, *path, worker.executor);
                                }
                                visit(*path, worker);
                              });
    if (!morePassesFollow)
    {
      cached_[index].reset();
    }
    else if (!cached_[index] && (worker.executor || (path->fitted && isCostlyToRefit(path->fit))))
    {
      cached_[index] = std::move(path);
    }
  };
  Schedule(paths().size(), weightOf, execution_.threadCount())
      .run(
          execution_, progressFraction,
          [&](std::size_t first, std::size_t last)
          {
            Worker worker;
            for (std::size_t index = first; index < last; ++index)
            {
              process(index, worker);
            }
          },
          [&](std::size_t index, double pathFraction)
          {
            Worker worker;
            worker.executor = execution_.executor();
            worker.progressFraction = pathFraction;
            process(index, worker);
            execution_.advance(worker.progressFraction);
          });
}

void CurveBuilder::fit(PathState& path, Worker& worker)
{
  if (path.fitted)
  {
    return;
  }
  if (isVertex(path))
  {
    makeConstantCurve(path);
  }
  else
  {
    worker.fitter.fit(path.knots, source_.optionsFor(path),
                      {pool_, analyses_.empty() ? nullptr : std::move(analyses_[path.index])},
                      path.fit, worker.executor);
  }
  if (worker.executor)
  {
    // Free a long path's scratch memory before its output is written, to lower the peak memory use.
    worker.fitter = {};
  }
  finishFit(path);
}

void CurveBuilder::finishFit(PathState& path) const
{
  path.reshaped.reset();
  if (frame_ != nullptr)
  {
    frame_->followSurface(path.fit.curve);
    if (needsDraping(path.fit, path.knots))
    {
      path.reshaped = drape(path.fit, path.knots, source_.optionsFor(path), *frame_);
    }
  }
  if (path.fit.layout == KnotLayout::Divided)
  {
    Fit divided = joinDividedSteps(path.fit);
    if (!path.reshaped)
    {
      path.reshaped = std::move(divided);
    }
  }
  if (settings_.movesEnds() && !path.fit.curve.closed() && !isVertex(path))
  {
    path.reshaped =
        withEnds(path.shape(), settings_.startExtension, settings_.endExtension).value_or(Fit{});
  }
  if (path.reshaped && !isTrimmedAway(path))
  {
    path.knotIntervals = knotIntervalsOf(path.fit.curve, path.shape().curve);
  }
  path.fitted = true;
}

void CurveBuilder::prepareSampling(PathState& path, Worker& worker) const
{
  const SamplingOptions& sampling = settings_.sampling;
  if (usesArcLength(sampling.mode))
  {
    computeArcLength(path, worker);
  }
  path.legs = divideAtCorners(path.shape().curve, path.shape().corners, sampling, path.length);
  if (usesPositions(sampling.mode))
  {
    locateListedPositions(path, sampling, source_.parameterKind() == NumericColumn::Kind::Times);
  }
}

void CurveBuilder::computeArcLength(PathState& path, Worker& worker) const
{
  if (!path.hasArcLength)
  {
    path.length.reset(path.shape().curve, worker.executor);
  }
  path.hasArcLength = true;
}

Sampler CurveBuilder::samplerFor(const PathState& path) const
{
  if (isVertex(path))
  {
    static const SamplingOptions atPositions{SamplingMode::Adaptive};
    static const double end = 1;
    return {path.fit.curve, atPositions, path.length, {&end, 1}};
  }
  const bool perSegment = settings_.sampling.mode == SamplingMode::PerSegment;
  return {perSegment ? path.perSegmentCurve() : path.shape().curve, settings_.sampling, path.length,
          positions_.empty() ? Span<const double>() : positions_[path.index], path.legs};
}

double CurveBuilder::estimateAdaptive(double progressFraction)
{
  const SamplingOptions& sampling = settings_.sampling;
  const double limitPerInputPoint = static_cast<double>(sampling.maximumNumberOfPoints) /
                                    static_cast<double>(paths().ids.size() + 2 * paths().size());
  forEachPath(
      progressFraction, true, [this](std::size_t index) { return inputWeight(index); },
      [&](PathState& path, Worker& worker)
      {
        if (path.knots.size() > 1)
        {
          fit(path, worker);
          if (!isTrimmedAway(path) &&
              !(boundAdaptiveCount(path.shape().curve, sampling.tolerance, worker.executor) <=
                limitPerInputPoint * static_cast<double>(inputWeight(path.index))))
          {
            counts_[path.index] = static_cast<std::size_t>(
                estimateAdaptiveCount(path.shape().curve, sampling.tolerance));
            return;
          }
        }
        counts_[path.index] = static_cast<std::size_t>(countPath(path, worker));
        counted_[path.index] = 1;
      });
  return std::accumulate(counts_.begin(), counts_.end(), 0.0);
}

double CurveBuilder::countPath(PathState& path, Worker& worker)
{
  const Knots& knots = path.knots;
  report_.add(WarningKind::MissingPoints, knots.missingCount());
  report_.add(WarningKind::AveragedPoints, knots.averagedCount());
  if (settings_.output == OutputMode::InputPoints && knots.size() > 0)
  {
    return static_cast<double>(InputPoints::countOf(path));
  }
  if (settings_.movesEnds() && knots.size() > 1)
  {
    fit(path, worker);
    if (isTrimmedAway(path))
    {
      report_.add(WarningKind::TrimmedAway);
      return 0;
    }
    if (const Curve& moved = path.shape().curve;
        !moved.closed() &&
        (turnsBack(path.fit.curve, moved.segments()[0].a, settings_.startExtension) ||
         turnsBack(path.fit.curve, moved.endPoint(), settings_.endExtension)))
    {
      report_.add(WarningKind::ExtensionTurnsBack);
    }
  }
  const SamplingOptions& sampling = settings_.sampling;
  if (usesPositions(sampling.mode) && knots.size() > 0)
  {
    fit(path, worker);
    prepareSampling(path, worker);
    report_.add(WarningKind::PositionsBeyond,
                sampling.positions.size() - path.listedLocations.size());
    return static_cast<double>(path.listedLocations.size());
  }
  if (settings_.output == OutputMode::ControlPolygon && knots.size() > 0)
  {
    fit(path, worker);
    return static_cast<double>(controlPolygonOf(path.shape()).points.size());
  }
  if (knots.size() < 2)
  {
    report_.add(isVertex(path) ? WarningKind::Vertices : WarningKind::EmptyPaths);
    return static_cast<double>(knots.size());
  }
  const std::size_t segments =
      path.fitted ? path.perSegmentCurve().segmentCount() : countSegments(knots, settings_.fit);
  if (const auto known = countSamples(segments, knots.closed(), sampling))
  {
    return *known;
  }
  fit(path, worker);
  prepareSampling(path, worker);
  if (sampling.mode == SamplingMode::Adaptive)
  {
    placeAdaptively(path.shape().curve, path.shape().corners, sampling.tolerance,
                    sampling.maximumNumberOfPoints, worker.positions, worker.executor);
    positions_[path.index] = store_.store(worker.positions, worker.chunk);
  }
  return samplerFor(path).count();
}

double CurveBuilder::count(double progressFraction)
{
  // Counts are capped at this value, which exceeds any memory but still fits in a std::size_t.
  constexpr double largestCount = 1e18;
  forEachPath(
      progressFraction, true, [this](std::size_t index) { return inputWeight(index); },
      [&](PathState& path, Worker& worker)
      {
        counts_[path.index] =
            static_cast<std::size_t>(std::min(largestCount, countPath(path, worker)));
      });
  return std::accumulate(counts_.begin(), counts_.end(), 0.0);
}

void CurveBuilder::writePath(PathState& path, Worker& worker, CurveOutput& output)
{
  const std::size_t count = counts_[path.index];
  if (count == 0)
  {
    return;
  }
  fit(path, worker);
  output.lines.requireInRange(path.shape().curve);
  if (settings_.advice)
  {
    adviser_.examine(path, worker.executor);
    report_.add(WarningKind::StrayTangents,
                !path.tangents.empty() && tangentsContradictSteps(path.knots) ? 1 : 0);
  }
  // Nearly every tree has short branches, so a lowered degree is not reported for trees.
  report_.add(WarningKind::LowerDegree,
              path.fit.lowerDegree && paths().parents.empty() && !expectsLowerDegree(settings_.fit)
                  ? 1
                  : 0);
  report_.add(WarningKind::DeviationExceeded, path.fit.deviationExceeded ? 1 : 0);
  report_.add(WarningKind::SmallLoops, path.fit.cutoffShortened ? 1 : 0);
  report_.add(WarningKind::CountMissed, path.fit.countMissed ? 1 : 0);
  report_.add(WarningKind::Outliers, path.fit.outliers.size());
  if (settings_.fit.type == CurveType::Smoothing && !isVertex(path))
  {
    report_.smoothing.add(path.knots, settings_.fit, path.fit, source_.arrays().timeName,
                          worker.executor);
  }
  prepareSampling(path, worker);
  if (settings_.length || settings_.measures || settings_.outputNeedsLength())
  {
    computeArcLength(path, worker);
  }
  if (settings_.frame)
  {
    path.frames.reset(path.shape().curve, path.length, worker.executor);
  }
  if (settings_.measures)
  {
    path.planeNormal = planeNormalOf(path.shape().curve, paths().precision());
  }
  if (!fittedCurves_.empty())
  {
    fittedCurves_[path.index] = {path.shape().curve, path.parameterOrigin, path.parameterDirection};
  }
  output.computed.writeCell(path, output.lines.cell(path.index), worker.executor);
  output.inputPoints ? output.writeInputPoints(path, worker.scratch)
  : output.polygons  ? output.polygons->write(path, output.lines)
                     : writeSamples(path, worker, output);
  output.finishCurve(path, count);
}

void CurveBuilder::writeSamples(const PathState& path, Worker& worker, CurveOutput& output)
{
  const std::size_t count = counts_[path.index];
  output.interpolator->prepare(path, worker.prepared, worker.executor);
  const Sampler sampler = samplerFor(path);
  if (worker.executor)
  {
    const std::size_t perTask =
        positions_.empty() ? 10 * Schedule::batchWeight : hugePage / sizeof(double);
    execution_.forEachWithProgress(
        (count + perTask - 1) / perTask, std::exchange(worker.progressFraction, 0),
        [&](std::size_t task)
        {
          SampleScratch scratch;
          const std::size_t last = std::min(count, (task + 1) * perTask);
          output.writeSamples(path, sampler, worker.prepared, task * perTask, last, scratch);
          if (!positions_.empty())
          {
            // Release the positions as they are used, so that they and the output never both occupy
            // their full size in memory.
            const double* positions = positions_[path.index].data();
            releasePages(positions + task * perTask, positions + last);
          }
        });
  }
  else
  {
    output.writeSamples(path, sampler, worker.prepared, 0, count, worker.scratch);
  }
}

Dataset CurveBuilder::write(double progressFraction, std::vector<FittedCurve>* fitted)
{
  fittedCurves_.resize(fitted != nullptr ? counts_.size() : 0);
  Dataset output;
  output.fieldData = paths().fieldData;
  CurveOutput curves(source_, counts_, settings_, report_, execution_.allocator(), output);
  forEachPath(
      progressFraction, false,
      [this](std::size_t index) { return std::max(inputWeight(index), counts_[index] / 10); },
      [&](PathState& path, Worker& worker) { writePath(path, worker, curves); });
  adviser_.reportWarnings(report_);
  for (FittedCurve& each : fittedCurves_)
  {
    if (fitted != nullptr && each.curve.segmentCount() > 0)
    {
      fitted->push_back(std::move(each));
    }
  }
  return output;
}

} // namespace spline::engine
