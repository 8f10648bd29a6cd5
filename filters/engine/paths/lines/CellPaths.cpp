#include "CellPaths.h"

#include "engine/support/arrays/Ghosts.h"

#include <spline/Error.h>

namespace spline::engine
{
namespace
{

/// Returns a set with the dataset's points and arrays, and no paths yet.
PathSet withPointsOf(const Dataset& dataset)
{
  PathSet paths;
  paths.fieldData = dataset.fieldData;
  paths.pointData = dataset.pointData;
  paths.cellData = dataset.cellData;
  paths.points = realPointsOf(dataset);
  for (const Array& array : paths.pointData.arrays())
  {
    if (array.tuples < paths.points.tuples)
    {
      throw Error("The point array '" + array.name +
                  "' has fewer values than there are points. Remove or repair it.");
    }
  }
  return paths;
}

std::size_t countCells(const Dataset& dataset)
{
  std::size_t count = 0;
  for (const Cells& cells : dataset.cells)
  {
    count += cells.size();
  }
  return count;
}

IdList offsetsOf(const Cells& cells)
{
  IdList list(cells.offsets);
  const Span<const Id> offsets = list.values();
  if (cells.size() > 0 && (offsets.front() < 0 || !std::is_sorted(offsets.begin(), offsets.end()) ||
                           offsets.back() > static_cast<Id>(cells.ids.valueCount())))
  {
    throw Error("The cells' offsets fall, or lie outside their point ids. Repair the dataset.");
  }
  return list;
}

/// Calls visit(cell, type, ids) for every cell of the dataset, in order.
template <class Visit>
void forEachCell(const Dataset& dataset, const Visit& visit)
{
  Id cell = 0;
  for (const Cells& cells : dataset.cells)
  {
    const IdList offsets = offsetsOf(cells);
    const IdList ids(cells.ids);
    for (std::size_t i = 0; i < cells.size(); ++i)
    {
      visit(cell++, cells.typeOf(i),
            Span<const Id>(ids.values().data() + offsets[i], offsets[i + 1] - offsets[i]));
    }
  }
}

/// Puts the nodes of a higher-order cell in order along it. VTK lists both ends before the inner
/// nodes. Throws for a Bezier curve with inner nodes.
void putNodesInOrder(std::vector<Id>& ids, CellType type, Id cell)
{
  if (ids.size() <= 2)
  {
    return;
  }
  if (type == CellType::BezierCurve)
  {
    throw Error("Cell " + std::to_string(cell) +
                " is a Bezier curve, whose inner nodes do not lie on it. Turn it into "
                "lines first, as with Tessellate.");
  }
  std::rotate(ids.begin() + 1, ids.begin() + 2, ids.end());
}

/// Adds each stretch of two or more points between hidden points as a path. A line with no hidden
/// point is added whole, however short it is.
void addVisibleStretches(Span<const Id> ids, Id cell, const Ghosts& points, PathList& lines)
{
  for (const Id* first = ids.begin();; ++first)
  {
    const Id* last = std::find_if(first, ids.end(), [&](Id id) { return points.hidden(id); });
    if (last - first > 1 || (first == ids.begin() && last == ids.end()))
    {
      std::for_each(first, last, [&](Id id) { lines.add(id); });
      lines.finish(cell);
    }
    if (last == ids.end())
    {
      return;
    }
    first = last;
  }
}

/// Returns whether all lines are in one list of linear cells, whose arrays can be used unchanged.
bool hasPlainLines(const Dataset& dataset)
{
  int lists = 0;
  for (const Cells& cells : dataset.cells)
  {
    if (cells.types || isHigherOrderLine(cells.type))
    {
      return false;
    }
    lists += isLine(cells.type) ? 1 : 0;
  }
  return lists <= 1;
}

void useLinesWithoutCopying(const Dataset& dataset, PathSet& paths, CellCounts& cellCounts)
{
  Id first = 0;
  for (const Cells& cells : dataset.cells)
  {
    if (isLine(cells.type) && cells.size() > 0)
    {
      paths.offsets = offsetsOf(cells);
      paths.ids = IdList(cells.ids);
      paths.firstCell = first;
    }
    (isLine(cells.type)     ? cellCounts.lines
     : isVertex(cells.type) ? cellCounts.vertices
                            : cellCounts.others) += static_cast<double>(cells.size());
    first += static_cast<Id>(cells.size());
  }
}

void addLine(Span<const Id> ids, CellType type, Id cell, JoinMode mode, const Ghosts& points,
             PathList& lines)
{
  if (!isHigherOrderLine(type))
  {
    addVisibleStretches(ids, cell, points, lines);
    return;
  }
  std::vector<Id> nodes(ids.begin(), ids.end());
  putNodesInOrder(nodes, type, cell);
  // Higher-order cells are mesh elements, so they are split into segments, which are then joined
  // like any others.
  const std::size_t length = mode != JoinMode::None ? 2 : nodes.size();
  for (std::size_t first = 0; first + length <= nodes.size(); ++first)
  {
    addVisibleStretches({nodes.data() + first, length}, cell, points, lines);
  }
}

/// Returns, for each point, whether it is used only by absent (ghost or hidden) cells. If all cells
/// are absent, so is every point.
std::vector<bool> pointsOfAbsentVertices(const Dataset& dataset, const Ghosts& cells,
                                         bool allAbsent)
{
  std::vector<bool> absent(dataset.points.tuples, allAbsent);
  if (allAbsent || !cells.anyAbsent())
  {
    return absent;
  }
  // Mark the points of absent cells first, and then clear those that a present cell also uses.
  for (const bool state : {true, false})
  {
    forEachCell(dataset,
                [&](Id cell, CellType /*type*/, Span<const Id> ids)
                {
                  for (const Id id : ids)
                  {
                    if (cells.absent(cell) == state && static_cast<std::size_t>(id) < absent.size())
                    {
                      absent[id] = state;
                    }
                  }
                });
  }
  return absent;
}

/// Sets each point's entry of `vertexOf` to the present cell that uses the point, if there is one.
void findVertices(const Dataset& dataset, const Ghosts& cells, std::vector<Id>& vertexOf)
{
  forEachCell(dataset,
              [&](Id cell, CellType /*type*/, Span<const Id> ids)
              {
                for (const Id id : ids)
                {
                  if (!cells.absent(cell) && static_cast<std::size_t>(id) < vertexOf.size())
                  {
                    vertexOf[id] = cell;
                  }
                }
              });
}

} // namespace

PathSet collectLines(const Dataset& dataset, JoinMode mode, CellCounts& cellCounts)
{
  PathSet paths = withPointsOf(dataset);
  const Ghosts cells = Ghosts::ofCells(dataset.cellData, countCells(dataset));
  const Ghosts points = Ghosts::ofPointsOrRows(dataset.pointData, dataset.points.tuples);
  if (hasPlainLines(dataset) && !cells.anyAbsent() && !points.anyHidden())
  {
    useLinesWithoutCopying(dataset, paths, cellCounts);
    return paths;
  }
  PathList lines;
  forEachCell(dataset,
              [&](Id cell, CellType type, Span<const Id> ids)
              {
                // A structured grid reports its blanked cells as empty cells.
                if (cells.absent(cell) || type == CellType::Empty)
                {
                  cellCounts.absent += isVertex(type) ? 0 : 1;
                }
                else if (isLine(type))
                {
                  cellCounts.lines += 1;
                  addLine(ids, type, cell, mode, points, lines);
                }
                else
                {
                  (isVertex(type) ? cellCounts.vertices : cellCounts.others) += 1;
                }
              });
  lines.replacePathsOf(paths);
  return paths;
}

PathSet collectPoints(const Dataset& dataset)
{
  PathSet paths = withPointsOf(dataset);
  const auto cellCount = static_cast<Id>(countCells(dataset));
  if (cellCount == 0)
  {
    paths.cellData = {};
  }
  const Ghosts cells = Ghosts::ofCells(paths.cellData, cellCount);
  const Ghosts points = Ghosts::ofPointsOrRows(dataset.pointData, dataset.points.tuples);
  Id firstCell = 0;
  while (cells.absent(firstCell))
  {
    ++firstCell;
  }
  const std::vector<bool> absent =
      pointsOfAbsentVertices(dataset, cells, cellCount > 0 && firstCell == cellCount);
  std::vector<Id> vertexOf(cellCount > 1 && !paths.cellData.arrays().empty() ? absent.size() : 0,
                           firstCell);
  if (!vertexOf.empty())
  {
    findVertices(dataset, cells, vertexOf);
  }
  PathList list;
  list.reserve(absent.size());
  for (Id id = 0; id < static_cast<Id>(absent.size()); ++id)
  {
    if (!absent[id] && !points.absent(id))
    {
      list.add(id);
      if (!vertexOf.empty())
      {
        list.addStepCell(vertexOf[id]);
      }
    }
  }
  if (list.pending() > 0)
  {
    list.finish(firstCell);
  }
  list.replacePathsOf(paths);
  return paths;
}

} // namespace spline::engine
