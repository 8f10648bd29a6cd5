#include "MovePaths.h"

#include "MoveRows.h"

namespace splinevtk
{

engine::PathSet movePaths(const engine::PathSet& paths, const std::vector<int>& owners,
                          const Ranks& ranks)
{
  const bool perStep = ranks.sum(static_cast<double>(paths.stepCells.size())) > 0;
  RowsPerRank points;
  RowsPerRank cells;
  RowsPerRank lengths;
  ranks.together(
      [&]
      {
        std::vector<engine::PathSelection> selections(ranks.size());
        for (std::size_t path = 0; path < paths.size(); ++path)
        {
          selections[owners[path]].add(paths, path, perStep);
        }
        for (engine::PathSelection& selection : selections)
        {
          points.push_back(std::move(selection.points));
          cells.push_back(std::move(selection.cells));
          lengths.push_back(std::move(selection.lengths));
        }
      });
  engine::PathSet moved;
  moved.fieldData = paths.fieldData;
  moved.inDegrees = paths.inDegrees;
  moved.joined = paths.joined;
  moved.joints = paths.joints;
  moved.pointNoun = paths.pointNoun;
  if (ranks.sum(paths.lookup ? 1 : 0) > 0)
  {
    moved.lookup = moveRows(paths.lookup.value_or(FieldData()), points, ranks);
  }
  moved.pointData = moveRows(paths.pointData, points, ranks);
  moved.cellData = moveRows(paths.cellData, cells, ranks);
  const FieldData coordinates = moveRows(pointsAsRows(paths), points, ranks);
  lengths = ranks.allToAll(lengths);
  ranks.together([&] { setConsecutivePaths(moved, coordinates, lengths, perStep); });
  return moved;
}

} // namespace splinevtk
