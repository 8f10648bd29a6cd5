#pragma once

#include "engine/support/execution/Communicator.h"

#include <algorithm>

class vtkInformation;
class vtkInformationVector;
class vtkMultiProcessController;

namespace splinevtk
{

using Bytes = std::vector<char>;

/// The engine's Communicator, implemented with a vtkMultiProcessController. Every method that
/// communicates is collective: all ranks must call it. A default-constructed object is a single
/// process, and sends nothing.
class Ranks : public spline::engine::Communicator
{
public:
  Ranks() = default;

  /// Uses the controller `chosen`, or the global controller if `chosen` is null.
  explicit Ranks(vtkMultiProcessController* chosen);

  /// Uses the controller `chosen`. If that is null, it uses the global controller only if the
  /// pipeline requests one piece per process, and is otherwise a single process. A filter that is
  /// updated on only one rank then does not wait for the others.
  Ranks(vtkMultiProcessController* chosen, vtkInformation* request, vtkInformationVector* outputs);

  int size() const override { return size_; }
  int rank() const override { return rank_; }
  bool distributed() const { return size_ > 1; }

  void together(const std::function<void()>& work) const override;

  /// Returns the rank that passes the largest `load`. A tie goes to the lowest rank.
  int rankWithMost(double load) const;

  void broadcast(Bytes& bytes, int from) const;

  /// Sends outgoing[r] to each rank r, like MPI_Alltoallv. Element r of the result holds the values
  /// received from rank r. The values are sent as raw bytes.
  template <class T>
  std::vector<std::vector<T>> allToAll(const std::vector<std::vector<T>>& outgoing) const
  {
    std::vector<Bytes> bytes;
    for (const std::vector<T>& values : outgoing)
    {
      const char* first = reinterpret_cast<const char*>(values.data());
      bytes.emplace_back(first, first + values.size() * sizeof(T));
    }
    std::vector<std::vector<T>> incoming;
    for (const Bytes& received : allToAllBytes(std::move(bytes)))
    {
      std::vector<T>& values = incoming.emplace_back(received.size() / sizeof(T));
      std::copy(received.begin(), received.end(), reinterpret_cast<char*>(values.data()));
    }
    return incoming;
  }

  /// Returns the values of all ranks, indexed by rank, like MPI_Allgatherv.
  template <class T>
  std::vector<std::vector<T>> allGather(const std::vector<T>& values) const
  {
    return allToAll(std::vector<std::vector<T>>(size_, values));
  }

  std::vector<Bytes> allToAllBytes(std::vector<Bytes> outgoing) const;

private:
  std::vector<double> reduce(const std::vector<double>& values, Reduction kind) const override;

  vtkMultiProcessController* controller_ = nullptr;
  int size_ = 1;
  int rank_ = 0;
};

/// Returns the information object of the output port through which a request arrived. Only that
/// port holds the requested piece and time step.
vtkInformation* requestedOutput(vtkInformation* request, vtkInformationVector* outputs);

} // namespace splinevtk
