#include "SeriesEvaluation.h"

#include <spline/Function.h>

namespace spline::engine
{
namespace
{

constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();

bool liesInGap(const Fit& fit, double x)
{
  const Location at = fit.curve.locate(x);
  return at.u > 0 && at.u < 1 &&
         std::binary_search(fit.gaps.begin(), fit.gaps.end(), fit.knotSpan(at.segment).knot);
}

} // namespace

void evaluateSeries(const Series& series, Span<const double> sampleXs,
                    const FunctionSettings& settings, const OutputArrays& outputs,
                    const Execution& execution)
{
  std::optional<Function> function;
  if (series.fit.curve.segmentCount() > 0)
  {
    function.emplace(series.fit.curve, settings.extrapolation);
  }
  const std::size_t stride = series.column->components;
  forEachBlock(execution.executor(), sampleXs.size(), 16384,
               [&](std::size_t first, std::size_t last)
               {
                 for (std::size_t i = first; i < last; ++i)
                 {
                   Function::Value value =
                       function && !(settings.fit.gaps == Gaps::Split &&
                                     liesInGap(series.fit, sampleXs[i]))
                           ? (*function)(sampleXs[i])
                           : Function::Value{sampleXs[i] == series.loneArgument ? series.loneValue
                                                                                : notANumber,
                                             notANumber, notANumber, notANumber};
                   if (series.drift != 0 && function)
                   {
                     const double along = sampleXs[i] - series.fit.curve.breaks().front();
                     value.y += series.drift * along;
                     value.first += series.drift;
                     value.integral += 0.5 * series.drift * along * along;
                   }
                   const std::size_t at = stride * i + series.component;
                   outputs.values[at] = value.y;
                   if (outputs.first != nullptr)
                   {
                     outputs.first[at] = value.first;
                     outputs.second[at] = value.second;
                   }
                   if (outputs.integral != nullptr)
                   {
                     outputs.integral[at] = value.integral;
                   }
                 }
               });
}

} // namespace spline::engine
