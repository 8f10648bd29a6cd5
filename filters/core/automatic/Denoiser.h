#pragma once

#include "Modeller.h"

namespace spline::automatic
{

/// Takes a series through the stages that settle its outliers, its noise, its steps and its model.
class Denoiser
{
public:
  Denoiser(Series& series, bool rejects, const Executor& executor)
      : series_(series), rejects_(rejects), modeller_(series, executor)
  {
  }

  /// Tells whether the points have any noise. If not, only those that do not count are moved.
  bool run();

  const Model& model() const { return modeller_.model; }
  const Estimates& estimates() const { return modeller_.estimates; }

private:
  bool removeNoise();
  void settleOutliers();
  void settleNoise();
  void settleSteps();
  void seekFeet(bool evenIsFalse);
  bool settleModel();
  bool settleWhiteModel(const Model& plain);
  void bridge();

  Series& series_;
  bool rejects_;
  Modeller modeller_;
};

} // namespace spline::automatic
