/**
 * @class   vtkSplinePVPipeline
 * @brief   ParaView's executive, guarded against an input that fails on some ranks
 *
 * ParaView replaces a filter's own executive, and converts arrays for the filters downstream only
 * if the replacement is one of its own kind.
 */

#ifndef vtkSplinePVPipeline_h
#define vtkSplinePVPipeline_h

#include "SplineCurvesServerModule.h"

#include <vtkPVCompositeDataPipeline.h>

class SPLINECURVESSERVER_EXPORT vtkSplinePVPipeline : public vtkPVCompositeDataPipeline
{
public:
  static vtkSplinePVPipeline* New();
  vtkTypeMacro(vtkSplinePVPipeline, vtkPVCompositeDataPipeline);

protected:
  vtkSplinePVPipeline() = default;
  ~vtkSplinePVPipeline() override = default;

private:
  vtkSplinePVPipeline(const vtkSplinePVPipeline&) = delete;
  void operator=(const vtkSplinePVPipeline&) = delete;
};

#endif
