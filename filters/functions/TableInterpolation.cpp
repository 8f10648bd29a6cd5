#include "TableInterpolation.h"

#include "../columns/Groups.h"
#include "../columns/NumericColumn.h"

#include <spline/Function.h>
#include <spline/Sampling.h>

#include <vtkStringArray.h>

namespace splinevtk
{
namespace
{

constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();

vtkAbstractArray* findArgument(vtkDataSetAttributes* table, const char* property,
                               const std::string& name)
{
  for (int i = 0; i < table->GetNumberOfArrays() && !isSet(name); ++i)
  {
    vtkAbstractArray* column = table->GetAbstractArray(i);
    if (column->GetNumberOfComponents() == 1 && !isGhostArray(column) &&
        contentOf(column) != Content::Text)
    {
      return column;
    }
  }
  return requireArray(table, property, name);
}

std::vector<vtkAbstractArray*> findValues(vtkDataSetAttributes* table, vtkAbstractArray* argument,
                                          const FunctionSettings& settings)
{
  std::vector<vtkAbstractArray*> columns;
  for (const std::string& name : settings.valueColumns)
  {
    vtkAbstractArray* column = requireArray(table, "ValueColumns", name);
    if (column != argument && std::count(columns.begin(), columns.end(), column) == 0)
    {
      columns.push_back(column);
    }
  }
  for (int i = 0; i < table->GetNumberOfArrays() && settings.valueColumns.empty(); ++i)
  {
    vtkAbstractArray* column = table->GetAbstractArray(i);
    const bool weights = !settings.weightArray.empty() && nameOf(column) == settings.weightArray;
    if (column != argument && !weights && !isGhostArray(column) &&
        contentOf(column) == Content::Numbers)
    {
      columns.push_back(column);
    }
  }
  if (columns.empty())
  {
    throw Error("There is no numeric column to interpolate besides the argument '" +
                nameOf(argument) + "'. The columns are: " + listNames(table) + ".");
  }
  return columns;
}

/// The rows that have an argument, sorted by it.
struct Argument
{
  vtkAbstractArray* column;
  std::vector<vtkIdType> rows;
  double origin = 0;
  std::vector<double> values;
  std::vector<double> weights;

  Argument(vtkDataSetAttributes* table, const FunctionSettings& settings, Report& report)
      : column(findArgument(table, "ArgumentColumn", settings.argumentColumn))
  {
    const NumericColumn numbers = scalarColumn(column, "ArgumentColumn");
    const NumericColumn weighting =
        settings.weightArray.empty()
            ? NumericColumn()
            : scalarColumn(requireArray(table, "WeightArray", settings.weightArray), "WeightArray");
    Groups all = groupRows(table, "");
    const std::size_t given = all.rows.size();
    sortGroups(all, column);
    std::copy_if(all.rows.begin(), all.rows.end(), std::back_inserter(rows),
                 [&](vtkIdType row) { return std::isfinite(numbers[row]); });
    report.add(Notice::MissingPoints, given - rows.size());
    origin = numbers.originFor(rows);
    for (const vtkIdType row : rows)
    {
      values.push_back(numbers.relativeTo(origin, row));
      if (weighting)
      {
        weights.push_back(weighting[row]);
      }
    }
    if (values.empty() || values.front() == values.back())
    {
      throw Error("The argument '" + nameOf(column) +
                  "' needs at least two different values. Set ArgumentColumn to another column.");
    }
  }
};

/// One component of one value column.
struct Series
{
  vtkAbstractArray* column;
  int component;
  spline::Fit fit{};
  std::size_t averaged = 0;
  /// Where a series too short for a curve has its only value.
  double loneArgument = notANumber;
  double loneValue = notANumber;

  std::string name() const
  {
    return column->GetNumberOfComponents() == 1 ? nameOf(column)
                                                : nameOf(column) + ":" + std::to_string(component);
  }
};

void fitSeries(Series& series, const Argument& argument, const spline::FitOptions& options,
               Report& report)
{
  const NumericColumn values(series.column, series.component);
  spline::Buffer<spline::Vec3> points;
  for (const vtkIdType row : argument.rows)
  {
    points.push_back({values[row], 0, 0});
  }
  try
  {
    spline::Knots knots;
    knots.prepare({points, argument.values, argument.weights}, options);
    series.averaged = knots.averagedCount();
    if (knots.size() < 2)
    {
      report.add(Notice::ShortColumns);
      series.loneArgument = knots.size() == 1 ? knots.parameters()[0] : notANumber;
      series.loneValue = knots.size() == 1 ? knots.points()[0].x : notANumber;
      return;
    }
    if (options.closure == spline::Closure::Automatic && !knots.closed())
    {
      throw Error("Periodic needs at least three rows, with the last value equal to the first.");
    }
    spline::Fitter().fit(knots, options, series.fit);
  }
  catch (const Error& error)
  {
    throw Error("In column '" + series.name() + "'" +
                (error.point() ? ", row " + std::to_string(argument.rows[*error.point()]) : "") +
                ": " + error.what());
  }
  report.add(Notice::LowerDegree, series.fit.lowerDegree ? 1 : 0);
  report.add(Notice::DeviationExceeded, series.fit.deviationExceeded ? 1 : 0);
}

/// The places to evaluate at, from the argument's origin.
spline::Buffer<double> placeRegularly(const Argument& argument,
                                      const spline::SamplingOptions& sampling)
{
  std::vector<double> knots = argument.values;
  knots.erase(std::unique(knots.begin(), knots.end()), knots.end());
  const double extent = knots.back() - knots.front();
  const std::optional<double> known = spline::countSamples(knots.size() - 1, false, sampling);
  const double count = known ? *known : spline::countSteps(extent, sampling.parameterStep);
  spline::requireRoom(count, sampling);
  spline::Buffer<double> places(static_cast<std::size_t>(count));
  const double step = known ? extent / (count - 1) : sampling.parameterStep;
  const std::size_t perSegment = sampling.samplesPerSegment;
  for (std::size_t i = 0; i + 1 < places.size(); ++i)
  {
    if (sampling.mode == spline::SamplingMode::PerSegment)
    {
      const double* knot = &knots[i / perSegment];
      places[i] = knot[0] + (knot[1] - knot[0]) * static_cast<double>(i % perSegment) /
                                static_cast<double>(perSegment);
    }
    else
    {
      places[i] = knots.front() + static_cast<double>(i) * step;
    }
  }
  places.back() = knots.back();
  return places;
}

/// Adds the argument's column to the samples, and gives its values from the argument's origin.
spline::Buffer<double> placeSamples(const Argument& argument, vtkDataSetAttributes* queries,
                                    const FunctionSettings& settings, vtkDataSetAttributes* samples)
{
  const std::string name = nameOf(argument.column);
  spline::Buffer<double> places;
  if (queries == nullptr)
  {
    places = placeRegularly(argument, settings.sampling);
  }
  else if (queries->GetNumberOfTuples() > 0)
  {
    const bool sameName = !isSet(settings.queryColumn) && queries->HasArray(name.c_str()) != 0;
    vtkAbstractArray* column =
        findArgument(queries, "QueryColumn", sameName ? name : settings.queryColumn);
    const NumericColumn numbers = scalarColumn(column, "QueryColumn");
    spline::requireRoom(static_cast<double>(column->GetNumberOfTuples()), settings.sampling);
    for (vtkIdType row = 0; row < column->GetNumberOfTuples(); ++row)
    {
      places.push_back(numbers.relativeTo(argument.origin, row));
    }
    if (column->IsNumeric() != 0)
    {
      // In their own type, long integers stay exact.
      const auto copy = newArrayLike(column, 0);
      copy->DeepCopy(column);
      copy->SetName(name.c_str());
      samples->AddArray(copy);
      return places;
    }
  }
  std::transform(places.begin(), places.end(), addDoubles(samples, name, 1, places.size()),
                 [&](double place) { return argument.origin + place; });
  return places;
}

/// Where a value column's results go; null for those that are not asked for.
struct Results
{
  double* values = nullptr;
  double* first = nullptr;
  double* second = nullptr;
  double* integral = nullptr;
};

void evaluateSeries(const Series& series, Span<const double> places,
                    spline::Extrapolation extrapolation, const Results& results,
                    const Execution& execution)
{
  std::optional<spline::Function> function;
  if (series.fit.curve.segmentCount() > 0)
  {
    function.emplace(series.fit.curve, extrapolation);
  }
  const std::size_t stride = series.column->GetNumberOfComponents();
  spline::forEachBlock(execution.executor(), places.size(), 16384,
                       [&](std::size_t first, std::size_t last)
                       {
                         for (std::size_t i = first; i < last; ++i)
                         {
                           const spline::Function::Value value =
                               function
                                   ? (*function)(places[i])
                                   : spline::Function::Value{places[i] == series.loneArgument
                                                                 ? series.loneValue
                                                                 : notANumber,
                                                             notANumber, notANumber, notANumber};
                           const std::size_t at = stride * i + series.component;
                           results.values[at] = value.y;
                           if (results.first != nullptr)
                           {
                             results.first[at] = value.first;
                             results.second[at] = value.second;
                           }
                           if (results.integral != nullptr)
                           {
                             results.integral[at] = value.integral;
                           }
                         }
                       });
}

void writeCoefficients(const std::vector<Series>& allSeries, double origin,
                       vtkDataSetAttributes* table)
{
  std::size_t count = 0;
  for (const Series& series : allSeries)
  {
    count += series.fit.curve.segmentCount();
  }
  const auto labels = newArray(VTK_STRING, "Column", 1, count);
  table->AddArray(labels);
  std::vector<double*> columns;
  for (const char* name : {"Start", "End", "C0", "C1", "C2", "C3"})
  {
    columns.push_back(addDoubles(table, name, 1, count));
  }
  vtkIdType row = 0;
  for (const Series& series : allSeries)
  {
    const spline::Curve& curve = series.fit.curve;
    const std::string label = series.name();
    for (std::size_t i = 0; i < curve.segmentCount(); ++i, ++row)
    {
      vtkStringArray::SafeDownCast(labels)->SetValue(row, label);
      columns[0][row] = origin + curve.breaks()[i];
      columns[1][row] = origin + curve.breaks()[i + 1];
      const std::array<spline::Vec3, 4> coefficients = curve.coefficients(i);
      for (std::size_t power = 0; power < 4; ++power)
      {
        columns[2 + power][row] = coefficients[power].x;
      }
    }
  }
}

} // namespace

double widestValueRange(vtkDataSetAttributes* table, const FunctionSettings& settings)
{
  double widest = 0;
  for (vtkAbstractArray* column :
       findValues(table, findArgument(table, "ArgumentColumn", settings.argumentColumn), settings))
  {
    for (int component = 0; component < column->GetNumberOfComponents(); ++component)
    {
      const NumericColumn values(column, component);
      double low = HUGE_VAL;
      double high = -HUGE_VAL;
      for (vtkIdType row = 0; row < column->GetNumberOfTuples(); ++row)
      {
        low = std::isfinite(values[row]) ? std::min(low, values[row]) : low;
        high = std::isfinite(values[row]) ? std::max(high, values[row]) : high;
      }
      widest = std::max(widest, high - low);
    }
  }
  return widest > 0 && std::isfinite(widest) ? widest : 1;
}

void interpolateTable(vtkDataSetAttributes* table, vtkDataSetAttributes* queries,
                      const FunctionSettings& settings, Execution& execution, Report& report,
                      vtkDataSetAttributes* samples, vtkDataSetAttributes* coefficients)
{
  const Argument argument(table, settings, report);
  const std::vector<vtkAbstractArray*> columns = findValues(table, argument.column, settings);
  const spline::Buffer<double> places = placeSamples(argument, queries, settings, samples);

  std::vector<Series> allSeries;
  std::vector<Results> results;
  for (vtkAbstractArray* column : columns)
  {
    results.push_back(
        {addDoubles(samples, nameOf(column), column->GetNumberOfComponents(), places.size())});
    for (int component = 0; component < column->GetNumberOfComponents(); ++component)
    {
      allSeries.push_back({column, component});
    }
  }
  execution.forEachWithProgress(allSeries.size(), 0.5,
                                [&](std::size_t i)
                                { fitSeries(allSeries[i], argument, settings.fit, report); });

  std::size_t averaged = 0;
  auto series = allSeries.begin();
  for (std::size_t i = 0; i < columns.size(); ++i)
  {
    const auto derive = [&](bool wanted, const char* suffix)
    {
      return wanted ? addDoubles(samples, report.claimName(samples, nameOf(columns[i]) + suffix),
                                 columns[i]->GetNumberOfComponents(), places.size())
                    : nullptr;
    };
    results[i].first = derive(settings.derivatives, "_Derivative");
    results[i].second = derive(settings.derivatives, "_SecondDerivative");
    results[i].integral = derive(settings.integral, "_Integral");
    for (; series != allSeries.end() && series->column == columns[i]; ++series)
    {
      evaluateSeries(*series, places, settings.extrapolation, results[i], execution);
      averaged = std::max(averaged, series->averaged);
    }
    execution.advance(0.4 / static_cast<double>(columns.size()));
  }
  report.add(Notice::AveragedPoints, averaged);
  writeCoefficients(allSeries, argument.origin, coefficients);
}

} // namespace splinevtk
