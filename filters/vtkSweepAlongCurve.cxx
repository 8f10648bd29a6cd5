#include "vtkSweepAlongCurve.h"

#include "adapters/Datasets.h"
#include "adapters/Meshes.h"
#include "adapters/Properties.h"
#include "engine/tasks/skinning/Sweep.h"
#include "ranks/AlongCurves.h"
#include "ranks/MoveRows.h"

#include <vtkObjectFactory.h>
#include <vtkPolyData.h>

using namespace splinevtk;

#define OWN_PROPERTIES Properties(engine::Task::SweepAlongCurve) SPLINE_SWEEP_OPTIONS(SPLINE_MEMBER)

namespace
{

/// Returns the profile's lines on every rank.
engine::Lines shareProfile(const AlongCurves& request)
{
  engine::Lines own;
  engine::Blocks blocks;
  request.ranks.together(
      [&]
      {
        for (vtkDataSet* dataset : datasetsIn(request.input))
        {
          if (dataset->GetNumberOfPoints() > 0)
          {
            blocks.push_back(datasetOf(dataset));
          }
        }
        own = profileLinesOf(blocks, request.execution, request.report);
      });
  if (request.ranks.sum(blocks.empty() ? 0 : 1) > 1)
  {
    throw spline::Error("The profile is split among several ranks, and Sweep Along Curve needs it "
                        "on one. Apply Aggregate Dataset to the profile first.");
  }
  engine::Lines all;
  appendLinesOfAllRanks(own, all, request.ranks);
  return all;
}

} // namespace

vtkStandardNewMacro(vtkSweepAlongCurve);

vtkSweepAlongCurve::vtkSweepAlongCurve() = default;
vtkSweepAlongCurve::~vtkSweepAlongCurve() = default;

void vtkSweepAlongCurve::LimitNumberOfPoints(double limit)
{
  this->SetMaximumNumberOfPoints(toId(limit));
}

void vtkSweepAlongCurve::FillOutputs(const AlongCurves& request)
{
  const Ranks& ranks = request.ranks;
  const engine::Lines profile = shareProfile(request);
  engine::Dataset surface = sweepPaths(request.paths(false), profile, OWN_PROPERTIES.options(),
                                       request.execution, request.report, ranks);
  copyLayoutToEmptyRanks(surface, ranks);
  ranks.together([&] { setPolyData(surface, vtkPolyData::GetData(request.outputs)); });
}

void vtkSweepAlongCurve::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
}

#undef OWN_PROPERTIES
