#include "Loft.h"

#include "LoftChecks.h"
#include "LoftColumns.h"
#include "Skin.h"
#include "engine/support/reporting/Wording.h"
#include "engine/tasks/meshes/Blending.h"
#include "engine/tasks/meshes/Triangulation.h"

#include <numeric>

namespace spline::engine
{
namespace
{

FitOptions readAcross(const Options& options)
{
  FitOptions across;
  across.type = options.choice<CurveType>("CurveType");
  across.parameterization = Parameterization::Array;
  if (across.type == CurveType::Smoothing || across.type == CurveType::Quadratic ||
      across.type == CurveType::LeastSquares)
  {
    throw Error(marked("For a loft, {CurveType} must be Interpolating, B-Spline, Monotone, Akima, "
                       "Catmull-Rom or Linear."));
  }
  across.start = readEnd(options, "Start");
  across.end = readEnd(options, "End");
  across.phantomPoints = options.choice<PhantomPoints>("PhantomPoints");
  validate(across);
  return across;
}

/// Returns a blend that reads only the rows with a share, because another may hold NaN.
Blend blendOf(Id a, Id b, double t)
{
  return {t < 1 ? a : b, t > 0 ? b : a, t};
}

/// Samples the sections at the columns, and fits a curve across the sections through each column.
class Lofter
{
public:
  Lofter(const Stack& stack, const std::vector<SectionCurve>& curves, const LoftColumns& columns)
      : stack_(stack), curves_(curves), columns_(columns), samples_(curves.size())
  {
  }

  void sample(const Execution& execution)
  {
    execution.forEach(curves_.size(),
                      [&](std::size_t section)
                      {
                        std::vector<Vec3>& points = samples_[section];
                        for (const double place : columns_.placesOn(curves_[section]))
                        {
                          points.push_back(curves_[section].at(place));
                        }
                        points.back() = stack_.hasLoops ? points.front() : points.back();
                      });
  }

  /// All columns share one parameter, which grows by the mean distance from section to section.
  void fitAcross(FitOptions options, const Execution& execution, Report& report)
  {
    options.closure = stack_.isRing ? Closure::Closed : Closure::Open;
    const std::size_t distinct = columns_.size() - (stack_.hasLoops ? 1 : 0);
    std::vector<double> parameters{0};
    for (std::size_t i = 0; i < stack_.stepCount(); ++i)
    {
      double sum = 0;
      for (std::size_t column = 0; column < distinct; ++column)
      {
        sum += norm(samples_[stack_.after(i)][column] - samples_[i][column]);
      }
      const double before = parameters.back();
      parameters.push_back(
          std::max(before + sum / static_cast<double>(distinct), std::nextafter(before, HUGE_VAL)));
    }
    across_.resize(columns_.size());
    execution.forEach(across_.size(),
                      [&](std::size_t column)
                      {
                        std::vector<Vec3> points(parameters.size());
                        for (std::size_t i = 0; i < points.size(); ++i)
                        {
                          points[i] = samples_[i % samples_.size()][column];
                        }
                        Knots knots;
                        knots.prepare({points, parameters}, options);
                        Fitter().fit(knots, options, across_[column]);
                      });
    checkLoft(stack_, curves_, columns_, samples_, across_, report);
  }

  Patch plan(std::size_t stepsPerSegment, bool isCreased, bool isCapped)
  {
    const Fit& fit = across_[0];
    const std::size_t segments = fit.curve.segmentCount();
    Patch patch;
    std::vector<double> parameters;
    std::vector<std::size_t> creases;
    for (std::size_t ring = 0; ring <= segments * stepsPerSegment; ++ring)
    {
      const std::size_t segment = std::min(ring / stepsPerSegment, segments - 1);
      const auto step = static_cast<double>(ring - segment * stepsPerSegment);
      rings_.push_back({segment, step / static_cast<double>(stepsPerSegment)});
      parameters.push_back(fit.curve.parameter(rings_.back()));
      if (isCreased && step == 0)
      {
        creases.push_back(ring);
      }
      patch.pointRows.push_back(static_cast<Id>(ring * columns_.size()));
      const Blend sections =
          sectionsAt({segment, (step + 0.5) / static_cast<double>(stepsPerSegment)});
      patch.cellRows.push_back(
          stack_.outlines[sections.t <= 0.5 ? sections.a : sections.b].cellRow);
    }
    patch.rings.add(parameters, stack_.isRing, creases);
    patch.placeRing = [this](Id ring, Vec3* points)
    {
      std::transform(across_.begin(), across_.end(), points,
                     [&](const Fit& column) { return column.curve.value(rings_[ring]); });
    };
    if (isCapped && stack_.hasLoops && !stack_.isRing)
    {
      patch.caps = {capOf(patch, 0), capOf(patch, patch.rings.placeCount - 1)};
    }
    return patch;
  }

  /// Returns the sections' point arrays with a row for each column of each ring.
  FieldData interpolate(const FieldData& rows) const
  {
    if (rows.arrays().empty())
    {
      return {};
    }
    std::vector<Blend> round;
    for (const SectionCurve& curve : curves_)
    {
      const std::vector<Id>& ids = curve.outline->pointRows;
      for (double place : columns_.placesOn(curve))
      {
        place -= stack_.hasLoops ? std::floor(place) : 0;
        const std::size_t i = curve.spline ? findInterval(curve.knots, place) : 0;
        round.push_back(
            curve.spline ? blendOf(ids[i], ids[i + 1],
                                   (place - curve.knots[i]) / (curve.knots[i + 1] - curve.knots[i]))
                         : Blend{ids[0], ids[0], 0});
      }
    }
    const auto width = static_cast<Id>(columns_.size());
    std::vector<Blend> along;
    for (const Location& ring : rings_)
    {
      const auto [a, b, t] = sectionsAt(ring);
      for (Id column = 0; column < width; ++column)
      {
        along.push_back({a * width + column, b * width + column, t});
      }
    }
    return blendReals(blendReals(rows, round), along);
  }

private:
  /// Returns the two sections between which a place of the curves across lies.
  Blend sectionsAt(Location at) const
  {
    const KnotSpan span = across_[0].knotSpan(at.segment);
    return blendOf(static_cast<Id>(span.knot), static_cast<Id>(stack_.after(span.knot)),
                   span.from + std::min(at.u, 1.0) * (span.to - span.from));
  }

  /// Returns null for a ring that has shrunk to a point.
  std::shared_ptr<const Cap> capOf(const Patch& patch, Id ring) const
  {
    std::vector<Vec3> points(columns_.size());
    patch.placeRing(ring, points.data());
    const Vec3 normal = polygonNormal(points.size(), [&](std::size_t i) { return points[i]; });
    if (normal == Vec3{})
    {
      return nullptr;
    }
    const Station plane{points[0], startingFrame(unit(normal))};
    std::transform(points.begin(), points.end(), points.begin(),
                   [&](const Vec3& point) { return plane.flatten(point); });
    std::vector<Id> places(points.size() - 1);
    std::iota(places.begin(), places.end(), 0);
    return std::make_shared<Cap>(Cap{places, triangulate(points, {places})});
  }

  const Stack& stack_;
  const std::vector<SectionCurve>& curves_;
  const LoftColumns& columns_;
  /// The point of each section in each column.
  std::vector<std::vector<Vec3>> samples_;
  std::vector<Fit> across_;
  std::vector<Location> rings_;
};

} // namespace

Dataset loftPaths(const PathSet& paths, const Options& options, Execution& execution,
                  Report& report)
{
  const FitOptions across = readAcross(options);
  requireWithin("CornerAngle", options.number("CornerAngle"), 0, 180);
  const Stack stack = stackSections(paths, options, report);
  const double samples = options.number("NumberOfSamples");
  requireWithin("NumberOfSamples", samples, stack.hasLoops ? 3 : 2, HUGE_VAL);
  const double stepsPerSegment = options.number("SamplesPerSegment");
  // A B-spline with no phantom points has two segments fewer than the others.
  const double segments = std::max(
      static_cast<double>(stack.stepCount()) - (across.type == CurveType::BSpline ? 2 : 0), 1.0);
  const Message remedy = marked("Lower {NumberOfSamples} or {SamplesPerSegment}");
  requireWithinLimit(samples * (segments * stepsPerSegment + 1), options, remedy);

  const std::vector<SectionCurve> curves =
      matchSections(stack, options.number("CornerAngle"), execution, report);
  const LoftColumns columns(curves, static_cast<std::size_t>(samples) - (stack.hasLoops ? 0 : 1),
                            execution);
  Lofter lofter(stack, curves, columns);
  lofter.sample(execution);
  lofter.fitAcross(across, execution, report);
  checkOpenings(stack, options.isOn("Capping"), report);
  Skin skin{columns.grid,
            {lofter.plan(static_cast<std::size_t>(stepsPerSegment),
                         across.type == CurveType::Linear, options.isOn("Capping"))},
            {},
            paths.cellData,
            true};
  requireWithinLimit(skin.counts()[0], options, remedy);
  skin.pointData = lofter.interpolate(paths.pointData);
  noteWholeNumbers(skin.pointData, "point of a section", report);
  report.note(Topic::Sizes,
              "Lofted " +
                  counted(curves.size(), stack.hasLoops ? "closed section" : "open section") +
                  " into " + (stack.isRing ? "a ring of " : "") + describeFaces(skin.counts()));
  Dataset surface = skin.write(execution, report);
  if (report.has(WarningKind::CrossedCaps) && options.number("CornerAngle") > 0)
  {
    report.warn(WarningKind::CrossedCaps,
                marked("The outline of a cap crosses itself, so the surface is no solid. If its "
                       "points are in order, their spline swings across a narrow place. To join "
                       "them by straight lines, set {CornerAngle=0}."));
  }
  return surface;
}

TaskOutput runLoftCurves(const Blocks& input, const Options& options, Execution& execution)
{
  Report report;
  const Dataset surface = loftPaths(pathsOf(input, execution, report), options, execution, report);
  return {{surface}, conclude(report, "", true)};
}

} // namespace spline::engine
