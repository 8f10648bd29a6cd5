#include "CoefficientTable.h"

namespace spline::engine
{
namespace
{

/// Returns the number of polynomial pieces. In a least-squares fit a piece spans several segments.
std::size_t cubicCount(const Fit& fit)
{
  return fit.joints.empty() ? fit.curve.segmentCount() : fit.joints.size() - 1;
}

/// Returns the index of the break at which a polynomial piece starts.
std::size_t firstBreakOf(const Fit& fit, std::size_t cubic)
{
  return fit.joints.empty() ? cubic : fit.joints[cubic];
}

} // namespace

FieldData coefficientsOf(const std::vector<Series>& allSeries, double origin,
                         const Allocator& allocator)
{
  std::size_t count = 0;
  Texts names;
  for (const Series& series : allSeries)
  {
    count += cubicCount(series.fit);
    names.values.push_back(series.name());
  }
  const Array labels = newArrayLike(textArray("Column", std::move(names)), count);
  FieldData table({labels});
  std::vector<double*> columns;
  for (const char* name : {"Start", "End", "C0", "C1", "C2", "C3"})
  {
    columns.push_back(table.addDoubles(name, 1, count, allocator));
  }
  Id row = 0;
  for (const Series& series : allSeries)
  {
    const Curve& curve = series.fit.curve;
    for (std::size_t i = 0; i < cubicCount(series.fit); ++i, ++row)
    {
      labels.values<Id>()[row] = &series - allSeries.data();
      columns[0][row] = origin + curve.breaks()[firstBreakOf(series.fit, i)];
      columns[1][row] = origin + curve.breaks()[firstBreakOf(series.fit, i + 1)];
      const std::array<Vec3, 4> coefficients = curve.coefficients(firstBreakOf(series.fit, i));
      for (std::size_t power = 0; power < 4; ++power)
      {
        columns[2 + power][row] = coefficients[power].x;
      }
      if (series.drift != 0)
      {
        columns[2][row] +=
            series.drift * (curve.breaks()[firstBreakOf(series.fit, i)] - curve.breaks().front());
        columns[3][row] += series.drift;
      }
    }
  }
  return table;
}

} // namespace spline::engine
