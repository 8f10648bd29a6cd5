#pragma once

#include <spline/Error.h>
#include <spline/Executor.h>

class vtkAlgorithm;

namespace splinevtk
{

using spline::Error;

/// Thrown when the user aborts.
struct Aborted
{
};

/// One run of a filter: its threads, its progress and its abort flag.
class Execution
{
public:
  explicit Execution(vtkAlgorithm* algorithm);

  /// Runs the tasks on vtkSMPTools' threads. Of their exceptions, the lowest task's is rethrown,
  /// so that the message does not depend on timing.
  void forEach(std::size_t count, const std::function<void(std::size_t)>& task) const;

  /// The same for tasks of about a millisecond, while progress moves on by `share`.
  void forEachWithProgress(std::size_t count, double share,
                           const std::function<void(std::size_t)>& task);

  /// Moves progress on by `share`. Throws Aborted if the user has asked for that.
  void advance(double share);

  /// forEach(), as the core takes it.
  spline::Executor executor() const;

  static std::size_t threadCount();

private:
  void checkAbort() const;

  vtkAlgorithm* algorithm_;
  double progress_ = 0;
  double reported_ = 0;
};

/// The message for the exception that is being handled.
std::string describeCurrentException();

/// Reports an error and empties the outputs. Gives what a failed request returns.
int fail(vtkAlgorithm* algorithm, const std::string& message);

/// Runs the body of a RequestData() and gives its return value. An exception becomes the
/// algorithm's error message, and leaves its outputs empty.
int runGuarded(vtkAlgorithm* algorithm, const std::function<void(Execution&)>& body);

} // namespace splinevtk
