#include "vtkSMSplineChartInitializationHelper.h"

#include <vtkDataObject.h>
#include <vtkObjectFactory.h>
#include <vtkPVArrayInformation.h>
#include <vtkPVDataInformation.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSourceProxy.h>

#include <string>

namespace
{

/// The filter's own array has a prefix for each of the input's that was in its way.
vtkPVArrayInformation* findArgumentNote(vtkSMSourceProxy* filter)
{
  vtkPVArrayInformation* last = nullptr;
  for (std::string name = "ArgumentColumn";; name.insert(0, "Spline"))
  {
    vtkPVArrayInformation* note =
        filter->GetDataInformation(0)->GetArrayInformation(name.c_str(), vtkDataObject::FIELD);
    if (note == nullptr)
    {
      return last;
    }
    last = note;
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
  vtkPVArrayInformation* note = filter != nullptr ? findArgumentNote(filter) : nullptr;
  vtkSMPropertyHelper(representation, "UseIndexForXAxis").Set(0);
  if (note == nullptr || note->GetNumberOfStringValues() == 0)
  {
    return;
  }
  const std::string argument = note->GetStringValue(0);
  vtkSMPropertyHelper(representation, "XArrayName").Set(argument.c_str());
  representation->GetProperty("SeriesVisibility")->ResetToDomainDefaults();
  vtkSMPropertyHelper(representation, "SeriesVisibility").SetStatus(argument.c_str(), "0");
}
