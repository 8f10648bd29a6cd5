#include "vtkLoftSplineCurves.h"

#include "adapters/Datasets.h"
#include "adapters/Properties.h"
#include "engine/tasks/skinning/Loft.h"
#include "ranks/AlongCurves.h"
#include "ranks/MoveRows.h"

#include <vtkObjectFactory.h>
#include <vtkPolyData.h>

using namespace splinevtk;

#define OWN_PROPERTIES Properties(engine::Task::LoftCurves) SPLINE_LOFT_OPTIONS(SPLINE_MEMBER)

vtkStandardNewMacro(vtkLoftSplineCurves);

vtkLoftSplineCurves::vtkLoftSplineCurves()
{
  this->SetNumberOfInputPorts(1);
}

vtkLoftSplineCurves::~vtkLoftSplineCurves() = default;

void vtkLoftSplineCurves::LimitNumberOfPoints(double limit)
{
  this->SetMaximumNumberOfPoints(toId(limit));
}

void vtkLoftSplineCurves::FillOutputs(const AlongCurves& request)
{
  const Ranks& ranks = request.ranks;
  const engine::PathSet sections = request.paths(true);
  engine::Dataset surface;
  ranks.together(
      [&]
      {
        if (ranks.rank() == 0)
        {
          surface =
              loftPaths(sections, OWN_PROPERTIES.options(), request.execution, request.report);
        }
      });
  copyLayoutToEmptyRanks(surface, ranks);
  ranks.together([&] { setPolyData(surface, vtkPolyData::GetData(request.outputs)); });
}

void vtkLoftSplineCurves::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
}

#undef OWN_PROPERTIES
