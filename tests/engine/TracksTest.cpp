// Tests the parts of engine/paths/tracks on small tables whose tracks and trees are known by
// construction.

#include "../core/Support.h"
#include "MakeColumns.h"
#include "engine/paths/tracks/ParentLinks.h"
#include "engine/paths/tracks/TimeColumn.h"
#include "engine/paths/tracks/TrackColumn.h"
#include "engine/paths/tracks/Trees.h"

#include <numeric>

namespace spline::engine
{
namespace
{

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using Ids = std::vector<Id>;

Ids sequence(std::size_t count, Id first = 0)
{
  Ids ids(count);
  std::iota(ids.begin(), ids.end(), first);
  return ids;
}

Groups oneGroup(std::size_t rows)
{
  return groupRows(sequence(rows), nullptr);
}

/// Returns the motion of rows that lie on the x axis.
Motion motionAlongX(const Numbers& xs, const Array* times = nullptr)
{
  Numbers values;
  for (const double x : xs)
  {
    values.insert(values.end(), {x, 0, 0});
  }
  return {adopt({"Points", Type::Double, 3}, values), times, DateOrder::Automatic};
}

std::string nameOrNone(const Array* column)
{
  return column != nullptr ? column->name : "none";
}

TEST(RowGroups, FollowTheOrderOfFirstAppearance)
{
  const Groups groups = groupRows(FieldData({texts("who", {"b", "a", "b", "c", "a"})}), "who");
  EXPECT_THAT(groups.rows, ElementsAre(0, 2, 1, 4, 3));
  EXPECT_THAT(groups.offsets, ElementsAre(0, 2, 4, 5));
}

TEST(RowGroups, CompareValuesAndNotBits)
{
  const FieldData zerosAndNans({reals("id", {0.0, notANumber, -0.0, -notANumber})});
  EXPECT_THAT(groupRows(zerosAndNans, "id").rows, ElementsAre(0, 2, 1, 3));
  EXPECT_EQ(groupRows(FieldData({reals("id", {7, 8})}), "id").hashes,
            groupRows(FieldData({integers("id", {7, 8})}), "id").hashes);
}

TEST(RowGroups, DistinguishIntegersThatRoundToOneDouble)
{
  constexpr Id large = Id{1} << 60;
  const FieldData table({integers("id", {large + 1, large, large + 1})});
  EXPECT_THAT(groupRows(table, "id").rows, ElementsAre(0, 2, 1));
  Groups all = oneGroup(3);
  sortGroups(all, table.arrays()[0], DateOrder::Automatic);
  EXPECT_THAT(all.rows, ElementsAre(1, 0, 2));
}

TEST(RowGroups, LeaveOutGhostRows)
{
  const FieldData table({reals("x", {0, 1, 2}),
                         adopt({"vtkGhostType", Type::UInt8}, std::vector<std::uint8_t>{0, 1, 0})});
  EXPECT_THAT(groupRows(table, "").rows, ElementsAre(0, 2));
}

TEST(RowGroups, SortStablyAndDropRowsWithNoValue)
{
  Groups groups = groupRows(FieldData({integers("id", {1, 1, 1, 1, 2, 2})}), "id");
  EXPECT_EQ(sortGroups(groups, reals("t", {5, notANumber, 3, 5, 2, 1}), DateOrder::Automatic), 1U);
  EXPECT_THAT(groups.rows, ElementsAre(2, 0, 3, 5, 4));
  EXPECT_THAT(groups.offsets, ElementsAre(0, 3, 5));
}

TEST(TimeColumn, PrefersFramesForOrderAndTimesForSmoothing)
{
  const FieldData table({reals("order", {1}), reals("time", {1}), reals("frame", {1})});
  EXPECT_EQ(nameOrNone(findTimeOrSequenceColumn(table, {})), "frame");
  EXPECT_EQ(nameOrNone(findTimeColumn(table)), "time");
  ColumnChoice choice;
  choice.order = "order";
  EXPECT_EQ(nameOrNone(findTimeOrSequenceColumn(table, choice)), "order");
}

TEST(TimeColumn, DoesNotTakeASequenceNumberForATime)
{
  const FieldData table({reals("order", {1})});
  EXPECT_EQ(nameOrNone(findTimeOrSequenceColumn(table, {})), "order");
  EXPECT_EQ(nameOrNone(findTimeColumn(table)), "none");
}

TEST(TimeColumn, IsRuledOutByAWordOrAUnitAndFoundByContent)
{
  FieldData table({reals("frame rate", {1}), reals("T [K]", {1}), texts("time", {"early"})});
  EXPECT_EQ(nameOrNone(findTimeOrSequenceColumn(table, {})), "none");
  table.add(texts("when", {"2024-03-14T09:05:00"}));
  EXPECT_EQ(nameOrNone(findTimeColumn(table)), "when");
}

/// Returns whether the point jumps between the first and the second half of the rows.
bool jumpsHalfway(const Numbers& xs)
{
  const std::size_t half = xs.size() / 2;
  return motionAlongX(xs).jumpsBetween(sequence(half), sequence(half, static_cast<Id>(half)));
}

TEST(TrackMotion, AJumpIsThreeTimesTheLongestNearbyStep)
{
  EXPECT_TRUE(jumpsHalfway({0, 1, 4.1, 5.1}));
  EXPECT_FALSE(jumpsHalfway({0, 1, 3.9, 4.9}));
  EXPECT_FALSE(jumpsHalfway({0, 100}));
}

TEST(TrackMotion, AJumpAgainstBothSidesMayBeShorter)
{
  EXPECT_TRUE(jumpsHalfway({0, 1, -0.9, 0.1}));
  EXPECT_FALSE(jumpsHalfway({0, 1, -0.7, 0.3}));
  EXPECT_FALSE(jumpsHalfway({0, 1, -0.9, -1.9}));
}

TEST(TrackMotion, AJumpIsComparedWithFourStepsOnEachSide)
{
  EXPECT_TRUE(jumpsHalfway({-9, 1, 2, 3, 4, 5, 15, 16, 17, 18, 19, 20}));
  EXPECT_FALSE(jumpsHalfway({-9, -8, 2, 3, 4, 5, 15, 16, 17, 18, 19, 20}));
}

TEST(TrackMotion, TimeRestartsIfItFallsBelowTheMiddle)
{
  const Array times = reals("t", {0, 10, 4.9, 5.1});
  const Motion motion = motionAlongX({0, 1, 2, 3}, &times);
  EXPECT_TRUE(motion.timeRestarts(sequence(2), 2));
  EXPECT_FALSE(motion.timeRestarts(sequence(2), 3));
}

TEST(TrackMotion, AStepIsImpossibleIfItTakesNoTime)
{
  const Array times = reals("t", {0, 1, 1, 1});
  const Motion motion = motionAlongX({0, 1, 1, 2}, &times);
  EXPECT_FALSE(motion.isImpossibleStep(0, 1));
  EXPECT_FALSE(motion.isImpossibleStep(1, 2));
  EXPECT_TRUE(motion.isImpossibleStep(2, 3));
}

TEST(TrackMotion, TimeRunsBackwardsIfItFallsOverFiveTimesAsOften)
{
  const Array sixFalls = reals("t", {6, 5, 4, 3, 2, 1, 0, 9});
  const Array fiveFalls = reals("t", {5, 4, 3, 2, 1, 0, 9});
  EXPECT_FALSE(motionAlongX(Numbers(8), &sixFalls).timeGoesBack(0, 1));
  EXPECT_TRUE(motionAlongX(Numbers(7), &fiveFalls).timeGoesBack(0, 1));
}

TEST(TrackMotion, ReadsAmbiguousDatesSoThatTheyAdvance)
{
  // Either list would go back at its second row if it were read in the other's order.
  for (const Array& dates : {texts("date", {"05/01/2024", "01/02/2024", "02/02/2024"}),
                             texts("date", {"01/05/2024", "02/01/2024", "02/02/2024"})})
  {
    const Motion motion = motionAlongX({0, 1, 2}, &dates);
    EXPECT_FALSE(motion.timeGoesBack(0, 1));
    EXPECT_TRUE(motion.timeGoesBack(1, 0));
  }
}

TEST(TrackMotion, IgnoresUnreadableTimesAndMissingPoints)
{
  const Array times = texts("time", {"2", "soon"});
  const Motion motion = motionAlongX({0, notANumber}, &times);
  EXPECT_EQ(motion.timeColumn(), nullptr);
  EXPECT_FALSE(motion.hasPoint(1));
  EXPECT_EQ(motion.step(0, 1), 0);
}

Ids sortedByTime(const Numbers& xs, const Numbers& times, bool oneTrack = false)
{
  const Array column = reals("t", times);
  Ids rows = sequence(xs.size());
  const bool sorted = motionAlongX(xs, &column).sortByTime({rows.data(), rows.size()}, oneTrack);
  EXPECT_EQ(sorted, rows != sequence(xs.size()));
  return rows;
}

TEST(TrackMotion, SortsByTimeOnlyIfThePathGetsShorter)
{
  EXPECT_THAT(sortedByTime({0, 2, 1, 3}, {0, 2, 1, 3}), ElementsAre(0, 2, 1, 3));
  EXPECT_EQ(sortedByTime({0, 1, 2, 3}, {0, 2, 1, 3}), sequence(4));
  EXPECT_EQ(sortedByTime({0, 2, 1, 3, 4}, {0, 2, 1, 3, notANumber}), sequence(5));
}

TEST(TrackMotion, LetsAKnownTrackGetHalfAsLongAgain)
{
  // Sorting swaps two pairs of rows, which adds 4 to the length. That is half of 8.
  const Numbers times{0, 2, 1, 4, 3, 5};
  EXPECT_THAT(sortedByTime({0, 1, 2, 3, 4, 8.1}, times, true), ElementsAre(0, 2, 1, 4, 3, 5));
  EXPECT_EQ(sortedByTime({0, 1, 2, 3, 4, 7.9}, times, true), sequence(6));
  EXPECT_EQ(sortedByTime({0, 1, 2, 3, 4, 8.1}, times, false), sequence(6));
}

TEST(TrackMotion, NeedsHalfTheLengthIfManyTimesAreEqual)
{
  // With the last point at x, sorting shortens the path from x + 2 to x.
  const Numbers times{0, 1, 0, 1};
  EXPECT_THAT(sortedByTime({0, 1, 0, 1.9}, times), ElementsAre(0, 2, 1, 3));
  EXPECT_EQ(sortedByTime({0, 1, 0, 2.1}, times), sequence(4));
}

Tracks tracksIn(const FieldData& table, const Motion& motion,
                const std::vector<std::string>& indexColumns = {})
{
  return findTracks({nullptr, oneGroup(table.size())}, table, table, indexColumns, motion);
}

/// Returns how many tracks are found in 11 labelled blocks of four unit steps, of whose ten
/// boundaries the first `jumps` are jumps.
std::size_t tracksInBlocks(const char* name, Id jumps, const std::vector<std::string>& index = {})
{
  Ids labels;
  Numbers xs;
  for (Id row = 0; row < 55; ++row)
  {
    labels.push_back(row / 5);
    xs.push_back(static_cast<double>(row + 100 * std::min(labels.back(), jumps)));
  }
  return tracksIn(FieldData({integers(name, labels)}), motionAlongX(xs), index).groups.size();
}

TEST(TrackColumn, NeedsFewerJumpsWithABetterName)
{
  for (const auto& [name, needed] : {std::pair{"track", 2}, {"label", 5}, {"mode", 8}})
  {
    EXPECT_EQ(tracksInBlocks(name, needed), 11U) << name;
    EXPECT_EQ(tracksInBlocks(name, needed - 1), 1U) << name;
  }
}

TEST(TrackColumn, TreatsTheIndexOfADataFrameLikeATrackName)
{
  EXPECT_EQ(tracksInBlocks("mode", 2, {"mode"}), 11U);
}

TEST(TrackColumn, IsNeverATimeOrAParent)
{
  EXPECT_EQ(tracksInBlocks("frame", 10), 1U);
  EXPECT_EQ(tracksInBlocks("parent", 10), 1U);
}

TEST(TrackColumn, NeedsLessShorteningOfInterleavedRowsWithABetterName)
{
  // Two tracks of unit steps lie d apart. Their interleaved steps are d and d - 1 in turn, so
  // separating them multiplies the mean step by 1 / (d - 0.5).
  const auto tracksWith = [](const char* name, double stepRatio)
  {
    const double d = 1 / stepRatio + 0.5;
    return tracksIn(FieldData({integers(name, {1, 2, 1, 2, 1, 2, 1})}),
                    motionAlongX({0, d, 1, d + 1, 2, d + 2, 3}))
        .groups.size();
  };
  for (const auto& [name, limit] : {std::pair{"track", 0.8}, {"label", 0.6}, {"mode", 0.33}})
  {
    EXPECT_EQ(tracksWith(name, limit - 0.01), 2U) << name;
    EXPECT_EQ(tracksWith(name, limit + 0.01), 1U) << name;
  }
}

TEST(TrackColumn, TakesARestartOfTimeAsEvidenceOnlyWithASuitableName)
{
  const Array times = reals("t", {0, 1, 2, 0, 1, 2});
  const Motion motion = motionAlongX({0, 1, 2, 3, 4, 5}, &times);
  EXPECT_EQ(tracksIn(FieldData({integers("id", {1, 1, 1, 2, 2, 2})}), motion).groups.size(), 2U);
  EXPECT_EQ(tracksIn(FieldData({integers("mode", {1, 1, 1, 2, 2, 2})}), motion).groups.size(), 1U);
}

TEST(TrackColumn, PrefersTheColumnThatLeavesNoJumpAndThenTheBetterName)
{
  const Motion motion = motionAlongX({0, 1, 2, 100, 101, 102, 200, 201, 202});
  const Ids labels{1, 1, 1, 2, 2, 2, 3, 3, 3};
  FieldData table({integers("vehicle", {1, 1, 1, 1, 1, 1, 2, 2, 2}), integers("mode", labels)});
  EXPECT_EQ(nameOrNone(tracksIn(table, motion).column), "mode");
  table.add(integers("trip", labels));
  EXPECT_EQ(nameOrNone(tracksIn(table, motion).column), "trip");
}

TEST(TrackColumn, LeavesOutUnlabelledRowsOnlyForATrackName)
{
  const Motion motion = motionAlongX({0, 1, 2, 50, 100, 101, 102});
  const Numbers labels{1, 1, 1, notANumber, 2, 2, 2};
  const FieldData table({reals("track", labels)});
  const Tracks tracks = tracksIn(table, motion);
  EXPECT_THAT(tracks.groups.rows, ElementsAre(0, 1, 2, 4, 5, 6));
  EXPECT_EQ(tracks.unlabelled, 1U);
  EXPECT_EQ(tracksIn(FieldData({reals("label", labels)}), motion).groups.size(), 1U);
}

TEST(TreeLinks, MarkRootsMissingParentsAndDuplicates)
{
  const ParentLinks links(integers("id", {30, 10, 20, 40, 10, 50}),
                          integers("parent", {10, -1, 0, 99, 30, 30}), oneGroup(5));
  EXPECT_THAT(links.parents, ElementsAre(1, ParentLinks::root, ParentLinks::root,
                                         ParentLinks::missing, 0, ParentLinks::absent));
  EXPECT_THAT(links.duplicates, ElementsAre(4));
}

TEST(TreeLinks, ResolveTextsAndAnIdOfZero)
{
  const ParentLinks named(texts("id", {"a", "b", "c"}), texts("parent", {"", " a ", "-1"}),
                          oneGroup(3));
  EXPECT_THAT(named.parents, ElementsAre(ParentLinks::root, 0, ParentLinks::root));
  const ParentLinks fromZero(integers("id", {0, 1}), integers("parent", {-1, 0}), oneGroup(2));
  EXPECT_THAT(fromZero.parents, ElementsAre(ParentLinks::root, 0));
}

TEST(TreeLinks, StayWithinTheirGroup)
{
  const ParentLinks links(integers("id", {1, 1, 2, 2}), integers("parent", {-1, -1, 1, 1}),
                          groupRows(FieldData({integers("cell", {7, 8, 8, 7})}), "cell"));
  EXPECT_THAT(links.parents, ElementsAre(ParentLinks::root, ParentLinks::root, 1, 0));
  EXPECT_THAT(links.duplicates, IsEmpty());
}

bool isFoundAsTree(const Ids& ids, const Ids& parents, Grouping grouping = Grouping::Automatic)
{
  const FieldData table({integers("id", ids), integers("parent", parents)});
  ColumnChoice choice;
  choice.grouping = grouping;
  return findTreeColumns(table, table, oneGroup(ids.size()), choice).has_value();
}

TEST(TreeDetection, NeedsHalfOfTheParentsToExist)
{
  EXPECT_TRUE(isFoundAsTree(sequence(5, 1), {-1, 1, 2, 99, 99}));
  EXPECT_FALSE(isFoundAsTree(sequence(6, 1), {-1, 1, 2, 99, 99, 99}));
  EXPECT_FALSE(isFoundAsTree(sequence(3, 1), {-1, 1, 2}, Grouping::Off));
}

TEST(TreeDetection, ToleratesOnlyAFewDuplicateIds)
{
  const auto isFoundWith = [](std::size_t rows, std::size_t duplicates)
  {
    Ids ids = sequence(rows - duplicates, 1);
    ids.resize(rows, 2);
    Ids parents{-1};
    parents.resize(rows, 1);
    return isFoundAsTree(ids, parents);
  };
  EXPECT_TRUE(isFoundWith(10, 2));
  EXPECT_FALSE(isFoundWith(9, 2));
  EXPECT_TRUE(isFoundWith(4, 1));
  EXPECT_FALSE(isFoundWith(3, 1));
}

TEST(TreeDetection, NamesTheColumnsOfAnSwcFileWithNoHeader)
{
  const auto renamed = [](const Numbers& parents)
  {
    std::vector<Array> columns;
    for (const char* name : {"Field 0", "Field 1", "Field 2", "Field 3", "Field 4", "Field 5"})
    {
      columns.push_back(reals(name, {1, 2, 3}));
    }
    columns.push_back(reals("Field 6", parents));
    return withSwcNames(FieldData(columns), {}).value_or(FieldData()).arrays();
  };
  std::string names;
  for (const Array& column : renamed({-1, 1, 1}))
  {
    names += column.name + " ";
  }
  EXPECT_EQ(names, "id type x y z radius parent ");
  EXPECT_THAT(renamed({0, 1, 1}), IsEmpty());
  EXPECT_THAT(renamed({-1, 1, 1.5}), IsEmpty());
}

PathSet branchesOf(const Ids& ids, const Ids& parents)
{
  const Array idColumn = integers("id", ids);
  const Array parentColumn = integers("parent", parents);
  PathSet paths;
  makeBranches({&idColumn, &parentColumn}, oneGroup(ids.size()), paths);
  return paths;
}

TEST(TreeBranches, RunFromForkToForkInDepthFirstOrder)
{
  // 0 - 1 - 2 - 3      and 7 alone
  //     |   |
  //     4   6
  //     |
  //     5
  const PathSet paths = branchesOf(sequence(8), {-1, 0, 1, 2, 1, 4, 2, -1});
  std::vector<Ids> branches(paths.size());
  for (std::size_t i = 0; i < paths.size(); ++i)
  {
    branches[i].assign(paths.idsOf(i).begin(), paths.idsOf(i).end());
  }
  EXPECT_EQ(branches, (std::vector<Ids>{{0, 1}, {1, 2}, {2, 3}, {2, 6}, {1, 4, 5}, {7}}));
  EXPECT_THAT(paths.parents, ElementsAre(-1, 0, 1, 1, 0, -1));
}

TEST(TreeBranches, NameTheRowOfEachFault)
{
  const auto errorFor = [](const Ids& ids, const Ids& parents)
  { return errorOf([&] { branchesOf(ids, parents); }); };
  EXPECT_THAT(errorFor({1, 2, 2}, {-1, 1, 1}), HasSubstr("row 2: the id 2 is in 'id' twice"));
  EXPECT_THAT(errorFor({1, 2, 3}, {-1, 9, 1}), HasSubstr("row 1: the parent 9 of 2"));
  // Id 2 only hangs from the cycle of 3 and 4.
  EXPECT_THAT(errorFor({1, 2, 3, 4}, {-1, 3, 4, 3}), HasSubstr("row 2: 3 is its own ancestor"));
}

} // namespace
} // namespace spline::engine
