// Finds the cell arrays that have no single value for a whole path.
#include "Interpret.h"

#include <algorithm>
#include <cstring>

namespace spline::engine
{
namespace
{

/// Numbers are compared by their bits, so that NaN equals NaN.
bool haveEqualValues(const Array& array, Id a, Id b)
{
  for (int i = 0; array.isText() && i < array.components; ++i)
  {
    if (array.textAt(a, i) != array.textAt(b, i))
    {
      return false;
    }
  }
  const std::size_t size = array.byteCount() / array.tuples;
  return array.isText() ||
         std::memcmp(array.values<char>() + a * size, array.values<char>() + b * size, size) == 0;
}

bool variesAlongAPath(const PathSet& paths, const Array& array)
{
  for (std::size_t path = 0; path < paths.size(); ++path)
  {
    for (std::size_t i = 1; i < paths.idsOf(path).size(); ++i)
    {
      const Id cell = paths.cellAt(path, i);
      const Id before = paths.cellAt(path, i - 1);
      if (cell != before && !haveEqualValues(array, cell, before))
      {
        return true;
      }
    }
  }
  return false;
}

} // namespace

std::set<std::string> findVaryingCellArrays(const std::vector<PathSet>& blocks)
{
  std::set<std::string> names;
  for (const PathSet& paths : blocks)
  {
    const Span<const Id> cells = paths.stepCells.values();
    if (cells.empty())
    {
      continue;
    }
    const Id lastCell = *std::max_element(cells.begin(), cells.end());
    for (const Array& array : paths.cellData.arrays())
    {
      requireTuples(array, lastCell + 1);
      if (!array.name.empty() && !isGhostArray(array) && variesAlongAPath(paths, array))
      {
        names.insert(array.name);
      }
    }
  }
  return names;
}

} // namespace spline::engine
