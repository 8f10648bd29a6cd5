#include "Polylines.h"

#include <spline/Error.h>

#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkPolyData.h>

#include <limits>
#include <numeric>

namespace splinevtk
{

Polylines::Polylines(const PathSet& paths, Span<const std::size_t> counts, bool singlePrecision,
                     vtkPolyData* output)
    : places_(counts.size()), vertexCount_(std::count(counts.begin(), counts.end(), 1))
{
  // Poly data numbers its vertices before its lines.
  spline::LoneBuffer<vtkIdType> sourceCells(counts.size());
  std::size_t vertices = 0;
  cellCount_ = vertexCount_;
  for (std::size_t path = 0; path < counts.size(); ++path)
  {
    if (counts[path] == 0)
    {
      continue;
    }
    places_[path] = counts[path] == 1 ? Place{pointCount_, vertices, vertices}
                                      : Place{pointCount_, cellCount_, pointCount_ - vertices};
    ++(counts[path] == 1 ? vertices : cellCount_);
    pointCount_ += counts[path];
    sourceCells[places_[path].cell] = paths.cellOf(path);
  }
  output->GetCellData()->ShallowCopy(selectRows(paths.cellData, {sourceCells.data(), cellCount_}));

  const auto coordinates =
      newArray(singlePrecision ? VTK_FLOAT : VTK_DOUBLE, "Points", 3, pointCount_);
  floats_ = singlePrecision ? valuesOf<float>(coordinates) : nullptr;
  doubles_ = singlePrecision ? nullptr : valuesOf<double>(coordinates);
  vtkNew<vtkPoints> points;
  points->SetData(vtkDataArray::SafeDownCast(coordinates));
  output->SetPoints(points);

  narrow_ = pointCount_ <= std::numeric_limits<vtkTypeInt32>::max();
  narrow_ ? makeCells<vtkTypeInt32Array>(counts, output)
          : makeCells<vtkTypeInt64Array>(counts, output);
}

template <class IdArray>
void Polylines::makeCells(Span<const std::size_t> counts, vtkPolyData* output)
{
  using Id = typename IdArray::ValueType;
  for (const bool lines : {false, true})
  {
    const std::size_t cells = lines ? cellCount_ - vertexCount_ : vertexCount_;
    const std::size_t entries = lines ? pointCount_ - vertexCount_ : vertexCount_;
    vtkNew<IdArray> offsets;
    vtkNew<IdArray> connectivity;
    allocate(offsets, cells + 1);
    allocate(connectivity, entries);
    Id* offset = offsets->GetPointer(0);
    for (std::size_t path = 0; path < counts.size() && cells > 0; ++path)
    {
      if (lines ? counts[path] > 1 : counts[path] == 1)
      {
        *offset++ = static_cast<Id>(places_[path].entry);
      }
    }
    *offset = static_cast<Id>(entries);
    vtkNew<vtkCellArray> array;
    array->SetData(offsets.Get(), connectivity.Get());
    connectivity_[lines ? 1 : 0] = array->GetConnectivityArray();
    lines ? output->SetLines(array) : output->SetVerts(array);
  }
}

void Polylines::requireInRange(const spline::Curve& curve) const
{
  for (std::size_t i = 0; floats_ != nullptr && i < curve.segmentCount(); ++i)
  {
    if (maxAbs(curve.segments()[i].a) + curve.segments()[i].size() >
        std::numeric_limits<float>::max())
    {
      throw spline::Error(
          "The curve overflows single precision. Set OutputPointsPrecision to \"Double\".");
    }
  }
}

void Polylines::write(std::size_t path, const spline::Curve& curve,
                      const spline::SampleBlock& block, std::size_t first) const
{
  const Place& place = places_[path];
  const std::size_t point = place.point + first;
  floats_ != nullptr ? evaluate(curve, block, floats_ + 3 * point)
                     : evaluate(curve, block, doubles_ + 3 * point);
  const auto number = [&](auto* entries)
  {
    entries += place.entry + first;
    std::iota(entries, entries + block.size,
              static_cast<std::remove_pointer_t<decltype(entries)>>(point));
  };
  vtkAbstractArray* connectivity = connectivity_[place.cell < vertexCount_ ? 0 : 1];
  narrow_ ? number(valuesOf<vtkTypeInt32>(connectivity))
          : number(valuesOf<vtkTypeInt64>(connectivity));
}

} // namespace splinevtk
