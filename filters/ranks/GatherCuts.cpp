#include "GatherCuts.h"

#include "Packing.h"

namespace splinevtk
{

std::vector<engine::Cut> gatherCuts(const engine::Cut& own, const Ranks& ranks)
{
  const auto gather = [&](const auto& values)
  {
    std::vector<std::decay_t<decltype(values)>> outgoing(ranks.size());
    outgoing[0] = values;
    return ranks.allToAll(outgoing);
  };
  const auto points = gather(own.points);
  const auto offsets = gather(own.offsets);
  const auto ids = gather(own.ids);
  const auto crosswise = gather(own.crosswise);
  const auto pointData = gather(pack({own.pointData, own.points.size()}));
  const auto cellData = gather(pack({own.cellData, own.size()}));
  std::vector<engine::Cut> cuts(ranks.rank() == 0 ? ranks.size() : 0);
  for (std::size_t i = 0; i < cuts.size(); ++i)
  {
    cuts[i] = {points[i],
               offsets[i],
               ids[i],
               crosswise[i],
               unpack(pointData[i]).rows,
               unpack(cellData[i]).rows};
  }
  return cuts;
}

} // namespace splinevtk
