#include "vtkTableToSplineCurve.h"

#include "paths/TablePaths.h"
#include "support/Properties.h"

#include <vtkObjectFactory.h>

using namespace splinevtk;

vtkStandardNewMacro(vtkTableToSplineCurve);

vtkTableToSplineCurve::vtkTableToSplineCurve() = default;
vtkTableToSplineCurve::~vtkTableToSplineCurve() = default;

PathSet vtkTableToSplineCurve::GatherPaths(const Gathering& block)
{
  const ColumnChoice choice{
      {this->XColumn, this->YColumn, this->ZColumn},
      this->Planar,
      {this->GroupColumn, this->OrderColumn, block.parameterArray, block.weightArray}};
  return gatherTablePaths(block, choice, this->GroupColumn, this->OrderColumn, this->ChosenColumns);
}

void vtkTableToSplineCurve::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  const Printer print{os, indent};
  print("XColumn", this->XColumn);
  print("YColumn", this->YColumn);
  print("ZColumn", this->ZColumn);
  print("Planar", this->Planar);
  print("GroupColumn", this->GroupColumn);
  print("OrderColumn", this->OrderColumn);
}
