/**
 * @class   vtkSMSplineSizeDomain
 * @brief   Sets the default of a length property to a fraction of the input's size.
 *
 * The XML attribute scale_factor is that fraction. The property's slider ends at the default
 * length, or at the fraction slider_factor of the size if that attribute is given. With the
 * attribute along_x, the size of a function y(x) is the range of x, and not that of y.
 *
 * Unlike its base class, this domain also works for a table, whose size only the filter can
 * compute, and in a script that has not yet updated the input.
 *
 * The property must have default_values="none". ParaView treats a value that equals the XML default
 * as never set, so it would overwrite the value and omit it from Python state files.
 */

#ifndef vtkSMSplineSizeDomain_h
#define vtkSMSplineSizeDomain_h

#include "SplineCurvesDefaultsModule.h"

#include <vtkSMBoundsDomain.h>

class vtkSMProxy;

class SPLINECURVESDEFAULTS_EXPORT vtkSMSplineSizeDomain : public vtkSMBoundsDomain
{
public:
  static vtkSMSplineSizeDomain* New();
  vtkTypeMacro(vtkSMSplineSizeDomain, vtkSMBoundsDomain);

  void Update(vtkSMProperty* requester) override;
  int SetDefaultValues(vtkSMProperty* property, bool unchecked) override;

protected:
  vtkSMSplineSizeDomain() = default;
  ~vtkSMSplineSizeDomain() override = default;

  int ReadXMLAttributes(vtkSMProperty* property, vtkPVXMLElement* element) override;

private:
  vtkSMSplineSizeDomain(const vtkSMSplineSizeDomain&) = delete;
  void operator=(const vtkSMSplineSizeDomain&) = delete;

  double SizeOfBounds();
  double SizeFromFilter(vtkSMProxy* filter);
  void SetSize(double size);

  double SliderFactor = 0;
  bool IsAlongX = false;
  double Size = 0;

  /// The size that the filter last reported, or 0 once it has been used; and the modification time
  /// of the input and the filter's other properties at that moment.
  double CachedSize = 0;
  vtkMTimeType CachedTime = 0;
};

#endif
