#include "VtkHost.h"

#include "engine/support/execution/Threads.h"
#include "engine/support/reporting/Json.h"

#include <vtkAlgorithm.h>
#include <vtkDataObject.h>
#include <vtkExecutive.h>
#include <vtkInformation.h>
#include <vtkMultiProcessController.h>
#include <vtkSMP.h>
#include <vtkSMPTools.h>

#include <cstdlib>

namespace splinevtk
{
namespace
{

// This overload is chosen if VTK has CheckAbort(), which also detects an abort upstream and marks
// the output as incomplete. Older versions have only the flag that the next overload reads.
template <class Algorithm>
auto abortRequested(Algorithm* algorithm, int /*preferred*/) -> decltype(algorithm->CheckAbort())
{
  return algorithm->CheckAbort();
}
template <class Algorithm>
bool abortRequested(Algorithm* algorithm, long /*fallback*/)
{
  return algorithm->GetAbortExecute() != 0;
}

void clearOutputs(vtkAlgorithm* algorithm)
{
  for (int port = 0; port < algorithm->GetNumberOfOutputPorts(); ++port)
  {
    if (vtkDataObject* output = vtkDataObject::GetData(algorithm->GetOutputInformation(port)))
    {
      output->Initialize();
    }
  }
}

/// Returns the number of threads that the engine should start itself, or 0 to use vtkSMPTools.
/// ParaView may default to the Sequential back end without the user having chosen it. In that case,
/// in a single process, the engine uses its own threads, because changing the back end would affect
/// every other filter.
std::size_t ownThreadsFor(vtkAlgorithm* algorithm)
{
  vtkMultiProcessController* processes = vtkMultiProcessController::GetGlobalController();
  if (algorithm == nullptr || algorithm->GetExecutive()->IsA("vtkPVCompositeDataPipeline") == 0 ||
      std::string_view(vtkSMPTools::GetBackend()) != "Sequential" ||
      std::getenv("VTK_SMP_BACKEND_IN_USE") != nullptr ||
      (processes != nullptr && processes->GetNumberOfProcesses() > 1))
  {
    return 0;
  }
#if VTK_SMP_ENABLE_STDTHREAD
  // Only a parallel back end reports the limit that the user has set, in code or in the
  // environment.
  vtkSMPTools::SetBackend("STDThread");
  const long limit = vtkSMPTools::GetEstimatedNumberOfThreads();
  vtkSMPTools::SetBackend("Sequential");
#else
  const char* variable = std::getenv("VTK_SMP_MAX_THREADS");
  const long limit = variable != nullptr ? std::strtol(variable, nullptr, 10) : 0;
#endif
  return limit > 0 ? std::min<std::size_t>(limit, engine::coreCount()) : engine::coreCount();
}

/// Returns whether the batch command is reading the messages. It shows no Summary, and takes each
/// message as JSON so that it can replace the names of options with its own flags.
bool reportsToCommand()
{
  return std::getenv("SPLINECURVES_MESSAGES_AS_JSON") != nullptr;
}

std::string formatMessage(const spline::Message& message)
{
  return reportsToCommand() ? engine::toJson(message) : message.text();
}

} // namespace

VtkHost::VtkHost(vtkAlgorithm* algorithm)
    : algorithm_(algorithm), ownThreads_(ownThreadsFor(algorithm))
{
}

std::size_t VtkHost::threadCount() const
{
  return ownThreads_ > 0 ? ownThreads_ : std::max(vtkSMPTools::GetEstimatedNumberOfThreads(), 1);
}

void VtkHost::parallelFor(std::size_t count, std::size_t grain, const Work& work)
{
  if (ownThreads_ > 0)
  {
    engine::parallelForOnThreads(ownThreads_, count, grain, work, [] { return false; });
    return;
  }
  const auto run = [&](vtkIdType first, vtkIdType last) { work(first, last); };
  vtkSMPTools::For(0, static_cast<vtkIdType>(count), static_cast<vtkIdType>(grain), run);
}

void VtkHost::showProgress(double progress)
{
  if (algorithm_ != nullptr)
  {
    algorithm_->UpdateProgress(progress);
  }
}

bool VtkHost::wantsAbort()
{
  return algorithm_ != nullptr && abortRequested(algorithm_, 0);
}

void warn(vtkAlgorithm* algorithm, const std::vector<engine::Warning>& warnings)
{
  for (const engine::Warning& warning : warnings)
  {
    vtkWarningWithObjectMacro(algorithm, << formatMessage(warning.message));
  }
}

std::string warnAndSummarize(vtkAlgorithm* algorithm, const engine::Outcome& outcome)
{
  for (const engine::Warning& warning : outcome.warnings)
  {
    if (!isMild(warning.kind) || reportsToCommand())
    {
      warn(algorithm, {warning});
    }
  }
  std::string summary;
  for (const spline::Message& line : outcome.summary)
  {
    summary += (summary.empty() ? "" : "\n") + line.text();
  }
  return summary;
}

int fail(vtkAlgorithm* algorithm, const spline::Message& message)
{
  clearOutputs(algorithm);
  vtkErrorWithObjectMacro(algorithm, << formatMessage(message));
  return 0;
}

int runGuarded(vtkAlgorithm* algorithm, const std::function<void(engine::Execution&)>& body,
               const std::function<void(const std::string&)>& onFailure)
{
  const auto summarize = [&](const std::string& text) { onFailure ? onFailure(text) : void(); };
  try
  {
    VtkHost host(algorithm);
    engine::Execution execution(host);
    body(execution);
    return 1;
  }
  catch (const engine::Aborted&)
  {
    summarize("Aborted.");
    clearOutputs(algorithm);
    return 1;
  }
  catch (const std::exception&)
  {
    const spline::Message message = engine::describeCurrentException();
    summarize("Error: " + message.text());
    return fail(algorithm, message);
  }
}

} // namespace splinevtk
