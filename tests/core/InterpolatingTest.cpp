#include "Support.h"

namespace spline
{
namespace
{

FitOptions withEnds(EndCondition condition, double start = 0, double end = 0)
{
  FitOptions options;
  options.start = {condition, {start, 0, 0}};
  options.end = {condition, {end, 0, 0}};
  return options;
}

void expectAtKnots(const Curve& curve, int order, const Numbers& expected, double tolerance = 1e-13)
{
  ASSERT_EQ(curve.breaks().size(), expected.size());
  for (std::size_t i = 0; i < expected.size(); ++i)
  {
    EXPECT_NEAR(curve.derivative(curve.breaks()[i], order).x, expected[i], tolerance)
        << "knot " << i;
  }
}

template <class F>
double largestError(const F& f, int count, double from, double to, const FitOptions& options)
{
  Numbers x;
  Numbers y;
  for (int i = 0; i < count; ++i)
  {
    y.push_back(f(x.emplace_back(from + (to - from) * i / (count - 1))));
  }
  const Curve curve = fitFunction(x, y, options);
  double largest = 0;
  for (int i = 0; i <= 200'000; ++i)
  {
    const double t = from + (to - from) * i / 200'000;
    largest = std::max(largest, std::abs(curve.value(t).x - f(t)));
  }
  return largest;
}

TEST(Interpolating, NaturalCoefficients)
{
  const Curve curve = fitFunction({0, 1, 2, 3}, {0, 0.5, 2, 1.5}, withEnds(EndCondition::Natural));
  expectAtKnots(curve, 2, {0, 2.4, -3.6, 0});
  const double expected[3][4] = {{0, 0.1, 0, 0.4}, {0.5, 1.3, 1.2, -1}, {2, 0.7, -1.8, 0.6}};
  for (std::size_t i = 0; i < 3; ++i)
  {
    for (std::size_t k = 0; k < 4; ++k)
    {
      EXPECT_NEAR(curve.coefficients(i)[k].x, expected[i][k], 1e-14);
    }
  }
}

TEST(Interpolating, ReciprocalUnderThreeConditions)
{
  const auto reciprocal = [](const FitOptions& options) {
    return fitFunction({1, 2, 3, 4}, {1, 0.5, 1.0 / 3, 0.25}, options);
  };
  expectAtKnots(reciprocal(withEnds(EndCondition::Natural)), 2, {0, 0.5, 0, 0});
  const Curve clamped = reciprocal(withEnds(EndCondition::Clamped, -1, -1.0 / 16));
  expectAtKnots(clamped, 2, {173.0 / 120, 7.0 / 60, 11.0 / 120, 1.0 / 60});
  EXPECT_NEAR(clamped.value(1.5).x, 0.652604167, 5e-10);
  const Curve bent = reciprocal(withEnds(EndCondition::SecondDerivative, 2, 1.0 / 32));
  expectAtKnots(bent, 2, {2, -1.0 / 32, 1.0 / 8, 1.0 / 32});
  EXPECT_NEAR(bent.value(1.5).x, 0.626953125, 1e-15);
}

TEST(Interpolating, NotAKnotReproducesAParabola)
{
  const Curve curve = fitFunction({1, 2, 3, 4, 5}, {1, 4, 9, 16, 25});
  expectAtKnots(curve, 2, {2, 2, 2, 2, 2});
  EXPECT_NEAR(curve.value(3.5).x, 12.25, 1e-14);
  expectAtKnots(fitFunction({1, 2, 5}, {1, 4, 25}), 2, {2, 2, 2});
  expectAtKnots(fitFunction({1, 5}, {1, 25}), 1, {6, 6});
}

TEST(Interpolating, ConvergesOnArctan)
{
  const int counts[] = {7, 13, 25, 49, 97};
  const double clamped[] = {7.172e-3, 3.259e-4, 3.067e-5, 1.477e-6, 9.036e-8};
  const double notAKnot[] = {1.306e-2, 3.308e-3, 2.146e-4, 8.074e-6, 2.639e-7};
  const auto arctan = [](double x) { return std::atan(x); };
  for (int i = 0; i < 5; ++i)
  {
    EXPECT_NEAR(
        largestError(arctan, counts[i], 0, 5, withEnds(EndCondition::Clamped, 1, 1.0 / 26)) /
            clamped[i],
        1, 5e-4);
    EXPECT_NEAR(largestError(arctan, counts[i], 0, 5, {}) / notAKnot[i], 1, 5e-4);
  }
}

TEST(Interpolating, ConvergesOnRungesFunction)
{
  // The error is below 5/384 h^4 max |f''''| with exact end slopes, and that maximum is 24.
  for (const int count : {11, 21, 41, 81, 161})
  {
    const double error = largestError([](double x) { return 1 / (1 + x * x); }, count, -5, 5,
                                      withEnds(EndCondition::Clamped, 10.0 / 676, -10.0 / 676));
    EXPECT_LT(error, 5.0 / 384 * std::pow(10.0 / (count - 1), 4) * 24);
  }
}

TEST(Interpolating, SlopeRelation)
{
  FitOptions options = withEnds(EndCondition::SlopeRelation, 0.6, 0.5);
  options.start.slopeWeight = 0.5;
  options.end.slopeWeight = 0.2;
  expectAtKnots(fitFunction({0, 1, 2, 3}, {0, 0, 0.8, 14.0 / 15}, options), 1,
                {0.415447, 0.369106, 0.508130, 0.398374}, 5e-7);
}

TEST(Interpolating, OnlyASingularSlopeRelationIsRefused)
{
  FitOptions options = withEnds(EndCondition::SlopeRelation, 1, 2);
  options.start.slopeWeight = options.end.slopeWeight = 1;
  EXPECT_THAT(errorOf(
                  [&] {
                    fitFunction({0, 1}, {0, 1}, options);
                  }),
              testing::HasSubstr("singular"));
  // With a weight of 4, elimination without pivoting divides by zero though the system is regular.
  options.start.slopeWeight = 4;
  const Curve curve = fitFunction({0, 1, 2, 3, 4}, {0, 1, 0, 2, 1}, options);
  EXPECT_NEAR(curve.derivative(0.0).x + 4 * curve.derivative(1.0).x, 1, 1e-12);
  expectContinuous(curve, 2, 1e-11);
}

void expectCondition(const Curve& curve, const End& end, bool atStart)
{
  const std::size_t last = curve.segmentCount() - 1;
  const Location outer = atStart ? Location{0, 0} : Location{last, 1};
  const Location inner{outer.segment, 1 - outer.u};
  switch (end.condition)
  {
  case EndCondition::Natural:
    EXPECT_CLOSE(curve.derivative(outer, 2), Vec3{}, 1e-11);
    break;
  case EndCondition::Clamped:
    EXPECT_CLOSE(curve.derivative(outer), end.derivative, 1e-11);
    break;
  case EndCondition::SecondDerivative:
    EXPECT_CLOSE(curve.derivative(outer, 2), end.derivative, 1e-11);
    break;
  case EndCondition::SlopeRelation:
    EXPECT_CLOSE(curve.derivative(outer) + end.slopeWeight * curve.derivative(inner),
                 end.derivative, 1e-11);
    break;
  case EndCondition::NotAKnot:
    if (last == 0)
    {
      EXPECT_CLOSE(curve.derivative(outer), unit(curve.endPoint() - curve.value(0.0)), 1e-11);
    }
    else
    {
      EXPECT_CLOSE(curve.derivative(outer, 3),
                   curve.derivative(Location{atStart ? 1 : last - 1, 0}, 3), 1e-10);
    }
  }
}

TEST(Interpolating, EveryPairOfConditionsHoldsAtEverySize)
{
  for (const std::size_t count : {2, 3, 4, 5, 30, 2100, 5000})
  {
    for (int pair = 0; pair < 25; ++pair)
    {
      SCOPED_TRACE(testing::Message() << count << " points, pair " << pair);
      FitOptions options;
      options.start = {static_cast<EndCondition>(pair / 5), {0.3, -0.7, 1.1}, 0.4};
      options.end = {static_cast<EndCondition>(pair % 5), {-0.5, 0.2, 0.9}, -0.3};
      const Curve curve = fit({randomWalk(count, 3)}, options);
      expectCondition(curve, options.start, true);
      expectCondition(curve, options.end, false);
      expectContinuous(curve, 2, 1e-10);
    }
  }
}

TEST(Interpolating, NaturalBendsLeast)
{
  const auto energy = [](const FitOptions& options)
  {
    const Curve curve =
        fitFunction({0, 1, 2, 2.5, 3, 3.5, 4}, {2.5, 0.5, 0.5, 1.5, 1.5, 1.125, 0}, options);
    double total = 0;
    for (std::size_t i = 0; i < curve.segmentCount(); ++i)
    {
      const double a = curve.derivative(Location{i, 0}, 2).x;
      const double b = curve.derivative(Location{i, 1}, 2).x;
      total += curve.width(i) * (a * a + a * b + b * b) / 3;
    }
    return total;
  };
  for (const EndCondition other : {EndCondition::NotAKnot, EndCondition::Clamped,
                                   EndCondition::SecondDerivative, EndCondition::SlopeRelation})
  {
    EXPECT_LT(energy(withEnds(EndCondition::Natural)), energy(withEnds(other, -2, -0.5)));
  }
}

TEST(Curve, LocatesSegments)
{
  const Curve curve = fitFunction({-2, -1, 1, 2}, {-8, -1, 1, 8});
  EXPECT_EQ(curve.locate(-1).segment, 1U);
  EXPECT_EQ(curve.locate(0).u, 0.5);
  EXPECT_EQ(curve.locate(2).segment, 2U);
  EXPECT_NEAR(curve.value(-3.0).x, -27, 1e-13);
  EXPECT_NEAR(curve.derivative(3.0, 3).x, 6, 1e-13);
}

} // namespace
} // namespace spline
