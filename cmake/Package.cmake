# The CMake package, and the .deb and .tar.gz.

if (ParaView_FOUND)
  set(toolkit ParaView)
  set(toolkit_components ${SPLINECURVES_PARAVIEW_COMPONENTS})
else ()
  set(toolkit VTK)
  set(toolkit_components ${SPLINECURVES_VTK_COMPONENTS})
endif ()
set(toolkit_dir "${${toolkit}_DIR}")
string(REGEX MATCH "^[0-9]+\\.[0-9]+" toolkit_version "${${toolkit}_VERSION}")

include(CMakePackageConfigHelpers)
configure_package_config_file(cmake/SplineCurvesConfig.cmake.in package/SplineCurvesConfig.cmake
  INSTALL_DESTINATION "${SPLINECURVES_CMAKE_DESTINATION}")
write_basic_package_version_file(package/SplineCurvesConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion)
install(DIRECTORY "${PROJECT_BINARY_DIR}/package/" DESTINATION "${SPLINECURVES_CMAKE_DESTINATION}")
