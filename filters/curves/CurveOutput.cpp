#include "CurveOutput.h"

#include <vtkAlgorithm.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>

namespace splinevtk
{

CurveOutput::CurveOutput(const PathSet& paths, Span<const std::size_t> counts,
                         const CurveSettings& settings, Report& report, vtkPolyData* output)
    : lines(paths, counts,
            settings.precision == vtkAlgorithm::DEFAULT_PRECISION
                ? paths.singlePrecision()
                : settings.precision == vtkAlgorithm::SINGLE_PRECISION,
            output),
      carried(paths.pointData, output->GetPointData(), lines.pointCount(), settings),
      computed(output, lines.pointCount(), lines.cellCount(), settings, report)
{
  output->GetFieldData()->ShallowCopy(paths.fieldData);
}

void CurveOutput::writeSamples(const PathState& path, const spline::Sampler& sampler,
                               const CarriedArrays::Bulges& bulges, std::size_t first,
                               std::size_t last, SampleScratch& scratch)
{
  spline::SampleBlock& block = scratch.block;
  for (; first < last; first += block.size)
  {
    sampler.place(first, last, scratch.panels, block);
    lines.write(path.index, path.fit.curve, block, first);
    carried.write(path, bulges, block, lines.firstPoint(path.index) + first);
    computed.writePoints(path, scratch, lines.firstPoint(path.index) + first);
  }
}

} // namespace splinevtk
