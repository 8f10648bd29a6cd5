#include "vtkSMSplineRefreshDomain.h"

#include <vtkCommand.h>
#include <vtkObjectFactory.h>
#include <vtkSMProperty.h>
#include <vtkSMProxy.h>

vtkStandardNewMacro(vtkSMSplineRefreshDomain);

int vtkSMSplineRefreshDomain::ReadXMLAttributes(vtkSMProperty* property, vtkPVXMLElement* element)
{
  property->GetParent()->AddObserver(vtkCommand::UpdateDataEvent, this,
                                     &vtkSMSplineRefreshDomain::Refresh);
  return this->Superclass::ReadXMLAttributes(property, element);
}

void vtkSMSplineRefreshDomain::Refresh()
{
  this->GetProperty()->GetParent()->UpdatePropertyInformation();
}
