#pragma once

#include "Posterior.h"
#include "Search.h"

namespace spline::automatic
{

/// A series' present model and the curve that it gives, with the moves that improve them.
class Modeller
{
public:
  Modeller(Series& series, const Executor& executor)
      : series_(series), executor_(executor), search_(nodes_, executor), posterior_(nodes_)
  {
  }

  /// A search over the series as it is now. It holds until the next estimate.
  Search& search();

  /// `exact` is for the final curve, as in Posterior.
  void estimate(bool exact = false);
  /// Finds the reach anew, and estimates with it.
  void refit();
  /// Takes a model whose freedom is the same all along.
  void level(const Model& uniform);

  /// Lets the freedom vary along the path if the evidence is for that, which may raise the order.
  void adapt();
  /// What a little of that would reach. The model stays as it is.
  double evidenceIfAdapted();
  /// Frees only the bends that stand out, for a model that is stiffer than the evidence has it.
  void freeTightBends();

  Model model;
  Estimates estimates;

private:
  double followShapeFor(int rounds);

  Series& series_;
  const Executor& executor_;
  /// These are the bulk of a long path's memory, so the next two take turns with them.
  Nodes nodes_;
  Search search_;
  Posterior posterior_;
};

} // namespace spline::automatic
