/**
 * @class   vtkSMSplineChartInitializationHelper
 * @brief   makes a line chart of an interpolated table show y against x
 *
 * ParaView would plot every column, x included, against the row number.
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
