#include "UpstreamGuard.h"

#include "adapters/VtkHost.h"
#include "ranks/Controller.h"
#include "ranks/Ranks.h"

#include <vtkAlgorithm.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <utility>

namespace splinevtk
{
namespace
{

using Pipeline = vtkStreamingDemandDrivenPipeline;

std::vector<vtkMTimeType> inputTimesOf(vtkExecutive* executive)
{
  std::vector<vtkMTimeType> times;
  for (int port = 0; port < executive->GetNumberOfInputPorts(); ++port)
  {
    for (int i = 0; i < executive->GetNumberOfInputConnections(port); ++i)
    {
      auto* input = vtkDemandDrivenPipeline::SafeDownCast(executive->GetInputExecutive(port, i));
      times.push_back(input != nullptr ? input->GetPipelineMTime() : 0);
    }
  }
  return times;
}

/// Returns the requested time step, or nothing if the data does not vary with time.
std::optional<double> requestedStep(vtkInformation* output)
{
  if (output->Has(Pipeline::TIME_RANGE()) == 0)
  {
    return std::nullopt;
  }
  return output->Get(Pipeline::UPDATE_TIME_STEP());
}

} // namespace

int UpstreamGuard::forwardRequest(vtkExecutive* executive, vtkInformation* request,
                                  const std::function<int()>& forward)
{
  if (!Ranks(controllerOf(executive->GetAlgorithm())).distributed())
  {
    failure_.reset();
    return forward();
  }
  if (failure_ && failure_->inputTimes != inputTimesOf(executive))
  {
    failure_.reset();
  }
  if (request->Has(Pipeline::REQUEST_DATA()) != 0)
  {
    return forwardDataRequest(executive, request, forward);
  }
  if (failure_ && !failure_->step)
  {
    return 1;
  }
  // A failure in either of these passes would stop the pipeline before it requests the data.
  const bool essential = request->Has(Pipeline::REQUEST_DATA_OBJECT()) != 0 ||
                         request->Has(Pipeline::REQUEST_INFORMATION()) != 0;
  const int result = forward();
  if (result == 0 && essential)
  {
    failure_ = {inputTimesOf(executive), std::nullopt};
    return 1;
  }
  return result;
}

int UpstreamGuard::forwardDataRequest(vtkExecutive* executive, vtkInformation* request,
                                      const std::function<int()>& forward)
{
  vtkAlgorithm* algorithm = executive->GetAlgorithm();
  const Ranks ranks(controllerOf(algorithm), request, executive->GetOutputInformation());
  const std::optional<double> step =
      requestedStep(requestedOutput(request, executive->GetOutputInformation()));
  if (failure_ && failure_->step && failure_->step != step)
  {
    failure_.reset();
  }
  if (!ranks.distributed())
  {
    return std::exchange(failure_, std::nullopt) ? 0 : forward();
  }
  // Upstream filters may make collective calls too, so either all ranks update them or none does.
  int failedRank = ranks.firstRankWhere(failed());
  if (failedRank == ranks.size())
  {
    if (forward() == 0)
    {
      failure_ = {inputTimesOf(executive), step};
    }
    failedRank = ranks.firstRankWhere(failed());
  }
  return failedRank == ranks.size()
             ? 1
             : fail(algorithm, "The input failed on rank " + std::to_string(failedRank) +
                                   ". That rank's error says why.");
}

} // namespace splinevtk
