#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

namespace spline::engine
{

/// The engine's view of an MPI communicator. Each rank runs the engine on its own whole paths, and
/// the ranks must agree on totals and on failure. This base class is a single process. Every method
/// but size() and rank() is collective: all ranks must call it, in the same order.
class Communicator
{
public:
  virtual ~Communicator() = default;

  virtual int size() const { return 1; }
  virtual int rank() const { return 0; }

  /// Runs local work, which must not communicate. If it throws on any rank, all ranks throw.
  virtual void together(const std::function<void()>& work) const { work(); }

  std::vector<double> sum(const std::vector<double>& values) const
  {
    return reduce(values, Reduction::Sum);
  }
  double sum(double value) const { return sum(std::vector<double>{value})[0]; }
  std::vector<double> maximum(const std::vector<double>& values) const
  {
    return reduce(values, Reduction::Maximum);
  }

  /// Returns the lowest rank on which `condition` is true, or size() if there is none.
  int firstRankWhere(bool condition) const
  {
    return -static_cast<int>(maximum({-static_cast<double>(condition ? rank() : size())})[0]);
  }

  /// Returns, on every rank, the text of the lowest rank whose text is not empty.
  std::string firstText(const std::string& text) const
  {
    const bool sends = firstRankWhere(!text.empty()) == rank();
    std::vector<double> bytes(text.begin(), sends ? text.end() : text.begin());
    bytes.resize(static_cast<std::size_t>(sum(static_cast<double>(bytes.size()))));
    bytes = bytes.empty() ? bytes : sum(bytes);
    return {bytes.begin(), bytes.end()};
  }

  /// Returns, on every rank, the texts that any rank has. None of them may be empty.
  std::set<std::string> unionOf(std::set<std::string> texts) const
  {
    std::set<std::string> all;
    for (std::string next; !(next = firstText(texts.empty() ? "" : *texts.begin())).empty();)
    {
      texts.erase(next);
      all.insert(next);
    }
    return all;
  }

protected:
  enum class Reduction
  {
    Sum,
    Maximum
  };
  virtual std::vector<double> reduce(const std::vector<double>& values, Reduction /*kind*/) const
  {
    return values;
  }
};

} // namespace spline::engine
