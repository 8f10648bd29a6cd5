paraview_add_plugin(SplineCurves
  VERSION "${PROJECT_VERSION}"
  REQUIRED_ON_CLIENT
  REQUIRED_ON_SERVER
  MODULES SplineCurves::Filters SplineCurves::Defaults SplineCurves::Server
  MODULE_FILES "${CMAKE_CURRENT_SOURCE_DIR}/defaults/vtk.module"
               "${CMAKE_CURRENT_SOURCE_DIR}/server/vtk.module"
  SERVER_MANAGER_XML ${SPLINECURVES_PANELS} "${PROJECT_SOURCE_DIR}/xml/Writers.xml")
