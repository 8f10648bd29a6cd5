#include "Support.h"

#include <spline/Frames.h>
#include <spline/Geometry.h>
#include <spline/Sampling.h>

namespace spline
{
namespace
{

struct Framed
{
  explicit Framed(Fit fitted) : fit(std::move(fitted)), length(fit.curve)
  {
    frames.reset(fit.curve, length);
  }

  Fit fit;
  ArcLength length;
  Frames frames;
};

TEST(Geometry, AHelixHasItsExactCurvatureAndTorsion)
{
  const Curve curve = fit({tabulate(2000, 0.005, onHelix)});
  for (std::size_t i = 5; i + 5 < curve.segmentCount(); i += 97)
  {
    const Bending bending = bendingAt(curve.segments()[i], 0.5);
    EXPECT_NEAR(bending.curvature, 1 / 1.04, 1e-5);
    EXPECT_NEAR(bending.torsion, 0.2 / 1.04, 1e-5);
  }
  EXPECT_NEAR(ArcLength(curve).total(), 1999 * 0.005 * std::sqrt(1.04), 1e-10);
}

TEST(Geometry, IsZeroWhereItIsUndefined)
{
  const Curve line = fit({tabulate(9, 0.37,
                                   [](double s) {
                                     return Vec3{5e6 + 0.3 * s, 0.7 * s, -0.1 * s};
                                   })});
  EXPECT_NEAR(bendingAt(line.segments()[3], 0.2).curvature, 0, 1e-7);
  EXPECT_EQ(bendingAt(line.segments()[3], 0.2).torsion, 0);
  const Segment inflection{{}, {1, 0, 0}, {}, {0, 1, 0}};
  const Segment cusp{{}, {}, {1, 0, 0}, {0, 1, 0}};
  for (const Segment& segment : {inflection, cusp, Segment{}})
  {
    EXPECT_EQ(bendingAt(segment, 0).curvature, 0);
    EXPECT_EQ(bendingAt(segment, 0).torsion, 0);
    EXPECT_EQ(tangentAt(segment, 0), (Vec3{1, 0, 0}));
  }
}

TEST(Frames, TurnAgainstTheFrenetFrameByTheTorsion)
{
  const Framed helix(fitInFull({tabulate(1000, 0.01, onHelix)}, {}));
  const auto frenetAngle = [&](std::size_t knot)
  {
    const Frame frame = helix.frames.at({knot, 0});
    const Vec3 inward = -onCircle(0.01 * static_cast<double>(knot));
    return std::atan2(dot(inward, frame.binormal()), dot(inward, frame.normal));
  };
  EXPECT_NEAR(
      std::remainder(frenetAngle(900) - frenetAngle(100) - 8 * 0.2 / std::sqrt(1.04), 2 * pi), 0,
      1e-7);
}

TEST(Frames, MatchFineStepsOfParallelTransport)
{
  const Framed walk(fitInFull({randomWalk(12, 3)}, {}));
  Frame expected = walk.frames.at({0, 0});
  for (const Location at : placeSamples(walk.fit, {SamplingMode::PerSegment, 20'000}))
  {
    const Vec3 tangent = unit(walk.fit.curve.derivative(at));
    expected = {tangent, expected.normal - (dot(expected.normal, tangent) /
                                            (1 + dot(expected.tangent, tangent))) *
                                               (expected.tangent + tangent)};
    if (at.u == 0.35)
    {
      EXPECT_CLOSE(walk.frames.at(at).normal, expected.normal, 1e-4);
    }
  }
}

TEST(Frames, KeepTheZAxisOnAPlanarPathWithCuspsAndStops)
{
  const Points points{{0, 0, 0}, {0, 0, 0}, {1, 0, 0},  {2, 1, 0}, {1, 0, 0},
                      {1, 0, 0}, {1, 0, 0}, {3, -2, 0}, {4, 0, 0}};
  const Numbers times{0, 1, 2, 3, 4, 5, 6, 7, 8};
  for (const CurveType type : allTypes)
  {
    const Framed path(
        fitInFull({points, times}, optionsFor(type, Closure::Open, Parameterization::Array)));
    for (const Location at : placeSamples(path.fit))
    {
      EXPECT_CLOSE(path.frames.at(at).normal, (Vec3{0, 0, 1}), 1e-12);
      EXPECT_NEAR(norm(path.frames.at(at).tangent), 1, 1e-14);
    }
  }
  EXPECT_EQ(Framed(fitInFull({Points{{0, 0, 0}, {0, 0, 1}}}, {})).frames.at({0, 0.5}).normal,
            (Vec3{1, 0, 0}));
}

TEST(Frames, CloseWithoutAJump)
{
  const Points trefoil =
      tabulate(90, 2 * pi / 90,
               [](double a)
               {
                 return Vec3{std::sin(a) + 2 * std::sin(2 * a), std::cos(a) - 2 * std::cos(2 * a),
                             -std::sin(3 * a)};
               });
  const Framed knot(fitInFull({trefoil}, optionsFor(CurveType::Interpolating, Closure::Closed)));
  EXPECT_EQ(knot.frames.at({89, 1}).normal, knot.frames.at({0, 0}).normal);
  EXPECT_CLOSE(knot.frames.at({89, 1 - 1e-9}).normal, knot.frames.at({0, 0}).normal, 1e-8);
}

} // namespace
} // namespace spline
