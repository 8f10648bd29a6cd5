include("${PROJECT_SOURCE_DIR}/cmake/ExpandIncludes.cmake")
set(proxies)
foreach (name IN ITEMS SplineCurve TableToSplineCurve SplineInterpolateTable PathTableReader)
  set(expanded "${CMAKE_CURRENT_BINARY_DIR}/xml/${name}.xml")
  splinecurves_expand_includes("${PROJECT_SOURCE_DIR}/xml/${name}.xml" "${expanded}")
  list(APPEND proxies "${expanded}")
endforeach ()

# A ParaView on Qt 6 builds no help for plugins, because the tool for it was dropped. It reads help
# that Qt 5's tools have made, and the plugin links to no Qt.
if (PARAVIEW_QT_MAJOR_VERSION VERSION_GREATER 5)
  set(QT_NO_CREATE_VERSIONLESS_TARGETS ON)
  find_package(Qt5 QUIET COMPONENTS Help)
  find_program(qt_xmlpatterns_executable NAMES xmlpatterns-qt5 xmlpatterns HINTS /usr/lib/qt5/bin)
  if (TARGET Qt5::qhelpgenerator AND qt_xmlpatterns_executable)
    set(PARAVIEW_QT_MAJOR_VERSION 5)
  endif ()
endif ()

paraview_add_plugin(SplineCurves
  VERSION "${PROJECT_VERSION}"
  REQUIRED_ON_CLIENT
  REQUIRED_ON_SERVER
  MODULES SplineCurves::Filters SplineCurves::Defaults
  MODULE_FILES "${CMAKE_CURRENT_SOURCE_DIR}/defaults/vtk.module"
  SERVER_MANAGER_XML ${proxies})

add_subdirectory(batch)
