/**
 * @class   vtkSMSplineChartInitializationHelper
 * @brief   Makes a new line chart of an interpolated table plot y against x, and one of sections
 *          plot their area against the arc length.
 *
 * By default, ParaView plots every column, including x, against the row number.
 */

#ifndef vtkSMSplineChartInitializationHelper_h
#define vtkSMSplineChartInitializationHelper_h

#include "SplineCurvesDefaultsModule.h"

#include <vtkSMProxyInitializationHelper.h>

class SPLINECURVESDEFAULTS_EXPORT vtkSMSplineChartInitializationHelper
    : public vtkSMProxyInitializationHelper
{
public:
  static vtkSMSplineChartInitializationHelper* New();
  vtkTypeMacro(vtkSMSplineChartInitializationHelper, vtkSMProxyInitializationHelper);

  void PostInitializeProxy(vtkSMProxy* representation, vtkPVXMLElement* hint,
                           vtkMTimeType created) override;

protected:
  vtkSMSplineChartInitializationHelper() = default;
  ~vtkSMSplineChartInitializationHelper() override = default;

private:
  vtkSMSplineChartInitializationHelper(const vtkSMSplineChartInitializationHelper&) = delete;
  void operator=(const vtkSMSplineChartInitializationHelper&) = delete;
};

#endif
