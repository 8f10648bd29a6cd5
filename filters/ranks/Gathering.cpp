#include "Gathering.h"

#include "../adapters/Datasets.h"
#include "MovePaths.h"
#include "UniteChains.h"
#include "UniteGroups.h"
#include "UniteNetworks.h"
#include "engine/fitting/loading/DatasetPaths.h"
#include "engine/fitting/loading/TablePaths.h"
#include "engine/interpretation/Interpret.h"
#include "engine/support/arrays/Concatenate.h"
#include "engine/support/arrays/Ghosts.h"

namespace splinevtk
{
namespace
{

/// Calls `collect` on each of this rank's pieces of the block, and concatenates the paths.
template <class Collect>
engine::PathSet collectAll(const Gathering& block, const Collect& collect)
{
  engine::PathSet paths;
  block.ranks.together(
      [&]
      {
        std::vector<engine::PathSet> parts;
        for (vtkDataObject* part : block.parts)
        {
          parts.push_back(collect(datasetOf(part)));
        }
        paths = concatenate(parts);
      });
  return paths;
}

/// Gathers the points of a dataset that has no lines into a single path, on the rank that has the
/// most points.
engine::PathSet gatherPoints(const Gathering& block)
{
  const Ranks& ranks = block.ranks;
  engine::PathSet paths = collectAll(block, engine::collectPoints);
  if (ranks.sum(static_cast<double>(paths.size())) > 1)
  {
    const std::vector<int> owners(paths.size(),
                                  ranks.rankWithMost(static_cast<double>(paths.ids.size())));
    paths = movePaths(paths, owners, ranks);
    if (paths.size() > 1)
    {
      paths.offsets = engine::IdList(std::vector<Id>{0, static_cast<Id>(paths.ids.size())});
    }
  }
  return paths;
}

/// Concatenates this rank's partitions of a table.
engine::Table joinParts(const std::vector<vtkDataObject*>& objects)
{
  engine::Table table;
  std::vector<engine::Part> parts;
  for (vtkDataObject* object : objects)
  {
    const engine::Table part = tableOf(object);
    // A single table keeps its ghost rows and hidden rows here, so that the row numbers in messages
    // match the input.
    const FieldData rows =
        objects.size() > 1 ? withoutGhostRows(part.columns) : requireTable(part.columns);
    parts.push_back({rows, rows.size()});
    addNewArrays(part.fieldData, table.fieldData);
    table.pathColumn = table.pathColumn.empty() ? part.pathColumn : table.pathColumn;
    table.blockStarts = objects.size() == 1 ? part.blockStarts : std::vector<Id>();
  }
  table.columns = concatenate(parts);
  return table;
}

} // namespace

engine::PathSet gatherDatasetPaths(const Gathering& block, const engine::LineChoice& choice)
{
  const Ranks& ranks = block.ranks;
  if (!ranks.distributed())
  {
    return block.parts.empty() ? engine::PathSet()
                               : findDatasetPaths(datasetOf(block.parts.front()), choice,
                                                  block.settings, block.execution, block.report);
  }
  engine::JoinMode mode = choice.joinMode;
  engine::CellCounts own;
  engine::PathSet paths =
      collectAll(block, [&](const engine::Dataset& part) { return collectLines(part, mode, own); });
  const std::vector<double> sums = ranks.sum({own.lines, own.vertices, own.others, own.absent});
  const engine::CellCounts all{sums[0], sums[1], sums[2], sums[3]};
  if (all.onlyPoints())
  {
    paths = gatherPoints(block);
    ranks.together([&] { groupPoints(paths, choice, block.settings, block.report); });
    return paths;
  }
  if (ranks.rank() == 0)
  {
    reportUnused(all, choice, block.report);
  }
  bool hasSegments = false;
  ranks.together([&] { hasSegments = paths.size() > 0 && !areWholePaths(paths); });
  if (ranks.sum(hasSegments ? 1 : 0) == 0 && mode == engine::JoinMode::Segments)
  {
    mode = engine::JoinMode::None;
  }
  const engine::EndPairs endPairs = uniteChains(paths, mode, block.execution, ranks);
  ranks.together([&] { joinChains(paths, endPairs, mode, block.settings); });
  if (block.settings.joinsJunctions())
  {
    uniteNetworks(paths, ranks);
  }
  return paths;
}

engine::PathSet gatherTablePaths(const Gathering& block, const engine::ColumnChoice& choice,
                                 TableSummaries& summaries)
{
  const Ranks& ranks = block.ranks;
  engine::Table table;
  ranks.together([&] { table = joinParts(block.parts); });
  const std::size_t ownRows = table.columns.size();
  // A tree is gathered whole on one rank, regardless of its groups, because the ParentCurve array
  // holds indices into one rank's curves.
  table.columns =
      uniteGroups(table.columns, engine::isSet(choice.parent) ? "" : choice.group, ranks);
  // The row indices at which the file's blocks start are dropped if the number of rows changed.
  table.blockStarts.resize(table.columns.size() == ownRows ? table.blockStarts.size() : 0);
  engine::PathSet paths;
  ranks.together(
      [&]
      {
        const engine::Interpretation chosen = interpretTable(table, choice);
        paths = makeTablePaths(chosen, table.fieldData, block.report);
        if (chosen.columns.size() > 0)
        {
          summaries = {chosen.coordinates.summary, chosen.tracks.summary};
        }
      });
  // ParaView displays the summaries of rank 0, which may have no rows, so a rank that has paths
  // broadcasts its summaries.
  if (const int source = ranks.firstRankWhere(paths.size() > 0); source < ranks.size())
  {
    for (std::string* summary : {&summaries.coordinates, &summaries.grouping})
    {
      Bytes text(summary->begin(), summary->end());
      ranks.broadcast(text, source);
      summary->assign(text.begin(), text.end());
    }
  }
  if (block.settings.joinsJunctions())
  {
    uniteNetworks(paths, ranks);
  }
  return paths;
}

} // namespace splinevtk
