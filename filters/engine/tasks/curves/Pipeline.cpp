#include "Pipeline.h"

#include "CurveBuilder.h"
#include "engine/interpretation/Interpret.h"
#include "engine/output/CurveIds.h"
#include "engine/paths/geography/Geography.h"
#include "engine/paths/lines/Streamlines.h"
#include "engine/paths/ordering/AlongCurve.h"
#include "engine/support/reporting/Wording.h"

#include <deque>

namespace spline::engine
{
namespace
{

void requireLines(const std::vector<PathSet>& blocks, const Report& report,
                  const Communicator& communicator)
{
  const bool anyPath = std::any_of(blocks.begin(), blocks.end(),
                                   [](const PathSet& paths) { return paths.size() > 0; });
  if (communicator.sum(anyPath ? 1 : 0) == 0 &&
      communicator.sum(report.has(WarningKind::IgnoredCells) ? 1 : 0) > 0)
  {
    throw Error("The input is a surface or a volume with no lines. Extract lines first, as with "
                "Slice, Contour, Feature Edges or Stream Tracer.");
  }
}

/// Expands `bounds` to include the finite coordinates of `points`. The layout is -xmin, xmax,
/// -ymin, ymax, -zmin, zmax, so that one maximum over the ranks combines all six.
template <class Real>
void expandBounds(std::array<double, 6>& bounds, const Array& points)
{
  const Real* point = points.values<Real>();
  for (std::size_t i = 0; i < points.tuples; ++i, point += 3)
  {
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      if (const double value = point[axis]; std::isfinite(value))
      {
        bounds[2 * axis] = std::max(bounds[2 * axis], -value);
        bounds[2 * axis + 1] = std::max(bounds[2 * axis + 1], value);
      }
    }
  }
}

bool repeatsAValue(const Array& ids)
{
  const IdList list(ids);
  std::vector<Id> sorted(list.values().begin(), list.values().end());
  std::sort(sorted.begin(), sorted.end());
  return std::adjacent_find(sorted.begin(), sorted.end()) != sorted.end();
}

/// If a cell was split into several curves, they all copy its global id. The array is then no
/// longer unique, so it loses its role as the global ids.
void demoteRepeatedGlobalIds(FieldData& cells, const Communicator& communicator)
{
  const Array* ids = cells.activeAs(role::globalIds);
  bool repeated = false;
  communicator.together([&]
                        { repeated = ids != nullptr && !ids->isText() && repeatsAValue(*ids); });
  if (communicator.sum(repeated ? 1 : 0) > 0)
  {
    cells.clearRoles(role::globalIds);
  }
}

double longestSideOf(const std::vector<PathSet>& blocks, const Communicator& communicator)
{
  std::array<double, 6> localBounds{};
  localBounds.fill(-HUGE_VAL);
  for (const PathSet& paths : blocks)
  {
    (paths.singlePrecision() ? expandBounds<float> : expandBounds<double>)(localBounds,
                                                                           paths.points);
  }
  const std::vector<double> bounds = communicator.maximum({localBounds.begin(), localBounds.end()});
  const double side =
      std::max({bounds[0] + bounds[1], bounds[2] + bounds[3], bounds[4] + bounds[5]});
  return side > 0 && std::isfinite(side) ? side : 1;
}

/// Decides which blocks are in longitude and latitude, and converts their points to local metres.
Geography convertToMetres(std::vector<PathSet>& blocks, const CurveSettings& settings,
                          Report& report, const Communicator& communicator)
{
  communicator.together(
      [&]
      {
        const std::vector<Interpretation> interpretations = interpretGeographic(blocks, settings);
        for (std::size_t i = 0; i < blocks.size(); ++i)
        {
          blocks[i].inDegrees = interpretations[i].coordinates.geographic;
          blocks[i].zeroIsMissing = interpretations[i].coordinates.zeroIsMissing;
          report.warn(interpretations[i].warnings);
        }
      });
  return {blocks, settings, communicator};
}

/// Returns the start of the Summary's first line, on the size of the input.
std::string describeInput(const std::vector<PathSet>& blocks, const Communicator& communicator)
{
  std::vector<double> sums(4);
  for (const PathSet& paths : blocks)
  {
    sums[0] += static_cast<double>(paths.size());
    sums[1] += static_cast<double>(paths.joints);
    sums[2] += static_cast<double>(paths.ids.size());
    sums[3] += paths.lookup ? 1 : 0;
  }
  sums = communicator.sum(sums);
  const auto some = [](double count, const char* noun)
  { return counted(std::llround(count), noun); };
  return sums[1] > 0
             ? "Joined " + some(sums[0] + sums[1], "line") + " into " + some(sums[0], "path") + "."
             : "Read " + some(sums[2], sums[3] > 0 ? "row" : "point") + " as " +
                   some(sums[0], "path") + ".";
}

std::string describeOutput(const std::vector<Dataset>& blocks, const Communicator& communicator)
{
  std::vector<double> sums(2);
  for (const Dataset& block : blocks)
  {
    sums[0] += static_cast<double>(block.cells.back().size());
    sums[1] += static_cast<double>(block.points.tuples);
  }
  sums = communicator.sum(sums);
  return "Made " + counted(std::llround(sums[0]), "curve") + " and " +
         counted(std::llround(sums[1]), "point") + ".";
}

void summarize(const ArrayChoice& arrays, Report& report)
{
  if (!arrays.labels.empty())
  {
    report.note(Topic::Labels, "Kept as labels: " + quotedNames(arrays.labels) +
                                   marked(". To interpolate one, list it in {MeasurementArrays}."));
  }
  if (!arrays.sparse.empty())
  {
    report.note(Topic::MissingValues,
                "Some values of " + quotedNames({arrays.sparse.begin(), arrays.sparse.end()}) +
                    " are missing. Short runs are interpolated, and long ones stay NaN.");
  }
}

std::vector<Dataset> build(std::vector<PathSet> blocks, CurveSettings settings,
                           Execution& execution, Report& report, const Communicator& communicator,
                           std::vector<FittedCurve>* fitted)
{
  requireLines(blocks, report, communicator);
  const std::string input = describeInput(blocks, communicator);
  const Geography geography = convertToMetres(blocks, settings, report, communicator);
  if (geography.frame() != nullptr)
  {
    report.note(Topic::Coordinates, "The points are geographic, and lengths are in metres.");
  }
  if (geography.frame() != nullptr && settings.output == OutputMode::ControlPolygon &&
      settings.geographicOutput == GeographicOutput::Degrees)
  {
    report.warn(WarningKind::InexactPolygon,
                marked("A control polygon in degrees is only close to the curve. For an exact one, "
                       "set {GeographicOutput=Local Metres}."));
  }
  settings.applySize(settings.isRelativeToSize() ? longestSideOf(blocks, communicator) : 1);

  // All blocks and ranks must have the same arrays, even where one of them happens to be constant.
  std::set<std::string> varyingCellArrays;
  communicator.together([&] { varyingCellArrays = findVaryingCellArrays(blocks); });
  varyingCellArrays = communicator.unionOf(varyingCellArrays);

  std::deque<CurveBuilder> builders;
  double inputSize = 0;
  double pathCount = 0;
  communicator.together(
      [&]
      {
        for (PathSet& block : blocks)
        {
          if (settings.advice && !block.lookup && hasSeparateHalves(block))
          {
            report.note(Topic::Streamlines,
                        marked("Each streamline is two curves that start at its seed. To join them "
                               "into one that runs downstream, set {JoinMode=Touching Ends}."));
          }
          if (settings.pointOrder == PointOrder::AlongCurve)
          {
            orderAlongCurves(block, settings, execution, report);
          }
          Interpretation chosen = interpretArrays(block, settings);
          chosen.arrays.varyingCellArrays = varyingCellArrays;
          report.warn(chosen.warnings);
          summarize(chosen.arrays, report);
          noteTraitsOf(block.pointData, report);
          report.noteTrait(Trait::WholeNumbers,
                           !chosen.arrays.labels.empty() || !chosen.arrays.measurements.empty());
          const LocalFrame* frame = block.inDegrees ? geography.frame() : nullptr;
          const PathSet& paths =
              builders
                  .emplace_back(std::move(block), chosen.arrays, frame, settings, execution, report)
                  .paths();
          inputSize += static_cast<double>(paths.ids.size());
          pathCount += static_cast<double>(paths.size());
        }
      });
  report.noteTrait(Trait::SeveralPaths, pathCount > 1);
  report.noteTrait(Trait::Geographic, geography.frame() != nullptr);
  const auto fractionOf = [&](const CurveBuilder& builder)
  { return static_cast<double>(builder.paths().ids.size()) / std::max(inputSize, 1.0); };
  const auto countAll = [&](double (CurveBuilder::*count)(double), double progressFraction)
  {
    double total = 0;
    communicator.together(
        [&]
        {
          for (CurveBuilder& builder : builders)
          {
            total += (builder.*count)(progressFraction * fractionOf(builder));
          }
        });
    requireRoom(communicator.sum(total), settings.sampling);
  };

  Pool pool;
  const bool usesPool = smoothsAutomatically(settings.fit) && communicator.sum(pathCount) > 1;
  const double progressLeft = usesPool ? 0.3 : 1;
  if (usesPool)
  {
    const auto sumAll = [&](Pool::Sums sums, const auto& add)
    {
      communicator.together(
          [&]
          {
            for (CurveBuilder& builder : builders)
            {
              add(builder, sums);
            }
          });
      return communicator.sum(sums);
    };
    pool.setTurns(sumAll(Pool::noTurns(), std::mem_fn(&CurveBuilder::countTurns)));
    pool.setVotes(sumAll(Pool::noVotes(), [&](CurveBuilder& builder, Pool::Sums& votes)
                         { builder.vote(pool, (1 - progressLeft) * fractionOf(builder), votes); }));
  }
  if (settings.joinsJunctions())
  {
    communicator.together(
        [&]
        {
          std::for_each(builders.begin(), builders.end(),
                        [](CurveBuilder& builder) { builder.fitNetworks(); });
        });
  }
  const bool adaptive = settings.sampling.mode == SamplingMode::Adaptive;
  if (adaptive)
  {
    countAll(&CurveBuilder::estimateAdaptive, 0.6 * progressLeft);
  }
  countAll(&CurveBuilder::count, 0.1 * progressLeft);
  std::vector<Dataset> curves;
  communicator.together(
      [&]
      {
        for (CurveBuilder& builder : builders)
        {
          curves.push_back(
              builder.write((adaptive ? 0.3 : 0.9) * progressLeft * fractionOf(builder), fitted));
          if (builder.isGeographic())
          {
            geography.finish(curves.back(), execution, report);
          }
        }
      });
  for (Dataset& block : curves)
  {
    demoteRepeatedGlobalIds(block.cellData, communicator);
  }
  if (const auto [paths, cutoff] = report.smoothing.roughness(communicator);
      paths > 0 && (settings.curvature || settings.measures))
  {
    report.warn(WarningKind::LeftRough, "Automatic smoothing left " + counted(paths, "path") +
                                            marked(" rough, so the curvature shows small wiggles "
                                                   "and not the shape. If they are noise, "
                                                   "set {SmoothingMode=Cutoff} and ") +
                                            Message::option("CutoffLength", toText(cutoff)) + ".");
  }
  if (settings.curveIds)
  {
    addCurveIds(curves, execution.allocator(), report, communicator);
  }
  report.note(Topic::Sizes, input + " " + describeOutput(curves, communicator));
  return curves;
}

} // namespace

double measureInput(std::vector<PathSet> blocks, const CurveSettings& settings,
                    const Communicator& communicator)
{
  Report ignoredReport;
  convertToMetres(blocks, settings, ignoredReport, communicator);
  return longestSideOf(blocks, communicator);
}

std::vector<Dataset> buildCurves(std::vector<PathSet> blocks, CurveSettings settings,
                                 Execution& execution, Report& report,
                                 const Communicator& communicator)
{
  return build(std::move(blocks), std::move(settings), execution, report, communicator, nullptr);
}

FittedCurves fitCurves(std::vector<PathSet> blocks, CurveSettings settings, Execution& execution,
                       Report& report)
{
  // Only the curves are wanted, so ask for the cheapest possible samples.
  settings.sampling = {SamplingMode::Count};
  settings.sampling.numberOfSamples = 2;
  settings.output = OutputMode::Curves;
  settings.geographicOutput = GeographicOutput::LocalMetres;
  settings.arrayInterpolation = ArrayInterpolation::Nearest;
  settings.precision = Precision::Double;
  FittedCurves fitted;
  fitted.blocks =
      build(std::move(blocks), std::move(settings), execution, report, {}, &fitted.curves);
  return fitted;
}

} // namespace spline::engine
