#include "vtkSMSplineSizeDomain.h"

#include <vtkBoundingBox.h>
#include <vtkClientServerStream.h>
#include <vtkDataObject.h>
#include <vtkObjectFactory.h>
#include <vtkPVDataInformation.h>
#include <vtkPVXMLElement.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyIterator.h>
#include <vtkSMSession.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMUncheckedPropertyHelper.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace
{

/// Calls a method of the filter on all ranks of the data server, and returns its result.
double ask(vtkSMProxy* filter, const char* method)
{
  filter->UpdateVTKObjects();
  vtkClientServerStream call;
  call << vtkClientServerStream::Invoke << VTKOBJECT(filter) << method
       << vtkClientServerStream::End;
  filter->GetSession()->ExecuteStream(vtkPVSession::DATA_SERVER, call, false);
  double size = 1;
  filter->GetSession()->GetLastResult(vtkPVSession::DATA_SERVER_ROOT).GetArgument(0, 0, &size);
  return size;
}

/// Returns true if the input may be geographic. Its bounds would then be in degrees while the
/// lengths are in metres, so the size must come from the filter.
bool mayBeInDegrees(vtkSMProxy* filter, vtkPVDataInformation* input)
{
  vtkSMProperty* coordinates = filter->GetProperty("Coordinates");
  // The Coordinates property is either not Automatic, or the input came from a map file.
  // vtkMapTrackReader adds the array MapFormat, and GDAL's KML reader adds one of the other two.
  const auto has = [input](const char* name, int association)
  { return input != nullptr && input->GetArrayInformation(name, association) != nullptr; };
  return coordinates != nullptr &&
         (vtkSMPropertyHelper(coordinates).GetAsInt() != 0 ||
          has("MapFormat", vtkDataObject::FIELD) || has("tessellate", vtkDataObject::CELL) ||
          has("Description", vtkDataObject::CELL));
}

} // namespace

vtkStandardNewMacro(vtkSMSplineSizeDomain);

int vtkSMSplineSizeDomain::ReadXMLAttributes(vtkSMProperty* property, vtkPVXMLElement* element)
{
  const int result = this->Superclass::ReadXMLAttributes(property, element);
  // This value is the fallback for a proxy whose defaults are never computed from the data. The
  // property reads its own XML attributes afterwards; it keeps the value, but treats it as not set.
  vtkSMPropertyHelper(property).Set(this->ScaleFactor);
  this->SliderFactor = this->ScaleFactor;
  element->GetScalarAttribute("slider_factor", &this->SliderFactor);
  this->IsAlongX = element->GetAttribute("along_x") != nullptr;
  return result;
}

double vtkSMSplineSizeDomain::SizeOfBounds()
{
  vtkPVDataInformation* input = this->GetInputInformation();
  const vtkBoundingBox box =
      input != nullptr ? vtkBoundingBox(input->GetBounds()) : vtkBoundingBox();
  return box.IsValid() != 0 && std::isfinite(box.GetMaxLength()) ? box.GetMaxLength() : 0;
}

// Asks the filter for the size of its input. That can require gathering a whole table, so the
// answer is cached in the domains of all the filter's length properties.
double vtkSMSplineSizeDomain::SizeFromFilter(vtkSMProxy* filter)
{
  if (this->IsAlongX && filter->GetProperty("ArgumentColumn") != nullptr)
  {
    return ask(filter, "GetGlobalArgumentRange");
  }
  vtkPVDataInformation* input = this->GetInputInformation();
  vtkMTimeType modifiedTime = input != nullptr ? input->GetMTime() : 0;
  std::vector<vtkSMSplineSizeDomain*> domains;
  const auto properties = vtk::TakeSmartPointer(filter->NewPropertyIterator());
  for (properties->Begin(); properties->IsAtEnd() == 0; properties->Next())
  {
    vtkSMProperty* property = properties->GetProperty();
    if (auto* domain = property->FindDomain<vtkSMSplineSizeDomain>())
    {
      domains.push_back(domain);
    }
    else if (!property->IsValueDefault())
    {
      modifiedTime = std::max(modifiedTime, property->GetMTime());
    }
  }
  if (modifiedTime != this->CachedTime || this->CachedSize == 0)
  {
    const double size = ask(filter, "GetGlobalInputSize");
    for (vtkSMSplineSizeDomain* domain : domains)
    {
      domain->CachedSize = size;
      domain->CachedTime = modifiedTime;
    }
  }
  // Each domain uses the cached size only once, so that a later reset to defaults asks again.
  return std::exchange(this->CachedSize, 0);
}

void vtkSMSplineSizeDomain::SetSize(double size)
{
  this->Size = size;
  this->SetEntries({vtkEntry(0, this->SliderFactor * size)});
}

void vtkSMSplineSizeDomain::Update(vtkSMProperty* /*requester*/)
{
  const double size = this->SizeOfBounds();
  if (size > 0 || this->GetNumberOfEntries() == 0)
  {
    this->SetSize(size > 0 ? size : 1);
  }
}

int vtkSMSplineSizeDomain::SetDefaultValues(vtkSMProperty* property, bool unchecked)
{
  const vtkSMUncheckedPropertyHelper input(this->GetRequiredProperty("Input"));
  if (auto* source = vtkSMSourceProxy::SafeDownCast(
          input.GetNumberOfElements() > 0 ? input.GetAsProxy() : nullptr))
  {
    if (vtkPVDataInformation* data = this->GetInputInformation();
        data == nullptr || data->GetMemorySize() == 0)
    {
      source->UpdatePipeline();
    }
    const double size = mayBeInDegrees(property->GetParent(), this->GetInputInformation())
                            ? 0
                            : this->SizeOfBounds();
    this->SetSize(size > 0 ? size : this->SizeFromFilter(property->GetParent()));
  }
  if (this->Size == 0)
  {
    return 0;
  }
  vtkSMPropertyHelper value(property);
  value.SetUseUnchecked(unchecked);
  value.Set(this->ScaleFactor * this->Size);
  return 1;
}
