#include "AlongCurves.h"

#include "Blocks.h"
#include "Gathering.h"

namespace splinevtk
{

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
    for (const std::vector<spline::Vec3>& points : ranks.allGather(own.points))
    {
      all.points.insert(all.points.end(), points.begin(), points.end());
    }
    for (const std::vector<std::size_t>& sizes : ranks.allGather(own.sizes))
    {
      all.sizes.insert(all.sizes.end(), sizes.begin(), sizes.end());
    }
  }
  return all;
}

} // namespace splinevtk
