#include "Lines.h"

#include "engine/fitting/loading/DatasetPaths.h"

namespace spline::engine
{

void Lines::add(const PathSet& paths)
{
  for (std::size_t path = 0; path < paths.size(); ++path)
  {
    sizes.push_back(paths.idsOf(path).size());
    for (const Id id : paths.idsOf(path))
    {
      points.push_back(paths.point(id));
    }
  }
}

Lines linesOf(const Blocks& blocks, std::size_t first, const Execution& execution, Report& report)
{
  Lines lines;
  for (std::size_t i = first; i < blocks.size(); ++i)
  {
    lines.add(findDatasetPaths(blocks[i], {}, {}, execution, report));
  }
  return lines;
}

} // namespace spline::engine
