#include "Execution.h"

#include <vtkAlgorithm.h>
#include <vtkDataObject.h>
#include <vtkInformation.h>
#include <vtkSMPTools.h>

#include <atomic>
#include <mutex>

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

Execution::Execution(vtkAlgorithm* algorithm) : algorithm_(algorithm) {}

std::size_t Execution::threadCount()
{
  return std::max(vtkSMPTools::GetEstimatedNumberOfThreads(), 1);
}

void Execution::checkAbort() const
{
  if (abortRequested(algorithm_, 0))
  {
    throw Aborted{};
  }
}

void Execution::forEach(std::size_t count, const std::function<void(std::size_t)>& task) const
{
  checkAbort();
  std::atomic<std::size_t> firstFailed = count;
  std::exception_ptr failure;
  std::mutex mutex;
  const auto run = [&](vtkIdType first, vtkIdType last)
  {
    auto i = static_cast<std::size_t>(first);
    try
    {
      for (; i < static_cast<std::size_t>(last) && i < firstFailed; ++i)
      {
        task(i);
      }
    }
    catch (...)
    {
      const std::lock_guard<std::mutex> lock(mutex);
      if (i < firstFailed)
      {
        firstFailed = i;
        failure = std::current_exception();
      }
    }
  };
  // Long runs of tasks keep two threads from faulting in the same huge page.
  const auto grain = static_cast<vtkIdType>((count + 8 * threadCount() - 1) / (8 * threadCount()));
  vtkSMPTools::For(0, static_cast<vtkIdType>(count), grain, run);
  if (failure)
  {
    std::rethrow_exception(failure);
  }
}

void Execution::forEachWithProgress(std::size_t count, double share,
                                    const std::function<void(std::size_t)>& task)
{
  // Only the calling thread may report progress, so the threads work in rounds.
  const std::size_t perRound = threadCount() == 1 ? 1 : 128 * threadCount();
  const std::size_t rounds = (count + perRound - 1) / perRound;
  for (std::size_t round = 0; round < rounds; ++round)
  {
    const std::size_t first = round * count / rounds;
    forEach((round + 1) * count / rounds - first, [&](std::size_t i) { task(first + i); });
    advance(share / static_cast<double>(rounds));
  }
}

void Execution::advance(double share)
{
  progress_ += share;
  if (progress_ >= reported_ + 0.01)
  {
    reported_ = progress_;
    algorithm_->UpdateProgress(progress_);
  }
  checkAbort();
}

spline::Executor Execution::executor() const
{
  return [this](std::size_t count, const std::function<void(std::size_t)>& task)
  { forEach(count, task); };
}

std::string describeCurrentException()
{
  const char* const outOfMemory =
      "Out of memory. Ask for fewer samples or arrays, or use a smaller input.";
  try
  {
    throw;
  }
  catch (const std::bad_alloc&)
  {
    return outOfMemory;
  }
  catch (const std::length_error&)
  {
    return outOfMemory;
  }
  catch (const std::exception& error)
  {
    return error.what();
  }
}

int fail(vtkAlgorithm* algorithm, const std::string& message)
{
  clearOutputs(algorithm);
  vtkErrorWithObjectMacro(algorithm, << message);
  return 0;
}

int runGuarded(vtkAlgorithm* algorithm, const std::function<void(Execution&)>& body)
{
  try
  {
    Execution execution(algorithm);
    body(execution);
    return 1;
  }
  catch (const Aborted&)
  {
    clearOutputs(algorithm);
    return 1;
  }
  catch (const std::exception&)
  {
    return fail(algorithm, describeCurrentException());
  }
}

} // namespace splinevtk
