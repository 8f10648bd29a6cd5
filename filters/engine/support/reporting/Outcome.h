#pragma once

#include "Report.h"

namespace spline::engine
{

/// Everything that a host shows the user after a run has succeeded.
struct Outcome
{
  /// The text of the property ChosenSmoothing.
  std::string smoothing;
  /// The warnings that this rank should show.
  std::vector<Warning> warnings;
  std::vector<Message> summary{};
  InputTraits traits{};
};

/// Completes the report, and returns its contents. Every rank must call this function.
inline Outcome conclude(Report& report, const std::string& smoothing, bool withAdvice,
                        const Communicator& communicator = {})
{
  if (!smoothing.empty())
  {
    report.note(Topic::Smoothing, "Smoothing: " + smoothing + ".");
  }
  Outcome outcome{smoothing, report.warnings(withAdvice, communicator)};
  outcome.summary = report.summary(outcome.warnings, communicator);
  outcome.traits = report.traits(communicator);
  return outcome;
}

} // namespace spline::engine
