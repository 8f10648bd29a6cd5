#include "Probing.h"

#include "../adapters/Meshes.h"
#include "MoveRows.h"
#include "engine/support/arrays/Concatenate.h"

#include <vtkBoundingBox.h>
#include <vtkDoubleArray.h>
#include <vtkPointData.h>
#include <vtkPoints.h>
#include <vtkPolyData.h>
#include <vtkProbeFilter.h>
#include <vtkStaticCellLocator.h>

#include <numeric>

namespace splinevtk
{
namespace
{

constexpr const char* maskName = "vtkValidPointMask";

/// Probes a slab of the positions at a time, because VTK's filter may not notice an abort.
FieldData probe(const Array& positions, vtkDataSet* source, engine::Execution& execution,
                double share)
{
  const std::size_t perSlab = std::max<std::size_t>(positions.tuples / 20 + 1, 100000);
  std::vector<engine::Part> slabs;
  for (std::size_t first = 0; first < positions.tuples; first += perSlab)
  {
    const std::size_t count = std::min(perSlab, positions.tuples - first);
    vtkNew<vtkDoubleArray> coordinates;
    coordinates->SetNumberOfComponents(3);
    coordinates->SetArray(positions.values<double>() + 3 * first, 3 * static_cast<vtkIdType>(count),
                          1);
    vtkNew<vtkPoints> points;
    points->SetData(coordinates);
    vtkNew<vtkPolyData> slab;
    slab->SetPoints(points);
    vtkNew<vtkProbeFilter> filter;
    // VTK's default search misses points in boundary layers and beside hanging nodes.
    filter->SetCellLocatorPrototype(vtkNew<vtkStaticCellLocator>());
    filter->SetInputData(slab);
    filter->SetSourceData(source);
    filter->Update();
    slabs.push_back({fromVtk(filter->GetOutput()->GetPointData()), count});
    execution.advance(share * static_cast<double>(count) / static_cast<double>(positions.tuples));
  }
  FieldData values = concatenate(slabs);
  values.remove(std::string(engine::ghostArrayName));
  return values;
}

std::vector<Id> validRowsOf(const FieldData& values)
{
  std::vector<Id> rows;
  const Array* const mask = values.find(maskName);
  for (Id row = 0; mask != nullptr && row < static_cast<Id>(mask->tuples); ++row)
  {
    if (mask->values<char>()[row] != 0)
    {
      rows.push_back(row);
    }
  }
  return rows;
}

/// Returns the first part, in which the rows of the others have replaced those listed in `places`.
FieldData overlay(const std::vector<engine::Part>& parts, const std::vector<Id>& places)
{
  std::vector<Id> sources(parts[0].count);
  std::iota(sources.begin(), sources.end(), 0);
  for (std::size_t i = 0; i < places.size(); ++i)
  {
    sources[places[i]] = static_cast<Id>(sources.size() + i);
  }
  return concatenate(parts).select(sources);
}

/// Probes each block alone. VTK's filter for blocks crashes if their arrays differ.
FieldData probeBlocks(const Array& positions, vtkDataObject* input, engine::Execution& execution)
{
  std::vector<vtkDataSet*> blocks = datasetsIn(input);
  blocks.erase(std::remove_if(blocks.begin(), blocks.end(),
                              [](vtkDataSet* block) { return block->GetNumberOfCells() == 0; }),
               blocks.end());
  const double share = 1 / static_cast<double>(std::max<std::size_t>(blocks.size(), 1));
  FieldData first = blocks.empty() ? FieldData() : probe(positions, blocks[0], execution, share);
  if (blocks.size() < 2)
  {
    return first;
  }
  std::vector<engine::Part> parts{{first, positions.tuples}};
  std::vector<Id> places;
  const char* const mask = first.find(maskName)->values<char>();
  std::vector<char> isFound(mask, mask + positions.tuples);
  for (std::size_t i = 1; i < blocks.size(); ++i)
  {
    vtkBoundingBox box(blocks[i]->GetBounds());
    box.Inflate(1e-3 * box.GetMaxLength());
    std::vector<Id> open;
    for (Id row = 0; row < static_cast<Id>(positions.tuples); ++row)
    {
      if (isFound[row] == 0 && box.ContainsPoint(positions.values<double>() + 3 * row) != 0)
      {
        open.push_back(row);
      }
    }
    const FieldData values =
        probe(FieldData({positions}).select(open).arrays()[0], blocks[i], execution, share);
    const std::vector<Id> rows = validRowsOf(values);
    parts.push_back({values.select(rows), rows.size()});
    std::for_each(rows.begin(), rows.end(),
                  [&](Id row) { isFound[places.emplace_back(open[row])] = 1; });
  }
  return overlay(parts, places);
}

/// Sets the rows outside the data to 0, also in the arrays that only some blocks have.
void clearInvalidRows(const FieldData& values, const Array& mask)
{
  for (const Array& array : values.arrays())
  {
    const std::size_t bytes = (array.type == engine::Type::Float ? 4 : 8) * array.components;
    for (std::size_t row = 0; array.isReal() && row < mask.tuples; ++row)
    {
      if (mask.values<char>()[row] == 0)
      {
        std::fill_n(array.values<char>() + row * bytes, bytes, 0);
      }
    }
  }
}

} // namespace

FieldData probeAllRanks(const Array& positions, const AlongCurves& request)
{
  const Ranks& ranks = request.ranks;
  FieldData values;
  ranks.together([&] { values = probeBlocks(positions, request.input, request.execution); });
  if (ranks.distributed())
  {
    RowsPerRank found(ranks.size());
    found[0] = ranks.rank() > 0 ? validRowsOf(values) : found[0];
    const FieldData received = moveRows(values, found, ranks);
    std::vector<Id> places;
    for (const std::vector<Id>& rows : ranks.allToAll(found))
    {
      places.insert(places.end(), rows.begin(), rows.end());
    }
    ranks.together(
        [&]
        {
          values = ranks.rank() > 0
                       ? FieldData()
                       : overlay({{values, positions.tuples}, {received, places.size()}}, places);
        });
    copyArrayLayoutToEmptyRanks(values, ranks.rank() == 0, ranks);
  }
  const Array* const mask = values.find(maskName);
  if (mask != nullptr)
  {
    clearInvalidRows(values, *mask);
  }
  return values;
}

bool hasValidCell(const FieldData& values, const std::array<int, 3>& dimensions)
{
  const Array* const mask = values.find(maskName);
  const std::size_t columns = dimensions[0];
  const std::size_t rows = dimensions[1];
  const std::size_t layers = dimensions[2];
  // These are the offsets of the next corner, which are 0 along a side of one point.
  const std::size_t x = columns > 1 ? 1 : 0;
  const std::size_t y = rows > 1 ? columns : 0;
  const std::size_t z = layers > 1 ? columns * rows : 0;
  const std::array<std::size_t, 8> corners{0, x, y, x + y, z, x + z, y + z, x + y + z};
  for (std::size_t i = 0; mask != nullptr && i + corners.back() < mask->tuples; ++i)
  {
    const auto isValid = [&](std::size_t corner) { return mask->values<char>()[i + corner] != 0; };
    if (std::all_of(corners.begin(), corners.end(), isValid) && i % columns + x < columns &&
        i % (columns * rows) + y < columns * rows)
    {
      return true;
    }
  }
  return false;
}

} // namespace splinevtk
