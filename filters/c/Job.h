#pragma once

#include "Arrays.h"
#include "engine/interpretation/Interpretation.h"
#include "engine/support/execution/Execution.h"
#include "engine/support/reporting/Outcome.h"
#include "engine/tasks/curves/Pipeline.h"

// Runs the engine for each task of the C interface. This code throws, and Interface.cpp turns the
// exceptions into status codes.
namespace spline::c
{

/// Returns the engine's task whose options a spline_curves_task uses. Throws for an unknown task.
engine::Task engineTaskOf(int task);

/// Everything that the caller can read after a job has run.
struct JobOutput
{
  ResultArrays results;
  engine::Outcome outcome;
  /// The text of spline_curves_finding().
  std::string finding;

  /// How a table of points was interpreted. spline_curves_report() documents these members.
  std::vector<std::string> columns{};
  std::vector<std::string> coordinates{};
  Vec3 scales{1, 1, 1};
  std::vector<std::string> tree{};
  std::string grouping{};
  /// After describe(), this has a decision for every column.
  std::vector<engine::Decision> decisions{};
  /// Only fit() fills these two. `pieces` points into `fitted`.
  std::vector<engine::FittedCurve> fitted{};
  std::vector<spline_curves_pieces> pieces{};
};

/// A task with its options and input. Each method implements the C function of the same name.
struct Job
{
  int task;
  engine::Options options;
  std::vector<engine::Dataset> blocks{};

  double measure(engine::Execution& execution) const;
  JobOutput describe(engine::Execution& execution) const;
  JobOutput fit(engine::Execution& execution) const;
  JobOutput run(engine::Execution& execution) const;
};

} // namespace spline::c
