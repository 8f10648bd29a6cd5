#include "Ranks.h"

#include "Packing.h"
#include "engine/support/execution/Execution.h"

#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkMultiProcessController.h>
#include <vtkStreamingDemandDrivenPipeline.h>

namespace splinevtk
{

vtkInformation* requestedOutput(vtkInformation* request, vtkInformationVector* outputs)
{
  return outputs->GetInformationObject(std::max(request->Get(vtkExecutive::FROM_OUTPUT_PORT()), 0));
}

Ranks::Ranks(vtkMultiProcessController* chosen)
    : controller_(chosen != nullptr ? chosen : vtkMultiProcessController::GetGlobalController())
{
  if (controller_ != nullptr)
  {
    size_ = controller_->GetNumberOfProcesses();
    rank_ = controller_->GetLocalProcessId();
  }
}

Ranks::Ranks(vtkMultiProcessController* chosen, vtkInformation* request,
             vtkInformationVector* outputs)
    : Ranks(chosen)
{
  if (chosen == nullptr &&
      requestedOutput(request, outputs)
              ->Get(vtkStreamingDemandDrivenPipeline::UPDATE_NUMBER_OF_PIECES()) != size_)
  {
    *this = Ranks();
  }
}

void Ranks::together(const std::function<void()>& work) const
{
  if (!distributed())
  {
    work();
    return;
  }
  bool failed = true;
  Bytes bytes; // the error message, or empty if the work was aborted
  try
  {
    work();
    failed = false;
  }
  catch (const spline::engine::Aborted&)
  {
    bytes.clear();
  }
  catch (const std::exception&)
  {
    bytes = packMessage(spline::engine::describeCurrentException() + " (On rank " +
                        std::to_string(rank_) + ".)");
  }
  const int failedRank = firstRankWhere(failed);
  if (failedRank == size_)
  {
    return;
  }
  broadcast(bytes, failedRank);
  if (bytes.empty())
  {
    throw spline::engine::Aborted{};
  }
  throw spline::Error(unpackMessage(bytes));
}

std::vector<double> Ranks::reduce(const std::vector<double>& values, Reduction kind) const
{
  std::vector<double> result = values;
  if (distributed())
  {
    controller_->AllReduce(values.data(), result.data(), static_cast<vtkIdType>(values.size()),
                           kind == Reduction::Sum ? vtkCommunicator::SUM_OP
                                                  : vtkCommunicator::MAX_OP);
  }
  return result;
}

int Ranks::rankWithMost(double load) const
{
  return firstRankWhere(load == maximum({load})[0]);
}

void Ranks::broadcast(Bytes& bytes, int from) const
{
  if (!distributed())
  {
    return;
  }
  auto size = static_cast<vtkIdType>(bytes.size());
  controller_->Broadcast(&size, 1, from);
  bytes.resize(size);
  if (size > 0)
  {
    controller_->Broadcast(bytes.data(), size, from);
  }
}

std::vector<Bytes> Ranks::allToAllBytes(std::vector<Bytes> outgoing) const
{
  constexpr int tag = 58231; // an arbitrary MPI message tag
  std::vector<Bytes> incoming(size_);
  incoming[rank_] = std::move(outgoing[rank_]);
  // In each round, every rank has at most one partner, and the lower rank of the pair sends first.
  // This order keeps the blocking sends and receives from deadlocking.
  const auto pairwise = [this](const auto& send, const auto& receive)
  {
    for (int round = 0; round < size_; ++round)
    {
      const int partner = (round - rank_ + size_) % size_;
      if (rank_ < partner)
      {
        send(partner);
        receive(partner);
      }
      else if (rank_ > partner)
      {
        receive(partner);
        send(partner);
      }
    }
  };
  std::vector<vtkIdType> sizes(size_, 0);
  pairwise(
      [&](int to)
      {
        const auto size = static_cast<vtkIdType>(outgoing[to].size());
        controller_->Send(&size, 1, to, tag);
      },
      [&](int from) { controller_->Receive(&sizes[from], 1, from, tag); });
  // The buffers are allocated before any data is sent, so that running out of memory on one rank
  // raises an error on all ranks.
  together(
      [&]
      {
        for (int from = 0; from < size_; ++from)
        {
          if (from != rank_)
          {
            incoming[from].resize(sizes[from]);
          }
        }
      });
  pairwise(
      [&](int to)
      {
        if (!outgoing[to].empty())
        {
          controller_->Send(outgoing[to].data(), static_cast<vtkIdType>(outgoing[to].size()), to,
                            tag);
        }
      },
      [&](int from)
      {
        if (sizes[from] > 0)
        {
          controller_->Receive(incoming[from].data(), sizes[from], from, tag);
        }
      });
  return incoming;
}

} // namespace splinevtk
