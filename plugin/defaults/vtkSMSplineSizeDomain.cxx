#include "vtkSMSplineSizeDomain.h"

#include <vtkBoundingBox.h>
#include <vtkClientServerStream.h>
#include <vtkDataObject.h>
#include <vtkObjectFactory.h>
#include <vtkPVDataInformation.h>
#include <vtkSMProperty.h>
#include <vtkSMSession.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMUncheckedPropertyHelper.h>

#include <cmath>

namespace
{

double askInputSize(vtkSMProxy* filter)
{
  filter->UpdateVTKObjects();
  vtkClientServerStream call;
  call << vtkClientServerStream::Invoke << VTKOBJECT(filter) << "GetGlobalInputSize"
       << vtkClientServerStream::End;
  filter->GetSession()->ExecuteStream(vtkPVSession::DATA_SERVER, call, false);
  double size = 1;
  filter->GetSession()->GetLastResult(vtkPVSession::DATA_SERVER_ROOT).GetArgument(0, 0, &size);
  return size;
}

bool mayBeInDegrees(vtkSMProxy* filter, vtkPVDataInformation* input)
{
  vtkSMProperty* coordinates = filter->GetProperty("Coordinates");
  // The filter knows GPX and KML by these arrays.
  const auto has = [input](const char* name)
  { return input != nullptr && input->GetArrayInformation(name, vtkDataObject::CELL) != nullptr; };
  return coordinates != nullptr &&
         (vtkSMPropertyHelper(coordinates).GetAsInt() != 0 || has("track_fid") ||
          has("route_fid") || has("tessellate") || has("Description"));
}

} // namespace

vtkStandardNewMacro(vtkSMSplineSizeDomain);

int vtkSMSplineSizeDomain::ReadXMLAttributes(vtkSMProperty* property, vtkPVXMLElement* element)
{
  const int result = this->Superclass::ReadXMLAttributes(property, element);
  // For a proxy that never gets its defaults from the data. The property, which reads its own
  // attributes after this, keeps the value but counts it as not set.
  vtkSMPropertyHelper(property).Set(this->ScaleFactor);
  return result;
}

double vtkSMSplineSizeDomain::SizeOfBounds()
{
  vtkPVDataInformation* input = this->GetInputInformation();
  const vtkBoundingBox box =
      input != nullptr ? vtkBoundingBox(input->GetBounds()) : vtkBoundingBox();
  return box.IsValid() != 0 && std::isfinite(box.GetMaxLength()) ? box.GetMaxLength() : 0;
}

void vtkSMSplineSizeDomain::SetSize(double size)
{
  this->SetEntries({vtkEntry(0, this->ScaleFactor * size)});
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
    this->SetSize(size > 0 ? size : askInputSize(property->GetParent()));
  }
  return this->Superclass::SetDefaultValues(property, unchecked);
}
