#include "vtkSMSplineChartInitializationHelper.h"

#include <vtkDataObject.h>
#include <vtkObjectFactory.h>
#include <vtkPVArrayInformation.h>
#include <vtkPVDataInformation.h>
#include <vtkPVDataSetAttributesInformation.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSourceProxy.h>

#include <string>

namespace
{

/// Returns the field array in which the filter names its x column, or null. The array is called
/// ArgumentColumn, with "Spline" prepended as often as needed to avoid the names of the input's
/// arrays, so the longest such name is the filter's own.
vtkPVArrayInformation* findArgumentColumnArray(vtkSMSourceProxy* filter)
{
  vtkPVArrayInformation* last = nullptr;
  for (std::string name = "ArgumentColumn";; name.insert(0, "Spline"))
  {
    vtkPVArrayInformation* array =
        filter->GetDataInformation(0)->GetArrayInformation(name.c_str(), vtkDataObject::FIELD);
    if (array == nullptr)
    {
      return last;
    }
    last = array;
  }
}

void plotAreas(vtkSMProxy* representation, vtkSMSourceProxy* filter)
{
  vtkPVDataInformation* table = filter->GetDataInformation(1);
  vtkSMPropertyHelper(representation, "XArrayName").Set("ArcLength");
  // The chart has no list of series yet, and would show every one that is not named here.
  vtkSMPropertyHelper visibility(representation, "SeriesVisibility");
  for (int i = 0; i < table->GetRowDataInformation()->GetNumberOfArrays(); ++i)
  {
    vtkPVArrayInformation* column = table->GetRowDataInformation()->GetArrayInformation(i);
    const std::string suffix = column->GetNumberOfComponents() > 1 ? "_Magnitude" : "";
    visibility.SetStatus((column->GetName() + suffix).c_str(), "0");
  }
  visibility.SetStatus("Area", "1");
  // A line would lead from the end of each curve to the start of the next, so circles are drawn.
  vtkPVArrayInformation* ids = table->GetArrayInformation("CurveId", vtkDataObject::ROW);
  if (ids != nullptr && ids->GetComponentRange(0)[0] < ids->GetComponentRange(0)[1])
  {
    vtkSMPropertyHelper(representation, "SeriesLineStyle").SetStatus("Area", "0");
    vtkSMPropertyHelper(representation, "SeriesMarkerStyle").SetStatus("Area", "4");
  }
}

} // namespace

vtkStandardNewMacro(vtkSMSplineChartInitializationHelper);

void vtkSMSplineChartInitializationHelper::PostInitializeProxy(vtkSMProxy* representation,
                                                               vtkPVXMLElement* /*hint*/,
                                                               vtkMTimeType /*created*/)
{
  auto* filter =
      vtkSMSourceProxy::SafeDownCast(vtkSMPropertyHelper(representation, "Input").GetAsProxy());
  vtkPVArrayInformation* array = filter != nullptr ? findArgumentColumnArray(filter) : nullptr;
  vtkSMPropertyHelper(representation, "UseIndexForXAxis").Set(0);
  if (filter != nullptr && std::string(filter->GetXMLName()) == "SectionsAlongCurve")
  {
    plotAreas(representation, filter);
    return;
  }
  if (array == nullptr || array->GetNumberOfStringValues() == 0)
  {
    return;
  }
  const std::string argument = array->GetStringValue(0);
  vtkSMPropertyHelper(representation, "XArrayName").Set(argument.c_str());
  representation->GetProperty("SeriesVisibility")->ResetToDomainDefaults();
  vtkSMPropertyHelper(representation, "SeriesVisibility").SetStatus(argument.c_str(), "0");
}
