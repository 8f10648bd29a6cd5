#include "Probing.h"

#include "MoveRows.h"
#include "engine/support/arrays/Concatenate.h"

#include <vtkCompositeDataProbeFilter.h>
#include <vtkDoubleArray.h>
#include <vtkPointData.h>
#include <vtkPoints.h>
#include <vtkPolyData.h>
#include <vtkStaticCellLocator.h>

#include <numeric>

namespace splinevtk
{
namespace
{

constexpr const char* maskName = "vtkValidPointMask";

/// Probes a slab of the positions at a time, because VTK's filter may not notice an abort.
FieldData probe(const Array& positions, vtkDataObject* source, engine::Execution& execution)
{
  const std::size_t perSlab = std::max<std::size_t>(positions.tuples / 20 + 1, 100000);
  std::vector<engine::Part> slabs;
  for (std::size_t first = 0; first < positions.tuples; first += perSlab)
  {
    const std::size_t count = std::min(perSlab, positions.tuples - first);
    vtkNew<vtkDoubleArray> coordinates;
    coordinates->SetNumberOfComponents(3);
    coordinates->SetArray(positions.values<double>() + 3 * first, static_cast<vtkIdType>(3 * count),
                          1);
    vtkNew<vtkPoints> points;
    points->SetData(coordinates);
    vtkNew<vtkPolyData> slab;
    slab->SetPoints(points);
    vtkNew<vtkCompositeDataProbeFilter> filter;
    filter->PassPartialArraysOn();
    // VTK's default search misses points in boundary layers and beside hanging nodes.
    filter->SetCellLocatorPrototype(vtkNew<vtkStaticCellLocator>());
    filter->SetInputData(slab);
    filter->SetSourceData(source);
    filter->Update();
    slabs.push_back({fromVtk(filter->GetOutput()->GetPointData()), count});
    execution.advance(static_cast<double>(count) / static_cast<double>(positions.tuples));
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

/// Sets the rows outside the data to 0, as vtkProbeFilter does. The filter for blocks leaves NaN.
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
  ranks.together([&] { values = probe(positions, request.input, request.execution); });
  if (ranks.distributed())
  {
    RowsPerRank found(ranks.size());
    found[0] = ranks.rank() > 0 ? validRowsOf(values) : found[0];
    const FieldData received = moveRows(values, found, ranks);
    std::vector<Id> sources(ranks.rank() == 0 ? positions.tuples : 0);
    std::iota(sources.begin(), sources.end(), 0);
    auto next = static_cast<Id>(positions.tuples);
    for (const std::vector<Id>& rows : ranks.allToAll(found))
    {
      std::for_each(rows.begin(), rows.end(), [&](Id row) { sources[row] = next++; });
    }
    ranks.together(
        [&]
        {
          const std::vector<engine::Part> parts{{values, positions.tuples},
                                                {received, received.size()}};
          values = concatenate(parts).select(sources);
        });
    copyArrayLayoutToEmptyRanks(values, ranks.rank() == 0, ranks);
  }
  const Array* const mask = values.find(maskName);
  if (mask != nullptr)
  {
    clearInvalidRows(values, *mask);
  }
  if (ranks.rank() == 0 &&
      (mask == nullptr ||
       std::count(mask->values<char>(), mask->values<char>() + mask->tuples, 1) == 0))
  {
    request.report.warn(engine::WarningKind::EmptyImage,
                        "No point of the image lies in the input. It must be a volume that the "
                        "curve runs through.");
  }
  return values;
}

} // namespace splinevtk
