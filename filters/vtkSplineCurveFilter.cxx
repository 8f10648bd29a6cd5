#include "vtkSplineCurveFilter.h"

#include "adapters/Properties.h"
#include "ranks/Gathering.h"

#include <vtkObjectFactory.h>

using namespace splinevtk;

#define OWN_PROPERTIES Properties(engine::Task::Lines) SPLINE_LINE_OPTIONS(SPLINE_MEMBER)

vtkStandardNewMacro(vtkSplineCurveFilter);

vtkSplineCurveFilter::vtkSplineCurveFilter() = default;
vtkSplineCurveFilter::~vtkSplineCurveFilter() = default;

PathSet vtkSplineCurveFilter::GatherPaths(const Gathering& block)
{
  return {gatherDatasetPaths(block, OWN_PROPERTIES.options().choice<engine::JoinMode>("JoinMode"))};
}

void vtkSplineCurveFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
}
