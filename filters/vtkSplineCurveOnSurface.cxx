#include "vtkSplineCurveOnSurface.h"

#include "adapters/Datasets.h"
#include "adapters/Meshes.h"
#include "adapters/Properties.h"
#include "engine/tasks/draping/CurveOnSurface.h"
#include "ranks/AlongCurves.h"
#include "ranks/MoveRows.h"

#include <vtkObjectFactory.h>
#include <vtkPolyData.h>

using namespace splinevtk;

#define OWN_PROPERTIES                                                                             \
  Properties(engine::Task::CurveOnSurface) SPLINE_DRAPING_OPTIONS(SPLINE_MEMBER)

struct vtkSplineCurveOnSurface::PreparedSurface
{
  /// When each of the surface's datasets last changed.
  std::vector<vtkMTimeType> times;
  engine::Blocks blocks;
  engine::Surface surface;
};

vtkStandardNewMacro(vtkSplineCurveOnSurface);

vtkSplineCurveOnSurface::vtkSplineCurveOnSurface() = default;

vtkSplineCurveOnSurface::~vtkSplineCurveOnSurface() = default;

void vtkSplineCurveOnSurface::FillOutputs(const AlongCurves& request)
{
  const engine::Lines lines = request.allLines();
  const Ranks& ranks = request.ranks;
  std::vector<vtkMTimeType> times;
  ranks.together(
      [&]
      {
        for (vtkDataSet* dataset : datasetsIn(request.input))
        {
          if (dataset->GetNumberOfCells() > 0)
          {
            times.push_back(dataset->GetMTime());
          }
        }
      });
  if (ranks.sum(times.empty() ? 0 : 1) > 1)
  {
    throw spline::Error("The surface is split among several ranks, and Curve On Surface needs it "
                        "on one. Apply Aggregate Dataset to the surface first.");
  }
  const int holder = ranks.rankWithMost(static_cast<double>(times.size()));
  engine::Dataset curves;
  ranks.together(
      [&]
      {
        if (ranks.rank() != holder)
        {
          return;
        }
        if (this->Prepared == nullptr || this->Prepared->times != times)
        {
          this->Prepared = nullptr;
          const engine::Blocks blocks = meshesOf(request.input);
          this->Prepared = std::make_unique<PreparedSurface>(
              PreparedSurface{times, blocks, {blocks, request.execution}});
        }
        curves = drapeLines(this->Prepared->surface, this->Prepared->blocks, lines,
                            OWN_PROPERTIES.options(), request.execution, request.report);
      });
  copyLayoutToEmptyRanks(curves, ranks);
  ranks.together([&] { setPolyData(curves, vtkPolyData::GetData(request.outputs)); });
}

void vtkSplineCurveOnSurface::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
}

#undef OWN_PROPERTIES
