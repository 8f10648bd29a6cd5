vtk_module_add_module(SplineCurves::Server
  CLASSES vtkSplinePVPipeline vtkSplineTableWriter)
vtk_module_link(SplineCurves::Server PRIVATE SplineCurvesEngine)
