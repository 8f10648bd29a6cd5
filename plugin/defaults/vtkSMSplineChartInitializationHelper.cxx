#include "vtkSMSplineChartInitializationHelper.h"

#include <vtkDataObject.h>
#include <vtkObjectFactory.h>
#include <vtkPVArrayInformation.h>
#include <vtkPVDataInformation.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSourceProxy.h>

#include <string>

vtkStandardNewMacro(vtkSMSplineChartInitializationHelper);

void vtkSMSplineChartInitializationHelper::PostInitializeProxy(vtkSMProxy* representation,
                                                               vtkPVXMLElement* /*hint*/,
                                                               vtkMTimeType /*created*/)
{
  auto* filter =
      vtkSMSourceProxy::SafeDownCast(vtkSMPropertyHelper(representation, "Input").GetAsProxy());
  vtkPVArrayInformation* note =
      filter != nullptr ? filter->GetDataInformation(0)->GetArrayInformation("ArgumentColumn",
                                                                             vtkDataObject::FIELD)
                        : nullptr;
  if (note == nullptr || note->GetNumberOfStringValues() == 0)
  {
    return;
  }
  const std::string argument = note->GetStringValue(0);
  vtkSMPropertyHelper(representation, "XArrayName").Set(argument.c_str());
  // ParaView resets a property that was not modified, so this one is changed and changed back.
  vtkSMPropertyHelper(representation, "UseIndexForXAxis").Set(1);
  vtkSMPropertyHelper(representation, "UseIndexForXAxis").Set(0);
  representation->GetProperty("SeriesVisibility")->ResetToDomainDefaults();
  vtkSMPropertyHelper(representation, "SeriesVisibility").SetStatus(argument.c_str(), "0");
}
