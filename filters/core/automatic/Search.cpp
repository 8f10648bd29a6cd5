#include "Search.h"

namespace spline::automatic
{
namespace
{

/// A curve with this reach all but passes through the points.
constexpr double shortestReach = 0.25;
/// What a richer model of the noise must gain in evidence.
constexpr double costOfMemory = 6;

bool isWeaker(const Model& a, const Model& b)
{
  return a.evidence < b.evidence;
}

} // namespace

void Search::load(const Series& series)
{
  series_ = &series;
  nodes_.assign(series, 0, false, executor_);
}

Model Search::alongGrid(const Model& model, double lowest, double ratio, int& place)
{
  Models models;
  for (int lane = 0; lane < laneCount; ++lane, lowest *= ratio)
  {
    models[lane] = model;
    models[lane].reach = lowest;
  }
  weigh(models, nodes_.all(), series_->tangents, longest_, executor_);
  place =
      static_cast<int>(std::max_element(models.begin(), models.end(), isWeaker) - models.begin());
  Model best = models[place];
  if (place > 0 && place + 1 < laneCount)
  {
    // Too stiff a curve loses evidence far faster than too slack a one, which a parabola cannot
    // follow.
    const double below = best.evidence - models[place - 1].evidence;
    const double above = best.evidence - models[place + 1].evidence;
    const double shift = below + above > 0 ? 0.5 * (below - above) / (below + above) : 0;
    best.reach *= std::pow(ratio, shift);
    best.evidence += ratio < 1.5 ? 0.25 * (below - above) * shift : 0;
  }
  return best;
}

Model Search::overAllReaches(Model model)
{
  const auto size = static_cast<double>(series_->size());
  const double lowest = model.isWhite() ? 0.5 : 1.5;
  const double highest = std::clamp(size / 6, 8.0, 200.0);
  longest_ = std::max(longest_, highest);
  int place = 0;
  model = alongGrid(model, lowest, std::pow(highest / lowest, 1.0 / (laneCount - 1)), place);
  if (place + 1 == laneCount && size > 12 * highest)
  {
    longest_ = size;
    model = alongGrid(model, highest / 2, std::pow(size / highest, 1.0 / (laneCount - 1)), place);
  }
  return model;
}

Model Search::near(Model model)
{
  constexpr double ratio = 1.2;
  const auto size = static_cast<double>(series_->size());
  for (int round = 0; round < 4; ++round)
  {
    int place = 0;
    model = alongGrid(model, std::max(model.reach / 1.8, shortestReach), ratio, place);
    if ((place > 0 || model.reach <= shortestReach) &&
        (place + 1 < laneCount || model.reach > size))
    {
      break;
    }
    model.reach *= round == 3 ? 1 : place == 0 ? 1 / 1.6 : 1.6;
  }
  return model;
}

Model Search::withBestOrder(const Model& third)
{
  Model higher = third;
  higher.order = 4;
  higher.reach *= 1.3;
  higher = near(higher);
  if (higher.evidence + favourOfHigherOrder > third.evidence)
  {
    return higher;
  }
  Model lower = third;
  lower.order = 2;
  lower.reach /= 1.5;
  lower = near(lower);
  return lower.evidence > third.evidence + favourOfHigherOrder ? lower : third;
}

Model Search::withWhiteNoise()
{
  return withBestOrder(near(overAllReaches({})));
}

Model Search::overAllModels()
{
  const Model plain = withWhiteNoise();
  return withMemory(plain).value_or(plain);
}

std::optional<Model> Search::withMemory(const Model& plain)
{
  // The two poles of the noise's recursion. The first pair is the probe for all.
  constexpr std::pair<double, double> poles[] = {{0.6, 0},  {0.3, 0},   {0.75, 0},
                                                 {0.85, 0}, {0.5, 0.5}, {0.7, 0.7}};
  const auto size = static_cast<double>(series_->size());
  std::optional<Model> best;
  for (const auto& [first, second] : poles)
  {
    // Noise must come and go many times to be told from the shape, and within the curve's reach.
    const double lasts = (second > 0 ? 2 : 1) * (1 + first) / (1 - first);
    if (series_->size() < fewestForMemory || size < 12 * lasts)
    {
      continue;
    }
    Model model;
    model.ofLast = first + second;
    model.ofSecondLast = -first * second;
    model = overAllReaches(model);
    // Noise that is white loses far more than this by being taken for such.
    if (first == poles[0].first && plain.reach > 2.0 &&
        model.evidence < plain.evidence - 0.15 * std::min(size, 131072.0) - costOfMemory)
    {
      return std::nullopt;
    }
    model = near(model);
    model.evidence -= second > 0 ? 2 * costOfMemory : costOfMemory;
    if (model.reach > std::max(1.25, 0.3 * lasts) && (!best || model.evidence > best->evidence))
    {
      best = model;
    }
  }
  if (best)
  {
    best = withBestOrder(near(*best));
  }
  // A diffusing particle's wandering is its path.
  int place = 0;
  return best && best->evidence > plain.evidence + costOfMemory &&
                 best->evidence > alongGrid({1}, 1, 1, place).evidence + costOfMemory
             ? best
             : std::nullopt;
}

bool Search::findsNoise(const Model& model)
{
  if (model.reach > 2.5 && series_->size() > 40)
  {
    return true;
  }
  double clean = -HUGE_VAL;
  for (const int order : {2, 3, 4})
  {
    int place = 0;
    clean = std::max(clean, alongGrid({order}, 0.1, 1, place).evidence);
  }
  return model.reach > 0.6 && model.evidence > clean + 3;
}

} // namespace spline::automatic
