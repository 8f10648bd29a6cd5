#include "vtkSMSplineRefreshDomain.h"

#include <vtkCommand.h>
#include <vtkNew.h>
#include <vtkObjectFactory.h>
#include <vtkSMProperty.h>
#include <vtkSMProxy.h>
#include <vtkSMProxyIterator.h>

vtkStandardNewMacro(vtkSMSplineRefreshDomain);

int vtkSMSplineRefreshDomain::ReadXMLAttributes(vtkSMProperty* property, vtkPVXMLElement* element)
{
  property->GetParent()->AddObserver(vtkCommand::UpdateDataEvent, this,
                                     &vtkSMSplineRefreshDomain::Refresh);
  property->GetParent()->AddObserver(vtkCommand::UpdateEvent, this,
                                     &vtkSMSplineRefreshDomain::ObserveViews);
  return this->Superclass::ReadXMLAttributes(property, element);
}

void vtkSMSplineRefreshDomain::Refresh()
{
  this->GetProperty()->GetParent()->UpdatePropertyInformation();
  this->ObserveViews();
}

void vtkSMSplineRefreshDomain::ObserveViews()
{
  const vtkNew<vtkSMProxyIterator> views;
  views->SetSessionProxyManager(this->GetProperty()->GetParent()->GetSessionProxyManager());
  views->SetModeToOneGroup();
  for (views->Begin("views"); views->IsAtEnd() == 0; views->Next())
  {
    if (this->Views.insert(views->GetProxy()->GetGlobalID()).second)
    {
      views->GetProxy()->AddObserver(vtkCommand::UpdateDataEvent, this,
                                     &vtkSMSplineRefreshDomain::Refresh);
    }
  }
}
