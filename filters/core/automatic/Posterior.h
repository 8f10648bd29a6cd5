#pragma once

#include "../Executor.h"
#include "Nodes.h"

namespace spline::automatic
{

/// The most likely curve under a model, in linear time.
class Posterior
{
public:
  explicit Posterior(Nodes& nodes) : nodes_(nodes) {}

  /// `exact` puts the corners and pinned ends in place, and leaves no trace of a closed path's
  /// seam. It gives only the displacements.
  void estimate(const Series& series, const Model& model, bool exact, Estimates& estimates,
                const Executor& executor);

private:
  Nodes& nodes_;
  Estimates ofNodes_;
};

} // namespace spline::automatic
