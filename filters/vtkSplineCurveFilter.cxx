#include "vtkSplineCurveFilter.h"

#include "adapters/Properties.h"
#include "ranks/Gathering.h"

#include <vtkObjectFactory.h>

using namespace splinevtk;

#define OWN_PROPERTIES Properties(engine::Task::SplineCurve) SPLINE_LINE_OPTIONS(SPLINE_MEMBER)

vtkStandardNewMacro(vtkSplineCurveFilter);

vtkSplineCurveFilter::vtkSplineCurveFilter() = default;
vtkSplineCurveFilter::~vtkSplineCurveFilter() = default;

PathSet vtkSplineCurveFilter::GatherPaths(const Gathering& block)
{
  engine::LineChoice choice = engine::readLineChoice(OWN_PROPERTIES.options());
  if (block.settings.pointsOnly)
  {
    choice = {engine::JoinMode::None, "", "", engine::Grouping::Off};
  }
  return {gatherDatasetPaths(block, choice)};
}

void vtkSplineCurveFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
}

#undef OWN_PROPERTIES
