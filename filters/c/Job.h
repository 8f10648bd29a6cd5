#pragma once

#include "Arrays.h"
#include "engine/tasks/curves/CurveTasks.h"

// Runs the engine for the C interface. This code throws, and Interface.cpp turns the exceptions
// into status codes.
namespace spline::c
{

/// Returns the engine's task that has this number. Throws for an unknown task.
engine::Task engineTaskOf(int task);

/// Everything that the caller can read after a job has run.
struct JobOutput : engine::TaskOutput
{
  JobOutput(engine::TaskOutput output = {});

  ResultArrays results;
  /// Only fit() fills these two. `pieces` points into `fitted`.
  std::vector<engine::FittedCurve> fitted;
  std::vector<spline_curves_pieces> pieces;
};

/// A task with its options and input. Each method implements the C function of the same name.
struct Job
{
  engine::Options options;
  engine::Blocks blocks{};

  double measure(engine::Execution& execution) const;
  JobOutput describe(engine::Execution& execution) const;
  JobOutput fit(engine::Execution& execution) const;
  JobOutput run(engine::Execution& execution) const;
};

} // namespace spline::c
