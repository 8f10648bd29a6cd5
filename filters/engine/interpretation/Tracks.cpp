// Decides how the rows of a table are grouped, ordered and split into paths, or linked into trees.
#include "Stages.h"
#include "engine/paths/geography/Geography.h"
#include "engine/paths/lines/Streamlines.h"
#include "engine/paths/tracks/TimeColumn.h"
#include "engine/paths/tracks/Tracers.h"
#include "engine/paths/tracks/TrackColumn.h"
#include "engine/paths/tracks/Trees.h"

namespace spline::engine
{
namespace
{

std::string labelsMeaning(const Groups& groups)
{
  return "the labels of " + std::to_string(groups.size()) +
         (groups.size() == 1 ? " path" : " paths");
}

std::vector<Id> firstRowsOf(const Groups& groups)
{
  std::vector<Id> rows(groups.size());
  std::transform(groups.offsets.begin(), groups.offsets.end() - 1, rows.begin(),
                 [&](Id offset) { return groups.rows[offset]; });
  return rows;
}

/// Splits each group into paths, and returns whether any group was split. At the start of a block
/// of the file, as after a blank line, either a jump or a restart of time causes a split. With
/// `atRestarts`, a jump together with a restart causes a split anywhere.
bool splitGroups(const Groups& groups, const std::vector<Id>& blockStarts, const Motion& motion,
                 bool atRestarts, TrackChoice& paths)
{
  const auto startsBlock = [&](Id a, Id b)
  { return b == a + 1 && std::binary_search(blockStarts.begin(), blockStarts.end(), b); };
  const auto maySplit = [&](Id a, Id b)
  { return startsBlock(a, b) || (atRestarts && motion.timeGoesBack(a, b)); };
  std::vector<Id>& offsets = paths.offsets = {0};
  std::vector<Id>& cells = paths.groupOfPath;
  for (std::size_t group = 0; group < groups.size(); ++group)
  {
    const Span<const Id> rows = groups.rowsOf(group);
    const auto runFrom = [&](const Id* first)
    {
      const Id* last = std::adjacent_find(first, rows.end(), maySplit);
      return Span<const Id>(first, (last == rows.end() ? last : last + 1) - first);
    };
    for (Span<const Id> before = runFrom(rows.begin()); before.end() != rows.end();)
    {
      const Span<const Id> after = runFrom(before.end());
      const bool jumps = motion.jumpsBetween(before, after);
      const bool restarts = motion.timeRestarts(before, after.front());
      if (startsBlock(before.back(), after.front()) ? jumps || restarts
                                                    : jumps && restarts && after.size() > 1)
      {
        offsets.push_back(after.begin() - groups.rows.data());
        cells.push_back(static_cast<Id>(group));
      }
      before = after;
    }
    offsets.push_back(groups.offsets[group + 1]);
    cells.push_back(static_cast<Id>(group));
  }
  return cells.size() > groups.size();
}

void decide(Interpretation& result, const std::string& summary, const Decision& decision)
{
  result.tracks.summary += (result.tracks.summary.empty() ? "" : ", ") + summary;
  result.decisions.push_back(decision);
}

/// Splits the rows, which are one group, into the stream tracer's lines. Returns false if they are
/// not such lines, or if a column such as "Curve" numbers their paths.
bool chooseStreamlines(const Tracks& whole, const Motion& motion, Interpretation& result)
{
  const Array* time = findIntegrationTime(result.columns);
  const std::optional<std::vector<Id>> offsets =
      time != nullptr ? findStreamlines(whole.groups.rows, *time, motion) : std::nullopt;
  if (!offsets || offsets->size() <= 2)
  {
    return false;
  }
  FieldData named;
  for (const Array& column : result.columns.arrays())
  {
    if (namesATrack(column.name))
    {
      named.add(column);
    }
  }
  if (findTracks(whole, result.columns, named, {}, motion).column != nullptr)
  {
    return false;
  }
  result.tracks.offsets = *offsets;
  result.tracks.groupOfPath.assign(offsets->size() - 1, 0);
  decide(result, "split where " + time->name + " restarts",
         {{},
          std::to_string(offsets->size() - 1) + " paths",
          "each streamline starts its '" + time->name + "' again",
          "Grouping"});
  return true;
}

/// Groups the rows, which are one group, as the particle tracer's columns say. Returns false if the
/// table has no such columns.
bool chooseParticles(const ColumnChoice& choice, Tracks& tracks, Interpretation& result)
{
  const std::optional<Tracks> particles = findParticleTracks(tracks.groups.rows, result.columns);
  if (!particles)
  {
    return false;
  }
  tracks = *particles;
  const std::string& label = tracks.column->name;
  result.tracks.labelRows = firstRowsOf(tracks.groups);
  decide(result, "by " + label,
         {{label}, labelsMeaning(tracks.groups), "Particle Tracer wrote it", "Grouping"});
  if (tracks.groups.size() == tracks.groups.rows.size())
  {
    result.warnings.push_back(
        {WarningKind::LoneParticles,
         marked("Each point is another particle at one time, so there is no path. Use Particle "
                "Path, or Group Time Steps and then Merge Blocks. For one curve through all the "
                "particles, set {Grouping=Off}.")});
  }
  else if (!isSet(choice.order))
  {
    result.tracks.rowsWithoutOrder +=
        sortGroups(tracks.groups, *result.columns.find("ParticleAge"), choice.dateOrder);
    decide(result, "ordered by ParticleAge",
           {{"ParticleAge"}, "the order of the rows", "Particle Tracer wrote it", "Grouping"});
  }
  result.tracks.offsets = tracks.groups.offsets;
  return true;
}

/// Guesses what the user has not set: the order of the rows, the column of track labels, and where
/// to split. `others` are the columns that are not coordinates.
void guessTracks(const Table& table, const ColumnChoice& choice, FieldData others, Tracks& tracks,
                 Interpretation& result)
{
  const FieldData& columns = result.columns;
  PathSet positions;
  positions.points = result.coordinates.points;
  positions.zeroIsMissing = result.coordinates.geographic && zeroMeansNoFix(positions);
  const Array* timeColumn = findTimeOrSequenceColumn(
      isSet(choice.order) || isSet(choice.parameter) ? columns : others, choice);
  const Motion motion(result.coordinates.geographic ? ecefPoints(positions) : positions.points,
                      timeColumn != nullptr ? columns.find(timeColumn->name) : nullptr,
                      choice.dateOrder);
  if (tracks.column == nullptr &&
      (chooseParticles(choice, tracks, result) ||
       (!isSet(choice.order) && chooseStreamlines(tracks, motion, result))))
  {
    return;
  }
  if (!isSet(choice.order))
  {
    sortTracksByTime(tracks, motion);
  }
  const bool grouped = tracks.column != nullptr;
  if (!grouped)
  {
    for (const std::string& name : choice.reserved)
    {
      const Array* reserved = columns.resolveName(name);
      others.remove(reserved != nullptr ? reserved->name : "");
    }
    tracks = findTracks(std::move(tracks), columns, others, table.indexColumns, motion);
    if (tracks.column != nullptr)
    {
      result.tracks.labelRows = firstRowsOf(tracks.groups);
      decide(result, "by " + tracks.column->name,
             {{tracks.column->name},
              labelsMeaning(tracks.groups),
              "the rows of each label make a far better path than all rows do",
              "Grouping"});
    }
  }
  if (splitGroups(tracks.groups, table.blockStarts, motion, !grouped && !isSet(choice.order),
                  result.tracks))
  {
    const bool atBlocks = !table.blockStarts.empty();
    decide(result,
           atBlocks ? "split at blocks" : "split where " + motion.timeColumn()->name + " restarts",
           {{},
            std::to_string(result.tracks.groupOfPath.size()) + " paths",
            atBlocks ? "the points jump, or time starts again, between the file's blocks"
                     : "the points jump where '" + motion.timeColumn()->name + "' starts again",
            "Grouping"});
  }
  if (tracks.sorted && !isSet(choice.order))
  {
    decide(result, "ordered by " + motion.timeColumn()->name,
           {{motion.timeColumn()->name},
            "the order of the rows",
            "it tells the time, and the path is shorter in its order",
            "Grouping"});
  }
}

} // namespace

void chooseTracks(const Table& table, Span<const Id> rows, const ColumnChoice& choice,
                  Interpretation& result)
{
  const FieldData& columns = result.columns;
  TrackChoice& chosen = result.tracks;
  const bool byFormat = !isSet(choice.group) && choice.grouping == Grouping::Automatic &&
                        columns.find(table.pathColumn) != nullptr;
  const std::string& group = byFormat ? table.pathColumn : choice.group;
  const Array* labels = isSet(group) ? &columns.require(choice.groupOption, group) : nullptr;
  Tracks tracks{labels, groupRows(rows, labels)};
  if (tracks.column != nullptr)
  {
    // The labels' rows are noted before sorting, which removes rows with no value in the
    // OrderColumn and so may leave a group empty.
    chosen.labelRows = firstRowsOf(tracks.groups);
    result.decisions.push_back({{tracks.column->name},
                                labelsMeaning(tracks.groups),
                                byFormat ? "the file says so" : setByOption,
                                choice.groupOption});
  }
  if (isSet(choice.order))
  {
    const Array& order = columns.require(choice.orderOption, choice.order);
    chosen.rowsWithoutOrder =
        sortGroups(tracks.groups, order, choice.dateOrder, choice.orderOption);
    result.decisions.push_back(
        {{order.name}, "the order of the rows", setByOption, choice.orderOption});
  }
  chosen.offsets = tracks.groups.offsets;

  FieldData others = columns;
  for (const std::string& name : result.coordinates.columns)
  {
    others.remove(name);
  }
  if (const Array* timeColumn = choice.advice && choice.stepsAlongChords
                                    ? findTimeOrSequenceColumn(others, choice)
                                    : nullptr)
  {
    result.warnings.push_back(
        {WarningKind::StepIsDistance, marked("{ParameterStep} is a distance here. For steps in '") +
                                          timeColumn->name + "', set " +
                                          Message::option("ParameterArray", timeColumn->name) +
                                          marked("; for steps in length, set {Spacing}.")});
  }
  // Points that came with coordinates of their own have no option for a tree, and are never one.
  if (const std::optional<TreeColumns> tree =
          result.coordinates.columns.empty()
              ? std::nullopt
              : findTreeColumns(columns, others, tracks.groups, choice))
  {
    chosen.tree = {*tree->id, *tree->parent};
    const bool named = isSet(choice.parent);
    chosen.summary = named ? "" : "a tree, by " + tree->id->name + " and " + tree->parent->name;
    result.decisions.push_back({{tree->id->name, tree->parent->name},
                                "the ids and the parents of a tree",
                                named ? setByOption : "the second column holds values of the first",
                                named ? "ParentColumn" : "Grouping"});
  }
  else if (choice.grouping == Grouping::Automatic && !byFormat)
  {
    guessTracks(table, choice, others, tracks, result);
  }
  if (tracks.unlabelled > 0)
  {
    result.warnings.push_back(
        {WarningKind::UnlabelledRows, "Left out " + std::to_string(tracks.unlabelled) +
                                          " of the rows, which have no track in '" +
                                          tracks.column->name + "'."});
  }
  chosen.labels = tracks.column != nullptr ? std::optional(*tracks.column) : std::nullopt;
  chosen.groups = std::move(tracks.groups);
}

} // namespace spline::engine
