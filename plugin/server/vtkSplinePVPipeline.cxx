#include "vtkSplinePVPipeline.h"

#include "../../filters/UpstreamGuard.h"

vtkSplinePVPipeline* vtkSplinePVPipeline::New()
{
  return splinevtk::Guarded<vtkSplinePVPipeline>::New();
}
