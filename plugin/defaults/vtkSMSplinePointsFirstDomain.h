/**
 * @class   vtkSMSplinePointsFirstDomain
 * @brief   makes ParaView's CSV writer start at the points of a curve
 *
 * That writer starts at the first kind of data that has an array. For a curve with no point array
 * it would write the cell or field data, and not one point. The user can still choose those.
 */

#ifndef vtkSMSplinePointsFirstDomain_h
#define vtkSMSplinePointsFirstDomain_h

#include "SplineCurvesDefaultsModule.h"

#include <vtkSMDomain.h>

class SPLINECURVESDEFAULTS_EXPORT vtkSMSplinePointsFirstDomain : public vtkSMDomain
{
public:
  static vtkSMSplinePointsFirstDomain* New();
  vtkTypeMacro(vtkSMSplinePointsFirstDomain, vtkSMDomain);

  void Update(vtkSMProperty* requester) override;

protected:
  vtkSMSplinePointsFirstDomain() = default;
  ~vtkSMSplinePointsFirstDomain() override = default;

private:
  vtkSMSplinePointsFirstDomain(const vtkSMSplinePointsFirstDomain&) = delete;
  void operator=(const vtkSMSplinePointsFirstDomain&) = delete;

  bool InputIsACurve();
};

#endif
