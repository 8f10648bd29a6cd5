include("${PROJECT_SOURCE_DIR}/cmake/ExpandIncludes.cmake")
set(proxies)
foreach (name IN ITEMS SplineCurve TableToSplineCurve SplineInterpolateTable PathTableReader Writers)
  set(expanded "${CMAKE_CURRENT_BINARY_DIR}/xml/${name}.xml")
  splinecurves_expand_includes("${PROJECT_SOURCE_DIR}/xml/${name}.xml" "${expanded}")
  list(APPEND proxies "${expanded}")
endforeach ()

paraview_add_plugin(SplineCurves
  VERSION "${PROJECT_VERSION}"
  REQUIRED_ON_CLIENT
  REQUIRED_ON_SERVER
  MODULES SplineCurves::Filters SplineCurves::Defaults SplineCurves::Server
  MODULE_FILES "${CMAKE_CURRENT_SOURCE_DIR}/defaults/vtk.module"
               "${CMAKE_CURRENT_SOURCE_DIR}/server/vtk.module"
  SERVER_MANAGER_XML ${proxies})

add_subdirectory(batch)
