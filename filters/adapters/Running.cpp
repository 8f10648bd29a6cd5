#include "Running.h"

#include <vtkAlgorithm.h>
#include <vtkDataObject.h>
#include <vtkInformation.h>
#include <vtkSMPTools.h>

namespace splinevtk
{
namespace
{

// Newer VTK also follows an abort upstream, and marks the output as unfinished.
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

} // namespace

std::size_t VtkHost::threadCount() const
{
  return std::max(vtkSMPTools::GetEstimatedNumberOfThreads(), 1);
}

void VtkHost::share(std::size_t count, std::size_t grain, const Work& work)
{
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

void warn(vtkAlgorithm* algorithm, const std::vector<std::string>& warnings)
{
  for (const std::string& warning : warnings)
  {
    vtkWarningWithObjectMacro(algorithm, << warning);
  }
}

int fail(vtkAlgorithm* algorithm, const std::string& message)
{
  clearOutputs(algorithm);
  vtkErrorWithObjectMacro(algorithm, << message);
  return 0;
}

int runGuarded(vtkAlgorithm* algorithm, const std::function<void(engine::Execution&)>& body)
{
  try
  {
    VtkHost host(algorithm);
    engine::Execution execution(host);
    body(execution);
    return 1;
  }
  catch (const engine::Aborted&)
  {
    clearOutputs(algorithm);
    return 1;
  }
  catch (const std::exception&)
  {
    return fail(algorithm, engine::describeCurrentException());
  }
}

} // namespace splinevtk
