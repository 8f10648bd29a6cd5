#include "TableInterpolation.h"

#include "CoefficientTable.h"
#include "SampleArguments.h"
#include "SeriesEvaluation.h"
#include "SeriesWarnings.h"
#include "engine/interpretation/Interpret.h"
#include "engine/support/reporting/Wording.h"
#include "engine/values/rotations/PhaseUnwrapping.h"

namespace spline::engine
{

double measureTable(const FieldData& table, const FunctionSettings& settings, bool alongX)
{
  const FunctionChoice chosen = chooseFunctionColumns(table, settings);
  double widest = 0;
  for (const std::size_t value : alongX ? std::vector{chosen.argument} : chosen.values)
  {
    const Array* column = &table.arrays()[value];
    for (int component = 0; component < column->components; ++component)
    {
      const NumericColumn values(*column, component);
      double low = HUGE_VAL;
      double high = -HUGE_VAL;
      for (Id row = 0; row < static_cast<Id>(column->tuples); ++row)
      {
        low = std::isfinite(values[row]) ? std::min(low, values[row]) : low;
        high = std::isfinite(values[row]) ? std::max(high, values[row]) : high;
      }
      widest = std::max(widest, high - low);
    }
  }
  return widest > 0 && std::isfinite(widest) ? widest : 1;
}

InterpolatedTable interpolateTable(const FieldData& table, const std::optional<FieldData>& queries,
                                   FunctionSettings settings, Execution& execution, Report& report)
{
  if (table.size() == 0)
  {
    return {};
  }
  settings.applySize(
      settings.isRelativeToSize() ? measureTable(table, settings, settings.relativeCutoff) : 1);
  const Interpretation chosen = interpretFunction(table, settings);
  report.warn(chosen.warnings);
  noteTraitsOf(table, report);
  const Argument argument(table, chosen.function, settings);
  report.add(WarningKind::MissingPoints, table.size() - argument.rows.size());
  const std::vector<Rotation>& rotations = chosen.arrays.rotations;
  const FieldData continuous = unwrapped(table, rotations, argument.rows);
  std::vector<const Array*> columns;
  for (const std::size_t value : chosen.function.values)
  {
    columns.push_back(&continuous.arrays()[value]);
  }
  const Allocator allocator = execution.allocator();
  FieldData samples;
  const Buffer<double> sampleXs =
      addSampleArguments(argument, queries, settings, allocator, samples);

  const auto turns = turnsOf(rotations);
  std::vector<Series> allSeries;
  std::vector<OutputArrays> outputs;
  for (const Array* column : columns)
  {
    outputs.push_back(
        {samples.addDoubles(column->name, column->components, sampleXs.size(), allocator)});
    for (int component = 0; component < column->components; ++component)
    {
      const auto turn = turns.find({column->name, component});
      allSeries.push_back({column, component, turn != turns.end() ? turn->second : 0});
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
      return wanted ? samples.addDoubles(report.claimName(samples, columns[i]->name + suffix),
                                         columns[i]->components, sampleXs.size(), allocator)
                    : nullptr;
    };
    outputs[i].first = derive(settings.derivatives, "_Derivative");
    outputs[i].second = derive(settings.derivatives, "_SecondDerivative");
    outputs[i].integral = derive(settings.integral, "_Integral");
    for (; series != allSeries.end() && series->column == columns[i]; ++series)
    {
      evaluateSeries(*series, sampleXs, settings, outputs[i], execution);
      averaged = std::max(averaged, series->averaged);
    }
    execution.advance(0.4 / static_cast<double>(columns.size()));
  }
  if (settings.advice)
  {
    warnAboutSeries(allSeries, argument, sampleXs, report);
  }
  wrapSamples(samples, rotations);
  report.add(WarningKind::AveragedPoints, averaged);
  InterpolatedTable functions{samples, coefficientsOf(allSeries, argument.origin, allocator)};
  for (const Series& each : allSeries)
  {
    if (each.smoothing)
    {
      functions.smoothing.push_back(*each.smoothing);
    }
  }
  report.note(Topic::Sizes, "Read " + counted(argument.rows.size(), "row") + " as " +
                                counted(columns.size(), "function") + " of '" +
                                argument.column.name + "'. Made " +
                                counted(sampleXs.size(), "row") + ".");
  return functions;
}

FieldData withFunctionMetadata(FieldData fieldData, const InterpolatedTable& functions,
                               Report& report)
{
  const FieldData& samples = functions.samples;
  if (!samples.arrays().empty())
  {
    addTextField(fieldData, "ArgumentColumn", {samples.arrays().front().name}, report);
  }
  addSmoothingNotes(fieldData, functions.smoothing);
  return fieldData;
}

} // namespace spline::engine
