#pragma once

#include "Evidence.h"

#include <optional>

namespace spline::automatic
{

/// A difference in evidence that chance seldom gives.
constexpr double clearEvidence = 5;
/// Where two orders have about the same evidence, the higher has the smaller error.
constexpr double favourOfHigherOrder = 10;
/// Fewer points cannot tell correlated noise from the shape.
constexpr std::size_t fewestForMemory = 120;

/// Finds the model with the most evidence for a series as it is now.
class Search
{
public:
  Search(Nodes& nodes, const Executor& executor) : nodes_(nodes), executor_(executor) {}

  /// Call whenever the series or the nodes have changed.
  void load(const Series& series);

  /// These keep the model's order and noise. The first tries every reach, and the second starts
  /// from the model's own.
  Model overAllReaches(Model model);
  Model near(Model model);

  /// These also choose the order. The second gives nothing unless it is better than `plain`.
  Model withWhiteNoise();
  std::optional<Model> withMemory(const Model& plain);
  Model overAllModels();

  /// Whether the points are better explained with the model's noise than with none.
  bool findsNoise(const Model& model);

private:
  Model alongGrid(const Model& model, double lowest, double ratio, int& place);
  Model withBestOrder(const Model& third);

  Nodes& nodes_;
  const Executor& executor_;
  const Series* series_ = nullptr;
  /// The longest reach that has been tried.
  double longest_ = 0;
};

} // namespace spline::automatic
