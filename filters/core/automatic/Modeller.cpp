#include "Modeller.h"

#include "Locality.h"

namespace spline::automatic
{

Search& Modeller::search()
{
  search_.load(series_);
  return search_;
}

void Modeller::estimate(bool exact)
{
  posterior_.estimate(series_, model, exact, estimates, executor_);
}

void Modeller::refit()
{
  model = search().overAllReaches(model);
  estimate();
}

void Modeller::level(const Model& uniform)
{
  std::fill(series_.freedom.begin(), series_.freedom.end(), 1.0);
  model = uniform;
}

double Modeller::followShapeFor(int rounds)
{
  for (int round = 0; round < rounds; ++round)
  {
    estimate();
    followShape(series_, model, estimates);
  }
  model = search().near(model);
  return model.evidence;
}

double Modeller::evidenceIfAdapted()
{
  const Model uniform = model;
  const double evidence = followShapeFor(2);
  level(uniform);
  return evidence;
}

void Modeller::adapt()
{
  constexpr int rounds = 4;
  const Model uniform = model;
  followShapeFor(rounds);
  if (uniform.order < highestOrder && model.evidence > uniform.evidence + clearEvidence)
  {
    // A higher order suffers more from a few tight bends, and gains more once they are allowed for.
    const Model lower = model;
    List<double> freedom = series_.freedom;
    level(uniform);
    ++model.order;
    model = search().near(model);
    if (followShapeFor(rounds) + favourOfHigherOrder < lower.evidence)
    {
      series_.freedom.swap(freedom);
      model = lower;
    }
  }
  else if (model.evidence < uniform.evidence)
  {
    level(uniform);
  }
}

void Modeller::freeTightBends()
{
  for (int round = 0; round < 2; ++round)
  {
    estimate();
    double found = 0;
    double expected = 0;
    for (const Estimate& estimate : estimates)
    {
      found += estimate.change;
      expected += estimate.expectedChange;
    }
    model.variance = found / expected;
    if (!(model.variance > 0))
    {
      return;
    }
    followShape(series_, model, estimates);
    std::transform(series_.freedom.begin(), series_.freedom.end(), series_.freedom.begin(),
                   [](double freedom) { return std::max(freedom, 1.0); });
  }
}

} // namespace spline::automatic
