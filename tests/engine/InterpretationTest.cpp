// Tests the decisions about an input by themselves, without building a path or fitting a curve.

#include "MakeColumns.h"
#include "engine/interpretation/Interpret.h"

#include <gmock/gmock.h>

namespace spline::engine
{
namespace
{

using testing::ElementsAre;
using testing::IsEmpty;

Interpretation interpreted(std::vector<Array> columns, Grouping grouping = Grouping::Automatic)
{
  ColumnChoice choice;
  choice.grouping = grouping;
  return interpretTable({FieldData(std::move(columns)), {}}, choice);
}

TEST(Interpretation, ConvertsAxesToTheUnitOfX)
{
  const Interpretation table =
      interpreted({reals("speed", {7, 7}), reals("x [m]", {0, 1}), reals("y [cm]", {0, 250})});
  EXPECT_THAT(table.coordinates.columns, ElementsAre("x [m]", "y [cm]"));
  EXPECT_EQ(table.coordinates.points.values<Vec3>()[1], (Vec3{1, 2.5, 0}));
  EXPECT_EQ(table.decisions.at(1).meaning, "y, times 0.01");
  EXPECT_EQ(table.decisions.at(1).option, "YColumn");
}

TEST(Interpretation, LeavesItsInputAlone)
{
  const Array y = reals("y [cm]", {0, 250});
  interpreted({reals("x [m]", {0, 1}), y});
  EXPECT_EQ(y.numberAt(1), 250);
}

TEST(Interpretation, FindsNoCoordinatesAmongFourAnonymousColumns)
{
  const std::vector<double> values{1, 2};
  EXPECT_THAT(
      interpreted({reals("a", values), reals("b", values), reals("c", values), reals("d", values)})
          .coordinates.columns,
      IsEmpty());
}

TEST(Interpretation, SeparatesInterleavedTracksUnlessGroupingIsOff)
{
  const std::vector<Array> columns{integers("track", {1, 2, 1, 2, 1, 2}),
                                   reals("x", {0, 0, 1, 1, 2, 2}),
                                   reals("y", {0, 50, 0, 50, 0, 50})};
  const TrackChoice tracks = interpreted(columns).tracks;
  EXPECT_THAT(tracks.groups.rows, ElementsAre(0, 2, 4, 1, 3, 5));
  EXPECT_THAT(tracks.offsets, ElementsAre(0, 3, 6));
  EXPECT_THAT(interpreted(columns, Grouping::Off).tracks.offsets, ElementsAre(0, 6));
}

TEST(Interpretation, FindsATree)
{
  const TrackChoice tracks = interpreted({integers("id", {1, 2, 3}), reals("x", {0, 1, 1}),
                                          reals("y", {0, 1, -1}), integers("parent", {-1, 1, 1})})
                                 .tracks;
  ASSERT_EQ(tracks.tree.size(), 2U);
  EXPECT_EQ(tracks.tree[0].name + " " + tracks.tree[1].name, "id parent");
}

TEST(Interpretation, RecognisesAnAngleInTheOrderOfX)
{
  // In row order the phase jumps about, but sorted by t it rises by 40 degrees a step, through 360.
  const FieldData table({reals("t", {0, 3, 1, 4, 2}), reals("phase", {300, 60, 340, 100, 20})});
  const Interpretation function = interpretFunction(table, {});
  EXPECT_THAT(function.function.rows, ElementsAre(0, 2, 4, 1, 3));
  ASSERT_EQ(function.arrays.rotations.size(), 1U);
  EXPECT_EQ(function.arrays.rotations[0].turn, 360);
  EXPECT_THAT(function.warnings, IsEmpty());
}

TEST(Interpretation, WarnsOfAnAngleThatDoesNotWrapSmoothly)
{
  const Interpretation function =
      interpretFunction(FieldData({reals("t", {0, 1, 2}), reals("pitch", {110, 110, 330})}), {});
  EXPECT_THAT(function.arrays.rotations, IsEmpty());
  EXPECT_EQ(function.warnings.at(0).kind, WarningKind::DoubtfulAngle);
}

TEST(FieldData, ANameFindsItsFirstArrayAfterEveryChange)
{
  FieldData data({reals("a", {1}), reals("b", {2}), reals("a", {3}), reals("", {4})});
  EXPECT_EQ(data.find("a")->numberAt(0), 1);
  EXPECT_EQ(data.find(""), nullptr);
  data.remove("a");
  data.add(reals("b", {5}));
  data.add(reals("c", {6}));
  const FieldData copy = data;
  EXPECT_EQ(copy.find("b"), copy.arrays().data());
  EXPECT_EQ(copy.find("b")->numberAt(0), 5);
  EXPECT_EQ(copy.find("a")->numberAt(0), 3);
  EXPECT_EQ(copy.find("c")->numberAt(0), 6);
}

} // namespace
} // namespace spline::engine
