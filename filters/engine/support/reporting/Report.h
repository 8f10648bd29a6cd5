#pragma once

#include "InputTraits.h"
#include "SmoothingSummary.h"
#include "Warning.h"
#include "engine/support/arrays/FieldData.h"

#include <array>
#include <atomic>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace spline::engine
{

/// What a line of the Summary is about, in the order of the lines. The warnings follow these.
enum class Topic
{
  Sizes,
  Coordinates,
  Grouping,
  Smoothing,
  CellArrays,
  Labels,
  MissingValues,
  Streamlines,
  Detours,
  Samples,
  Warp,
  Mitres,
  Orientation,
  Count
};

/// Collects what a run has to tell the user: the lines of the Summary, and the problems, of which
/// each kind is reported in a single warning at the end.
class Report
{
public:
  /// Counts occurrences of a kind of problem. This method is thread-safe.
  void add(WarningKind kind, std::size_t count = 1)
  {
    if (count > 0)
    {
      counts_.at(static_cast<std::size_t>(kind)) += count;
    }
  }

  bool has(WarningKind kind) const { return counts_.at(static_cast<std::size_t>(kind)) > 0; }

  /// Counts an occurrence and records its location. Only the first location of each kind is
  /// reported. This method, warn() and claimName() are not thread-safe.
  void addAt(WarningKind kind, const std::string& location)
  {
    add(kind);
    locations_.emplace(kind, location);
  }
  /// Counts an occurrence that has its own message. Only the first message of each kind is
  /// reported.
  void warn(WarningKind kind, const Message& message)
  {
    add(kind);
    messages_.emplace(kind, message);
  }
  void warn(const std::vector<Warning>& warnings)
  {
    for (const Warning& warning : warnings)
    {
      warn(warning.kind, warning.message);
    }
  }

  /// Sets the Summary's line on a topic, unless it has one. This method is not thread-safe.
  void note(Topic topic, const Message& line) { notes_.emplace(topic, line); }

  /// Records that the input has a trait, if `has` is set. This method is not thread-safe.
  void noteTrait(Trait trait, bool has = true)
  {
    traits_.at(static_cast<std::size_t>(trait)) |= has ? 1 : 0;
  }
  /// Returns the traits of all ranks' input. Every rank must call this method.
  InputTraits traits(const Communicator& communicator = {}) const;

  /// Returns the name to give a computed array. If `data` already has an array called `wanted`, the
  /// name gets the prefix "Spline" and a warning is recorded.
  std::string claimName(const FieldData& data, const std::string& wanted);

  /// Returns the warnings that this rank should show. Counts are summed over all ranks, and only
  /// one rank returns each kind. Every rank must call this method.
  std::vector<Warning> warnings(bool withAdvice, const Communicator& communicator = {}) const;

  /// Returns the lines of the Summary, which are the same on all ranks. `warnings` is this rank's
  /// result of warnings(). Every rank must call this method.
  std::vector<Message> summary(const std::vector<Warning>& warnings,
                               const Communicator& communicator = {}) const;

  /// The statistics of the curves that were smoothed.
  SmoothingSummary smoothing;

private:
  std::array<std::atomic<std::size_t>, static_cast<std::size_t>(WarningKind::Count)> counts_{};
  std::map<WarningKind, std::string> locations_;
  std::set<std::string> renamed_;
  std::map<WarningKind, Message> messages_;
  std::map<Topic, Message> notes_;
  InputTraits traits_{};
};

/// Adds a text array to `data` under a name from Report::claimName(). Nothing is added if the
/// latest array of that name, as from an upstream filter, already holds the same texts.
void addTextField(FieldData& data, const std::string& name, const std::vector<std::string>& texts,
                  Report& report);

/// Returns `name` with the prefix "Spline" as often as is needed to make it unique in `data`.
std::string unusedName(const FieldData& data, std::string name);

} // namespace spline::engine
