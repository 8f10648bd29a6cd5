#include "AlongCurves.h"

#include "Blocks.h"
#include "Gathering.h"
#include "MovePaths.h"

namespace splinevtk
{

void appendLinesOfAllRanks(const engine::Lines& own, engine::Lines& all, const Ranks& ranks)
{
  for (const std::vector<spline::Vec3>& points : ranks.allGather(own.points))
  {
    all.points.insert(all.points.end(), points.begin(), points.end());
  }
  for (const std::vector<std::size_t>& sizes : ranks.allGather(own.sizes))
  {
    all.sizes.insert(all.sizes.end(), sizes.begin(), sizes.end());
  }
}

engine::Lines gatherLines(vtkDataObject* curves, const Ranks& ranks,
                          const engine::Execution& execution, engine::Report& report)
{
  const engine::CurveSettings settings;
  engine::Lines all;
  for (const Block& block : listBlocks(curves, nullptr, ranks))
  {
    const engine::PathSet paths =
        gatherDatasetPaths({block.parts, settings, ranks, execution, report}, {});
    engine::Lines own;
    ranks.together([&] { own.add(paths, report); });
    appendLinesOfAllRanks(own, all, ranks);
  }
  return all;
}

engine::PathSet AlongCurves::paths(bool onRankZero) const
{
  const engine::CurveSettings settings;
  std::vector<engine::PathSet> parts;
  for (const Block& block : listBlocks(curves, nullptr, ranks))
  {
    engine::PathSet& own = parts.emplace_back(
        gatherDatasetPaths({block.parts, settings, ranks, execution, report}, {}));
    if (onRankZero && ranks.distributed())
    {
      own.joined = ranks.sum(own.joined ? 1 : 0) > 0;
      own = movePaths(own, std::vector<int>(own.size()), ranks);
    }
  }
  engine::PathSet all;
  ranks.together([&] { all = concatenate(parts); });
  return all;
}

} // namespace splinevtk
