#include "PathSource.h"

#include "engine/interpretation/PathDirection.h"

#include <spline/Gaps.h>

namespace spline::engine
{
namespace
{

/// Returns the options with their end conditions restated for the negated parameter -t, which flips
/// the sign of a first derivative.
FitOptions mirror(FitOptions options)
{
  for (End* end : {&options.start, &options.end})
  {
    if (end->condition != EndCondition::SecondDerivative)
    {
      end->derivative = -end->derivative;
    }
  }
  return options;
}

/// Returns the options for fitting paths that have already been split at their gaps.
FitOptions afterSplitting(FitOptions options)
{
  // A gap is judged against the steps around it, so a second search in the pieces could find new
  // gaps. The largest possible limit turns that search off.
  options.maximumGap =
      options.gaps == Gaps::Split ? std::numeric_limits<double>::max() : options.maximumGap;
  return options;
}

/// Finds the gaps at which a path is split. Under a parameter array those are the pauses and,
/// unless the user has set a limit in that array's unit, also the jumps in space.
void findCuts(const Knots& knots, const FitOptions& options, std::vector<std::size_t>& gaps)
{
  findGaps(knots, options, gaps);
  if (options.parameterization == Parameterization::Array && options.maximumGap == 0)
  {
    FitOptions inSpace = options;
    inSpace.parameterization = Parameterization::ChordLength;
    std::vector<std::size_t> jumps;
    findGaps(knots, inSpace, jumps);
    gaps.insert(gaps.end(), jumps.begin(), jumps.end());
    std::sort(gaps.begin(), gaps.end());
    gaps.erase(std::unique(gaps.begin(), gaps.end()), gaps.end());
  }
}

} // namespace

PathSource::PathSource(PathSet paths, ArrayChoice arrays, const CurveSettings& settings,
                       const LocalFrame* frame)
    : paths_(std::move(paths)), arrays_(std::move(arrays)), settings_(settings),
      options_(afterSplitting(settings.fit)), mirrored_(mirror(options_)),
      parameterName_(settings.parameterArray)
{
  if (paths_.size() == 0)
  {
    return;
  }
  if (settings.fit.parameterization == Parameterization::Array)
  {
    const Array& array = paths_.array("ParameterArray", settings.parameterArray);
    parameterName_ = array.name;
    parameters_ = scalarColumn(array, "ParameterArray", settings.dateOrder);
  }
  if (!settings.weightArray.empty())
  {
    weights_ = scalarColumn(paths_.array("WeightArray", settings.weightArray), "WeightArray");
  }
  if (settings.missingPoints == MissingPoints::Split)
  {
    splitAtMissingPoints();
  }
  if (settings.fit.gaps == Gaps::Split)
  {
    splitAtGaps();
  }
  if (arrays_.tangents)
  {
    tangents_.emplace(*arrays_.tangents, settings, frame);
  }
}

void PathSource::splitAtGaps()
{
  PathList pieces;
  std::vector<bool> fragments;
  PathState state;
  std::vector<std::size_t> gaps;
  for (std::size_t path = 0; path < paths_.size(); ++path)
  {
    withErrorLocation(path, [&] { load(path, state, {}); });
    findCuts(state.knots, settings_.fit, gaps);
    const bool open = !gaps.empty() || (!paths_.fragments.empty() && paths_.fragments[path]);
    std::size_t next = 0;
    const auto finishBefore = [&](std::size_t end)
    {
      for (; next < end; ++next)
      {
        pieces.addFrom(paths_, path, next);
      }
      pieces.finish(paths_.cellOf(path));
      fragments.push_back(open);
    };
    for (const std::size_t gap : gaps)
    {
      // A gap in the closing step of a loop leads back to the first point, so it needs no cut.
      if (state.knots.member(gap + 1) > 0)
      {
        finishBefore(state.knots.member(gap + 1));
      }
    }
    finishBefore(state.ids.size());
  }
  pieces.replacePathsOf(paths_);
  paths_.fragments = std::move(fragments);
}

void PathSource::splitAtMissingPoints()
{
  PathList pieces;
  std::vector<bool> fragments;
  for (std::size_t path = 0; path < paths_.size(); ++path)
  {
    const std::size_t missingBefore = splitCount_;
    const auto finishPiece = [&]
    {
      if (pieces.pending() > 0)
      {
        pieces.finish(paths_.cellOf(path));
        fragments.push_back(splitCount_ > missingBefore);
      }
    };
    const Span<const Id> ids = paths_.idsOf(path);
    for (std::size_t i = 0; i < ids.size(); ++i)
    {
      if (isFinite(paths_.point(ids[i])) && (!parameters_ || std::isfinite(parameters_[ids[i]])))
      {
        pieces.addFrom(paths_, path, i);
      }
      else
      {
        ++splitCount_;
        finishPiece();
      }
    }
    finishPiece();
  }
  pieces.replacePathsOf(paths_);
  paths_.fragments = std::move(fragments);
}

Span<const Vec3> PathSource::readPoints(PathState& state) const
{
  const Span<const Id> ids = state.ids;
  if (ids.empty())
  {
    return {};
  }
  // `mismatch` stays zero if the ids are consecutive, in which case doubles need no copy.
  Id mismatch = 0;
  for (std::size_t i = 0; i < ids.size(); ++i)
  {
    mismatch |= ids[i] ^ (ids.front() + static_cast<Id>(i));
  }
  const auto [lowest, highest] = mismatch == 0 ? std::pair(&ids.front(), &ids.back())
                                               : std::minmax_element(ids.begin(), ids.end());
  // point() throws if an id is out of range, so checking the two extremes checks all ids.
  paths_.point(*lowest);
  paths_.point(*highest);

  const auto copy = [&](const auto* values)
  {
    state.points.resize(ids.size());
    std::transform(ids.begin(), ids.end(), state.points.begin(),
                   [values](Id id) {
                     return Vec3{values[3 * id], values[3 * id + 1], values[3 * id + 2]};
                   });
    return Span<const Vec3>(state.points);
  };
  if (paths_.singlePrecision())
  {
    return copy(paths_.points.values<float>());
  }
  const double* values = paths_.points.values<double>();
  static_assert(sizeof(Vec3) == 3 * sizeof(double), "consecutive points are read in place");
  return mismatch == 0
             ? Span<const Vec3>(reinterpret_cast<const Vec3*>(values) + *lowest, ids.size())
             : copy(values);
}

void PathSource::load(std::size_t path, PathState& state, const Executor& executor) const
{
  state.index = path;
  state.ids = paths_.idsOf(path);
  state.fitted = false;
  state.hasArcLength = false;
  const Span<const Vec3> points = readPoints(state);
  const auto read = [&](const NumericColumn& column, double origin, Buffer<double>& values)
  {
    values.resize(column ? state.ids.size() : 0);
    for (std::size_t i = 0; i < values.size(); ++i)
    {
      values[i] = column.relativeTo(origin, state.ids[i]);
    }
    return Span<const double>(values);
  };
  state.parameterOrigin = parameters_.originFor(state.ids);
  Path input{points, read(parameters_, state.parameterOrigin, state.parameters),
             read(weights_, 0, state.weights), paths_.precision()};
  input.times = read(arrays_.times, arrays_.times.originFor(state.ids), state.times);
  if (arrays_.times.kind() == NumericColumn::Kind::TimesOfDay)
  {
    unwrapMidnights(state.times);
  }
  if (parameters_.kind() == NumericColumn::Kind::TimesOfDay)
  {
    unwrapMidnights(state.parameters);
  }
  state.parameterDirection = mostlyDecreases(input.parameters, points) ? -1 : 1;
  if (state.parameterDirection < 0)
  {
    std::transform(state.parameters.begin(), state.parameters.end(), state.parameters.begin(),
                   std::negate<>());
  }
  if (tangents_)
  {
    tangents_->load(state.ids, state.parameterDirection, state.tangents, input);
  }
  // Closed is meant for whole paths, and would bridge the ends of each piece of a split one.
  if (paths_.fragments.empty() || !paths_.fragments[path] ||
      settings_.fit.closure != Closure::Closed)
  {
    state.knots.prepare(input, settings_.fit, executor);
  }
  else
  {
    FitOptions open = settings_.fit;
    open.closure = Closure::Open;
    state.knots.prepare(input, open, executor);
  }
}

Error PathSource::locate(const Error& error, std::size_t path) const
{
  const std::optional<Id> id =
      error.point() ? std::optional(paths_.idsOf(path)[*error.point()]) : std::nullopt;
  return Error("At " + paths_.describeLocation(path, id) + ": " + error.message());
}

} // namespace spline::engine
