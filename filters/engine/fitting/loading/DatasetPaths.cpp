#include "DatasetPaths.h"

#include "TablePaths.h"
#include "engine/interpretation/Interpret.h"
#include "engine/paths/lines/Chains.h"
#include "engine/support/reporting/Wording.h"

namespace spline::engine
{
namespace
{

/// Returns the cell data of a path of points, with a tuple for each point of the dataset.
FieldData cellDataByPoint(const PathSet& points)
{
  std::vector<Id> cells(points.points.tuples, points.cellOf(0));
  for (std::size_t i = 0; i < points.ids.size(); ++i)
  {
    cells[points.ids[i]] = points.cellAt(0, i);
  }
  return points.cellData.select(cells);
}

} // namespace

std::vector<Decision> groupPoints(PathSet& points, const LineChoice& choice,
                                  const CurveSettings& settings, Report& report)
{
  report.noteTrait(Trait::Points, points.size() > 0);
  const bool mayGuess =
      choice.grouping == Grouping::Automatic && !points.pointData.arrays().empty();
  if (points.size() == 0 || !(mayGuess || isSet(choice.group) || isSet(choice.order)))
  {
    return {};
  }
  const Interpretation chosen = interpretPoints(points, choice, settings);
  const TrackChoice& tracks = chosen.tracks;
  if (chosen.decisions.empty())
  {
    return {};
  }
  report.warn(chosen.warnings);
  if (tracks.rowsWithoutOrder > 0)
  {
    report.warn(WarningKind::UnorderedRows, "Left out " +
                                                counted(tracks.rowsWithoutOrder, "point") +
                                                marked(" with no value in {OrderArray}."));
  }
  recordGrouping(tracks, points.fieldData, report);

  points.cellData = cellDataByPoint(points);
  if (tracks.labels && points.cellData.find(tracks.labels->name) == nullptr)
  {
    Array labels = *tracks.labels;
    labels.roles = 0;
    points.cellData.add(labels);
  }
  PathList list;
  for (std::size_t path = 0; path + 1 < tracks.offsets.size(); ++path)
  {
    for (Id i = tracks.offsets[path]; i < tracks.offsets[path + 1]; ++i)
    {
      list.add(tracks.groups.rows[i]);
      list.addStepCell(tracks.groups.rows[i]);
    }
    list.finish(0);
  }
  list.replacePathsOf(points);
  return chosen.decisions;
}

void reportUnused(const CellCounts& cellCounts, const LineChoice& choice, Report& report)
{
  report.add(WarningKind::IgnoredCells, cellCounts.ignored());
  report.noteTrait(Trait::Lines);
  if (isSet(choice.group) || isSet(choice.order))
  {
    // The panel must show the options, so that they can be unset.
    report.noteTrait(Trait::Points);
    report.warn(
        WarningKind::IdleOption,
        marked("{GroupArray} and {OrderArray} have no effect, because the input has lines."));
  }
}

bool areWholePaths(const PathSet& lines)
{
  // The pieces of a curve that was clipped repeat its id, and are joined again.
  const Array* ids = lines.cellData.find("CurveId");
  if (ids == nullptr || isFromMapFile(lines))
  {
    return isFromMapFile(lines);
  }
  std::vector<Id> cells(lines.size());
  for (std::size_t line = 0; line < cells.size(); ++line)
  {
    cells[line] = lines.cellOf(line);
    requireTuples(*ids, cells[line] + 1);
  }
  return groupRows(cells, ids).size() == lines.size();
}

PathSet findDatasetPaths(const Dataset& dataset, const LineChoice& choice,
                         const CurveSettings& settings, const Execution& execution, Report& report,
                         std::vector<Decision>* decisions)
{
  CellCounts cellCounts;
  PathSet paths = collectLines(dataset, choice.joinMode, cellCounts);
  if (cellCounts.onlyPoints())
  {
    paths = collectPoints(dataset);
    const std::vector<Decision> made = groupPoints(paths, choice, settings, report);
    if (decisions != nullptr)
    {
      *decisions = made;
    }
    return paths;
  }
  reportUnused(cellCounts, choice, report);
  const JoinMode mode = choice.joinMode == JoinMode::Segments && areWholePaths(paths)
                            ? JoinMode::None
                            : choice.joinMode;
  joinChains(paths, pairEnds(paths, mode, execution), mode, settings);
  return paths;
}

} // namespace spline::engine
