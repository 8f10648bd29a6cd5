#include "Job.h"

#include "engine/tasks/functions/FunctionTask.h"

namespace spline::c
{

using namespace engine;

static_assert(static_cast<int>(Task::LocateOnCurve) == SPLINE_CURVES_LOCATE,
              "Released tasks keep their numbers.");

Task engineTaskOf(int task)
{
  requireWithin("The task", task, 0, std::size(taskNames) - 1);
  return static_cast<Task>(task);
}

JobOutput::JobOutput(TaskOutput output) : TaskOutput(std::move(output))
{
  for (std::size_t block = 0; block < blocks.size(); ++block)
  {
    results.addBlock(blocks[block], static_cast<int>(block));
  }
}

double Job::measure(Execution& execution) const
{
  return options.task() == Task::SplineInterpolateTable
             ? measureFunctionTask(blocks, options)
             : measureCurveTask(blocks, options, execution);
}

JobOutput Job::describe(Execution& execution) const
{
  requireWithin("The task to describe", static_cast<int>(options.task()), 0,
                SPLINE_CURVES_FUNCTION);
  return options.task() == Task::SplineInterpolateTable
             ? describeFunctionTask(blocks, options)
             : describeCurveTask(blocks, options, execution);
}

JobOutput Job::fit(Execution& execution) const
{
  requireWithin("The task to fit", static_cast<int>(options.task()), 0, SPLINE_CURVES_TABLE);
  std::vector<FittedCurve> fitted;
  JobOutput output = fitCurveTask(blocks, options, execution, fitted);
  output.fitted = std::move(fitted);
  for (const auto& [curve, origin, direction] : output.fitted)
  {
    output.pieces.push_back({static_cast<std::int64_t>(curve.segmentCount()), curve.breaks().data(),
                             &curve.segments().front().a.x, origin,
                             static_cast<std::int32_t>(direction), curve.closed() ? 1 : 0});
  }
  return output;
}

JobOutput Job::run(Execution& execution) const
{
  return runTask(blocks, options, execution);
}

} // namespace spline::c
