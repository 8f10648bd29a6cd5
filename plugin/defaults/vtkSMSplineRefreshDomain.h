/**
 * @class   vtkSMSplineRefreshDomain
 * @brief   Fetches a proxy's information properties again after each update of its data.
 *
 * ParaView fetches them on Apply, but before the filter runs, so the panel would describe the
 * update before the last. This is a domain because ParaView creates a domain with every proxy, even
 * with one that comes from a state file.
 *
 * If an update by a view fails, only the view reports that it has ended, so the views are observed
 * too.
 */

#ifndef vtkSMSplineRefreshDomain_h
#define vtkSMSplineRefreshDomain_h

#include "SplineCurvesDefaultsModule.h"

#include <vtkSMDomain.h>

#include <set>

class SPLINECURVESDEFAULTS_EXPORT vtkSMSplineRefreshDomain : public vtkSMDomain
{
public:
  static vtkSMSplineRefreshDomain* New();
  vtkTypeMacro(vtkSMSplineRefreshDomain, vtkSMDomain);

  /** Accepts any value. */
  int IsInDomain(vtkSMProperty* /*property*/) override { return 1; }

protected:
  vtkSMSplineRefreshDomain() = default;
  ~vtkSMSplineRefreshDomain() override = default;

  int ReadXMLAttributes(vtkSMProperty* property, vtkPVXMLElement* element) override;

private:
  vtkSMSplineRefreshDomain(const vtkSMSplineRefreshDomain&) = delete;
  void operator=(const vtkSMSplineRefreshDomain&) = delete;

  void Refresh();
  void ObserveViews();

  /** The global ids of the views that are observed. */
  std::set<vtkTypeUInt32> Views;
};

#endif
