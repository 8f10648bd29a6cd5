#include "Denoiser.h"

#include "Excursions.h"
#include "Locality.h"
#include "Outliers.h"
#include "Progress.h"
#include "Residuals.h"
#include "Texture.h"
#include "Wiggles.h"

namespace spline::automatic
{
namespace
{

/// To take such a share of the points' variance away needs more than a likely model.
constexpr double mostOfTheShape = 0.25;

} // namespace

void Denoiser::settleOutliers()
{
  for (int round = 0; round < 4 && rejects_ && reviewOutliers(series_, estimates()); ++round)
  {
    modeller_.refit();
  }
}

// Where a path is lively, its shape may pass for noise.
void Denoiser::settleNoise()
{
  List<double> weights = series_.weights;
  if (!followNoise(series_, estimates()))
  {
    return;
  }
  series_.weights.swap(weights);
  const Model steady = model();
  const double asShape = modeller_.evidenceIfAdapted();
  series_.weights.swap(weights);
  modeller_.refit();
  series_.weights.swap(weights);
  // A signal may ring. What repeats in a path is rather the staircase of its voxels.
  const bool rings = !series_.geometric && arePeriodic(series_, estimates());
  series_.weights.swap(weights);
  if (rings || modeller_.evidenceIfAdapted() < asShape + clearEvidence)
  {
    series_.weights.swap(weights);
    modeller_.model = steady;
  }
  modeller_.estimate();
}

void Denoiser::seekFeet(bool evenIsFalse)
{
  stepByFeet(series_, estimates());
  modeller_.refit();
  if (evenIsFalse)
  {
    // The curve at even steps may have cut the bends too far for the feet ever to find them.
    Series byFeet = series_;
    const double evidence = modeller_.search().near(model()).evidence;
    stepByChords(series_);
    modeller_.refit();
    if (modeller_.search().near(model()).evidence < evidence)
    {
      series_ = std::move(byFeet);
      modeller_.refit();
    }
  }
  stepByFeet(series_, estimates());
  modeller_.refit();
}

// Even steps are the best where they are true, as they take the noise along the path out too.
void Denoiser::settleSteps()
{
  // Feet are fitted to the points, which gains evidence by itself.
  constexpr double costOfFeet = 20;
  if (!progressIsUneven(series_, estimates()))
  {
    return;
  }
  const bool evenIsFalse = unexplainedShare(series_, estimates()) > 0.6;
  if (const Model best = evenIsFalse ? model() : modeller_.search().overAllModels();
      !best.isWhite())
  {
    // A curve that follows correlated noise has an uneven speed, whatever the path has.
    modeller_.model = best;
    modeller_.estimate();
    if (!progressIsUneven(series_, estimates()))
    {
      return;
    }
  }
  Series even = series_;
  seekFeet(evenIsFalse);
  if (!evenIsFalse)
  {
    const double byFeet = modeller_.search().overAllModels().evidence;
    even.tangents = series_.tangents;
    std::swap(series_, even);
    if (modeller_.search().overAllModels().evidence + costOfFeet > byFeet)
    {
      series_.tangents.clear();
      return;
    }
    std::swap(series_, even);
  }
  settleOutliers();
}

bool Denoiser::settleWhiteModel(const Model& plain)
{
  // A few tight bends can force the reach down this far, though the rest of the path has noise.
  constexpr double shortestWorthAdapting = 0.3;
  modeller_.level(plain);
  const bool noisy = modeller_.search().findsNoise(plain);
  if (!noisy && plain.reach < shortestWorthAdapting)
  {
    return false;
  }
  modeller_.adapt();
  if (!noisy && !modeller_.search().findsNoise(model()))
  {
    return false;
  }
  // Few points can make a wavy path look like a straight one with much noise.
  while (series_.size() < fewestForMemory && model().reach >= 0.5)
  {
    modeller_.estimate();
    if (serialCorrelation(series_, estimates()) < 0.2)
    {
      break;
    }
    modeller_.model.reach /= 1.5;
  }
  return model().reach >= 0.5;
}

bool Denoiser::settleModel()
{
  Search& search = modeller_.search();
  const Model plain = search.withWhiteNoise();
  if (const std::optional<Model> correlated = search.withMemory(plain);
      correlated && search.findsNoise(*correlated))
  {
    modeller_.model = *correlated;
    modeller_.adapt();
    // Lively stretches, pulses and waves pass for correlated noise too.
    if (isSteady(series_, estimates()) && kurtosis(series_, estimates()) < 5 &&
        removedShare(series_, estimates()) < mostOfTheShape && !arePeriodic(series_, estimates()))
    {
      return true;
    }
  }
  return settleWhiteModel(plain);
}

bool Denoiser::removeNoise()
{
  // Fewer points cannot show that they are not simply the path.
  constexpr std::size_t fewest = 8;
  // Real shapes are smoother than random ones, so the least error lies at a greater lambda than
  // the most evidence does.
  constexpr double extraStiffness = 2.2;
  if (series_.period() < fewest)
  {
    return false;
  }
  const Texture texture(series_);
  if (texture.clean)
  {
    return false;
  }
  modeller_.refit();
  if (rejects_ && rejectExcursions(series_, estimates()))
  {
    modeller_.refit();
  }
  settleOutliers();
  settleNoise();
  if (series_.geometric)
  {
    settleSteps();
  }
  if (!settleModel())
  {
    const std::optional<Model> wiggles =
        series_.geometric && !texture.coherent ? findWiggles(series_) : std::nullopt;
    if (!wiggles)
    {
      return false;
    }
    modeller_.level(*wiggles);
    modeller_.estimate();
    if (rejects_)
    {
      reviewOutliers(series_, estimates());
    }
    modeller_.freeTightBends();
  }
  modeller_.model.reach *= std::pow(extraStiffness, 0.5 / model().order);
  modeller_.estimate(true);

  // A shape that is too sparsely sampled for the model passes for noise, but for far more than
  // there is.
  const double moved = meanDisplacement(series_, estimates());
  // Jitter about a long run is no sketch, however large for one step.
  const bool jitters = series_.size() >= 16 && removedShare(series_, estimates()) < 0.015;
  const bool isSketch = series_.geometric && series_.size() < 25 && moved > 0.3 && !jitters;
  if (isSketch || (texture.coherent && moved > 3 * texture.floor))
  {
    return false;
  }
  // The steps of a pixel's staircase repeat too, but are smaller than a gear's teeth and less
  // even than a zigzag's.
  const bool isLarge = series_.geometric
                           ? moved > (kurtosis(series_, estimates()) < 1.1 ? 0.3 : 0.45)
                           : removedShare(series_, estimates()) > mostOfTheShape;
  return !(isLarge && arePeriodic(series_, estimates()));
}

void Denoiser::bridge()
{
  modeller_.estimates.assign(series_.size(), {});
  bool any = false;
  for (std::size_t i = 0; i < series_.size(); ++i)
  {
    any = any || !series_.counts(i);
  }
  if (!any)
  {
    return;
  }
  if (series_.geometric)
  {
    stepByChords(series_);
  }
  modeller_.model = {series_.size() < 12 ? 2 : 3, 1e-3};
  modeller_.estimate(true);
  for (std::size_t i = 0; i < series_.size(); ++i)
  {
    Vec3& displacement = modeller_.estimates[i].displacement;
    displacement = series_.counts(i) ? Vec3{} : displacement;
  }
}

bool Denoiser::run()
{
  const Series given = series_;
  if (removeNoise())
  {
    return true;
  }
  series_ = given;
  keepOnlySpikes(series_);
  bridge();
  return false;
}

} // namespace spline::automatic
