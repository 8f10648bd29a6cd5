#include "SampleArguments.h"

#include "engine/interpretation/Interpret.h"

#include <spline/Sampling.h>

namespace spline::engine
{
namespace
{

/// Returns the x values that the sampling mode asks for, relative to the argument's origin.
Buffer<double> regularArguments(const Argument& argument, const SamplingOptions& sampling)
{
  std::vector<double> knots = argument.values;
  knots.erase(std::unique(knots.begin(), knots.end()), knots.end());
  const double extent = knots.back() - knots.front();
  const std::optional<double> known = countSamples(knots.size() - 1, false, sampling);
  const double count = known ? *known : countSteps(extent, sampling.parameterStep);
  requireRoom(count, sampling);
  Buffer<double> sampleXs(static_cast<std::size_t>(count));
  const double step = known ? extent / (count - 1) : sampling.parameterStep;
  const std::size_t perSegment = sampling.samplesPerSegment;
  for (std::size_t i = 0; i + 1 < sampleXs.size(); ++i)
  {
    if (sampling.mode == SamplingMode::PerSegment)
    {
      const double* knot = &knots[i / perSegment];
      sampleXs[i] = knot[0] + (knot[1] - knot[0]) * static_cast<double>(i % perSegment) /
                                  static_cast<double>(perSegment);
    }
    else
    {
      sampleXs[i] = knots.front() + static_cast<double>(i) * step;
    }
  }
  sampleXs.back() = knots.back();
  return sampleXs;
}

} // namespace

Buffer<double> addSampleArguments(const Argument& argument, const std::optional<FieldData>& queries,
                                  const FunctionSettings& settings, const Allocator& allocator,
                                  FieldData& samples)
{
  const std::string& name = argument.column.name;
  Buffer<double> sampleXs;
  if (!queries)
  {
    sampleXs = regularArguments(argument, settings.sampling);
  }
  else if (queries->size() > 0)
  {
    const bool sameName = !isSet(settings.queryColumn) && queries->find(name) != nullptr;
    Array column = findArgument(*queries, "QueryColumn", sameName ? name : settings.queryColumn);
    const NumericColumn numbers = scalarColumn(column, "QueryColumn", settings.dateOrder);
    requireRoom(static_cast<double>(column.tuples), settings.sampling);
    for (Id row = 0; row < static_cast<Id>(column.tuples); ++row)
    {
      sampleXs.push_back(numbers.relativeTo(argument.origin, row));
    }
    if (!column.isText())
    {
      // The column is copied in its own type, because doubles would round 64-bit integers.
      column.name = name;
      column.roles = 0;
      const Array copy = allocated(column, allocator);
      std::copy_n(column.values<char>(), column.byteCount(), copy.values<char>());
      samples.add(copy);
      return sampleXs;
    }
  }
  std::transform(sampleXs.begin(), sampleXs.end(),
                 samples.addDoubles(name, 1, sampleXs.size(), allocator),
                 [&](double x) { return argument.origin + x; });
  return sampleXs;
}

} // namespace spline::engine
