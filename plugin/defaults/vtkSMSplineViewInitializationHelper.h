/**
 * @class   vtkSMSplineViewInitializationHelper
 * @brief   has a table's curve shown in the render view that is there
 *
 * Opening a table makes a spreadsheet the active view, and ParaView would then make yet another
 * view for the curve. So creating the filter in the GUI makes a render view active again.
 */

#ifndef vtkSMSplineViewInitializationHelper_h
#define vtkSMSplineViewInitializationHelper_h

#include "SplineCurvesDefaultsModule.h"

#include <vtkSMProxyInitializationHelper.h>

class SPLINECURVESDEFAULTS_EXPORT vtkSMSplineViewInitializationHelper
    : public vtkSMProxyInitializationHelper
{
public:
  static vtkSMSplineViewInitializationHelper* New();
  vtkTypeMacro(vtkSMSplineViewInitializationHelper, vtkSMProxyInitializationHelper);

  void PostInitializeProxy(vtkSMProxy* filter, vtkPVXMLElement* hint,
                           vtkMTimeType created) override;

protected:
  vtkSMSplineViewInitializationHelper() = default;
  ~vtkSMSplineViewInitializationHelper() override = default;

private:
  vtkSMSplineViewInitializationHelper(const vtkSMSplineViewInitializationHelper&) = delete;
  void operator=(const vtkSMSplineViewInitializationHelper&) = delete;
};

#endif
