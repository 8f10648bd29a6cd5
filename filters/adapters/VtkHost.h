#pragma once

#include "Arrays.h"
#include "engine/support/execution/Execution.h"
#include "engine/support/reporting/Outcome.h"

class vtkAlgorithm;

namespace splinevtk
{

/// Provides the engine with VTK's threads (vtkSMPTools), and with output memory in VTK arrays.
class VtkHost : public engine::Host
{
public:
  /// If an algorithm is given, the host also updates its progress and checks its abort flag.
  explicit VtkHost(vtkAlgorithm* algorithm = nullptr);

  std::size_t threadCount() const override;
  void parallelFor(std::size_t count, std::size_t grain, const Work& work) override;
  void showProgress(double progress) override;
  bool wantsAbort() override;
  std::shared_ptr<void> allocate(const Array& array) override { return allocateInVtk(array); }

private:
  vtkAlgorithm* algorithm_;
  /// The number of threads that the engine starts itself, or 0 if it uses vtkSMPTools.
  std::size_t ownThreads_;
};

/// Reports a VTK error and empties the algorithm's outputs. Returns 0, which marks a pipeline
/// request as failed.
int fail(vtkAlgorithm* algorithm, const spline::Message& message);

void warn(vtkAlgorithm* algorithm, const std::vector<engine::Warning>& warnings);

/// Issues the warnings that are not mild, and returns the text of the property Summary.
std::string warnAndSummarize(vtkAlgorithm* algorithm, const engine::Outcome& outcome);

/// Runs the body of a RequestData(), and returns the value that RequestData() must return. An
/// exception is reported as a VTK error. Both an exception and an abort leave the outputs empty,
/// and call `onFailure` with a text for the property Summary.
int runGuarded(vtkAlgorithm* algorithm, const std::function<void(engine::Execution&)>& body,
               const std::function<void(const std::string&)>& onFailure = {});

} // namespace splinevtk
