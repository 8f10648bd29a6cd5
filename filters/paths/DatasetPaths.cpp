#include "DatasetPaths.h"

#include "../ranks/MovePaths.h"
#include "../ranks/UniteChains.h"
#include "CellPaths.h"
#include "Chains.h"

namespace splinevtk
{
namespace
{

/// All points make one path, wherever they are.
PathSet gatherPoints(const Gathering& block)
{
  const Ranks& ranks = block.ranks;
  PathSet paths;
  ranks.together(
      [&]
      {
        std::vector<PathSet> parts;
        for (vtkDataObject* part : block.parts)
        {
          parts.push_back(collectPoints(part));
        }
        paths = concatenate(parts);
      });
  if (ranks.sum(static_cast<double>(paths.size())) > 1)
  {
    const std::vector<int> owners(paths.size(),
                                  ranks.heaviest(static_cast<double>(paths.ids.size())));
    paths = movePaths(paths, owners, ranks);
    if (paths.size() > 1)
    {
      paths.offsets = IdList({0, static_cast<vtkIdType>(paths.ids.size())});
    }
  }
  return paths;
}

} // namespace

PathSet gatherDatasetPaths(const Gathering& block, JoinMode mode)
{
  const Ranks& ranks = block.ranks;
  PathSet paths;
  Census census;
  ranks.together(
      [&]
      {
        std::vector<PathSet> parts;
        for (vtkDataObject* part : block.parts)
        {
          parts.push_back(collectLines(part, mode, census));
        }
        paths = concatenate(parts);
      });
  if (ranks.sum(census.lines + census.others) == 0)
  {
    // The points of absent lines and surfaces are no path.
    return ranks.sum(census.absent) == 0 ? gatherPoints(block) : paths;
  }
  block.report.add(Notice::IgnoredCells, static_cast<std::size_t>(census.vertices + census.others));

  const Mates mates = uniteChains(paths, mode, ranks);
  ranks.together([&] { joinChains(paths, mates, block.parameterArray); });
  return paths;
}

} // namespace splinevtk
