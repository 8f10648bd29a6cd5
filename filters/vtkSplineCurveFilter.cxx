#include "vtkSplineCurveFilter.h"

#include "paths/DatasetPaths.h"
#include "support/Properties.h"

#include <vtkObjectFactory.h>

using namespace splinevtk;

vtkStandardNewMacro(vtkSplineCurveFilter);

vtkSplineCurveFilter::vtkSplineCurveFilter() = default;
vtkSplineCurveFilter::~vtkSplineCurveFilter() = default;

PathSet vtkSplineCurveFilter::GatherPaths(const Gathering& block)
{
  return gatherDatasetPaths(block, toEnum("JoinMode", this->JoinMode, JoinMode::None));
}

void vtkSplineCurveFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  const Printer print{os, indent};
  print("JoinMode", this->JoinMode);
}
