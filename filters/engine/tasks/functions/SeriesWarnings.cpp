#include "SeriesWarnings.h"

namespace spline::engine
{

void warnAboutSeries(const std::vector<Series>& allSeries, const Argument& argument,
                     Span<const double> sampleXs, Report& report)
{
  const double range = argument.values.back() - argument.values.front();
  const auto isFarOutside = [&](double x)
  { return !(std::abs(x - argument.values.front()) < 100 * range); };
  if (!sampleXs.empty() && std::all_of(sampleXs.begin(), sampleXs.end(), isFarOutside))
  {
    report.warn(WarningKind::FarQueries,
                "All queries lie far outside the range of '" + argument.column.name +
                    marked("'. Give them in its unit, or set {ArgumentColumn} to another column."));
  }
  for (const Series& series : allSeries)
  {
    for (const auto& [kind, found] : series.problems)
    {
      report.warn(kind, "In column '" + series.name() + "', row " +
                            std::to_string(argument.rows[found.knot]) + ": " +
                            describe(kind, found.size, true));
    }
  }
}

} // namespace spline::engine
