#include "vtkTableToSplineCurve.h"

#include "adapters/Properties.h"
#include "ranks/Gathering.h"

#include <vtkObjectFactory.h>

using namespace splinevtk;

#define OWN_PROPERTIES                                                                             \
  Properties(engine::Task::TableToSplineCurve) SPLINE_TABLE_OPTIONS(SPLINE_MEMBER)

vtkStandardNewMacro(vtkTableToSplineCurve);

vtkTableToSplineCurve::vtkTableToSplineCurve() = default;
vtkTableToSplineCurve::~vtkTableToSplineCurve() = default;

PathSet vtkTableToSplineCurve::GatherPaths(const Gathering& block)
{
  const engine::ColumnChoice choice =
      engine::readColumnChoice(OWN_PROPERTIES.options(), block.settings);
  TableSummaries summaries{this->ChosenColumns, this->ChosenGrouping};
  PathSet paths{gatherTablePaths(block, choice, summaries)};
  if (!block.settings.pointsOnly)
  {
    this->ChosenGrouping = summaries.grouping;
  }
  this->ChosenColumns = summaries.coordinates;
  return paths;
}

void vtkTableToSplineCurve::ForgetResult(const std::string& reason)
{
  this->Superclass::ForgetResult(reason);
  this->ChosenColumns.clear();
  this->ChosenGrouping.clear();
}

void vtkTableToSplineCurve::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
}

#undef OWN_PROPERTIES
