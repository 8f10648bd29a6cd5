vtk_module_add_module(SplineCurves::Server
  CLASSES vtkSplinePVPipeline)
