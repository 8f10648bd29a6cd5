#include "Series.h"

namespace spline::engine
{
namespace
{

ColumnSmoothing smoothingOf(const Series& series, const Knots& knots, const Argument& argument,
                            const FitOptions& options)
{
  SmoothingSummary summary;
  summary.add(knots, options, series.fit, "", {});
  std::vector<Id> rows;
  for (const std::size_t knot : series.fit.outliers)
  {
    for (std::size_t which = 0; which < knots.memberCount(knot); ++which)
    {
      rows.push_back(argument.rows[knots.member(knot, which)]);
    }
  }
  return {series.name(), series.fit.lambda.value_or(0), rows, summary.describe(options, true)};
}

/// Subtracts from a periodic angle the linear trend that accounts for the whole turns between its
/// first and last values. Returns the slope of that trend.
double removeDrift(Span<Vec3> values, const std::vector<double>& arguments, double turn)
{
  const auto isPresent = [](const Vec3& value) { return std::isfinite(value.x); };
  const auto first = static_cast<std::size_t>(
      std::find_if(values.begin(), values.end(), isPresent) - values.begin());
  std::size_t last = values.size() - 1;
  for (; last > first && !isPresent(values[last]); --last)
  {
  }
  if (last <= first || arguments[last] == arguments[first])
  {
    return 0;
  }
  const double gained = turn * std::round((values[last].x - values[first].x) / turn);
  const double period = arguments[last] - arguments[first];
  for (std::size_t i = first; i <= last; ++i)
  {
    values[i].x -= gained * ((arguments[i] - arguments[first]) / period);
  }
  return gained / period;
}

} // namespace

void fitSeries(Series& series, const Argument& argument, const FitOptions& options, Report& report)
{
  const NumericColumn values(*series.column, series.component);
  Buffer<Vec3> points;
  for (const Id row : argument.rows)
  {
    points.push_back({values[row], 0, 0});
  }
  if (series.turn > 0 && options.closure == Closure::Automatic)
  {
    series.drift = removeDrift({points.data(), points.size()}, argument.values, series.turn);
  }
  try
  {
    Knots knots;
    knots.prepare({points, argument.values, argument.weights}, options);
    series.averaged = knots.averagedCount();
    if (knots.size() < 2)
    {
      report.add(WarningKind::ShortColumns);
      if (knots.size() == 1)
      {
        series.loneArgument = knots.parameters()[0];
        series.loneValue = knots.points()[0].x;
      }
      return;
    }
    if (options.closure == Closure::Automatic && !knots.closed())
    {
      throw Error(
          marked("{Periodic} needs at least three rows, with the last value equal to the first."));
    }
    Fitter().fit(knots, options, series.fit);
    if (options.type == CurveType::Smoothing)
    {
      series.smoothing = smoothingOf(series, knots, argument, options);
    }
    series.problems = examineCurve(knots, options, series.fit, {}, {});
    for (auto& [kind, problem] : series.problems)
    {
      problem.knot = knots.member(problem.knot);
    }
  }
  catch (const Error& error)
  {
    throw Error("In column '" + series.name() + "'" +
                (error.point() ? ", row " + std::to_string(argument.rows[*error.point()]) : "") +
                ": " + error.message());
  }
  report.add(WarningKind::OutlyingValues, series.fit.outliers.size());
  report.add(WarningKind::LowerDegree,
             series.fit.lowerDegree && !expectsLowerDegree(options) ? 1 : 0);
  report.add(WarningKind::SmallLoops, series.fit.cutoffShortened ? 1 : 0);
  report.add(WarningKind::CountMissed, series.fit.countMissed ? 1 : 0);
  report.add(WarningKind::DeviationExceeded, series.fit.deviationExceeded ? 1 : 0);
}

} // namespace spline::engine
