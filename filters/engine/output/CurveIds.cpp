#include "CurveIds.h"

#include "engine/paths/lines/PathSet.h"

#include <numeric>

namespace spline::engine
{
namespace
{

/// `firstIds` has the id of the block's first vertex and that of its first line.
void addToBlock(Dataset& block, std::array<Id, 2> firstIds, const Allocator& allocator,
                Report& report)
{
  const auto add = [&](FieldData& data, std::size_t count)
  {
    const Array array =
        allocated({report.claimName(data, "CurveId"), Type::Int64, 1, count}, allocator);
    data.add(array);
    return array.values<Id>();
  };
  Id* ofCells = add(block.cellData, block.cells[0].size() + block.cells[1].size());
  Id* const ofPoints = add(block.pointData, block.points.tuples);
  for (std::size_t kind = 0; kind < firstIds.size(); ++kind)
  {
    const Cells& cells = block.cells[kind];
    const IdList offsets(cells.offsets);
    for (std::size_t cell = 0; cell < cells.size(); ++cell)
    {
      // The points of an output cell are consecutive.
      const auto firstPoint = static_cast<Id>(cells.ids.numberAt(offsets[cell]));
      std::fill_n(ofPoints + firstPoint, offsets[cell + 1] - offsets[cell], firstIds[kind]);
      *ofCells++ = firstIds[kind]++;
    }
  }
}

} // namespace

void addCurveIds(std::vector<Dataset>& blocks, const Allocator& allocator, Report& report,
                 const Communicator& communicator)
{
  // The list has the lines of each block and rank, and then their vertices.
  const std::size_t ranks = communicator.size();
  const auto placeOf = [&](std::size_t block, bool lines)
  { return ((lines ? 0 : blocks.size()) + block) * ranks + communicator.rank(); };
  std::vector<double> counts(2 * blocks.size() * ranks + 1);
  for (std::size_t i = 0; i < blocks.size(); ++i)
  {
    counts[placeOf(i, false) + 1] = static_cast<double>(blocks[i].cells[0].size());
    counts[placeOf(i, true) + 1] = static_cast<double>(blocks[i].cells[1].size());
  }
  std::vector<double> firsts = communicator.sum(counts);
  std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());
  communicator.together(
      [&]
      {
        for (std::size_t i = 0; i < blocks.size(); ++i)
        {
          addToBlock(blocks[i],
                     {static_cast<Id>(firsts[placeOf(i, false)]),
                      static_cast<Id>(firsts[placeOf(i, true)])},
                     allocator, report);
        }
      });
}

} // namespace spline::engine
