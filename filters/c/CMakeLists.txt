file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(SplineCurvesC SHARED ${sources})
splinecurves_compile_by_folder(SplineCurvesC)
add_library(SplineCurves::C ALIAS SplineCurvesC)
set_target_properties(SplineCurvesC PROPERTIES
  EXPORT_NAME C OUTPUT_NAME spline_curves SOVERSION "${PROJECT_VERSION_MAJOR}"
  CXX_VISIBILITY_PRESET hidden)
target_compile_definitions(SplineCurvesC PRIVATE
  SPLINE_CURVES_BUILDING "SPLINE_CURVES_VERSION=\"${PROJECT_VERSION}\"")

find_package(Threads REQUIRED)
target_link_libraries(SplineCurvesC PRIVATE SplineCurvesEngine Threads::Threads)
if (UNIX AND NOT APPLE)
  # Export only the C functions, because the process may hold another copy of the core or of the
  # standard library.
  target_link_options(SplineCurvesC PRIVATE
    "LINKER:--version-script,${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
endif ()

configure_file(spline_curves.h include/spline_curves.h COPYONLY)
target_include_directories(SplineCurvesC INTERFACE
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/include>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/SplineCurves>")

install(TARGETS SplineCurvesC EXPORT SplineCurvesC)
install(FILES spline_curves.h DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/SplineCurves")
install(EXPORT SplineCurvesC NAMESPACE SplineCurves:: FILE SplineCurvesC-targets.cmake
  DESTINATION "${SPLINECURVES_CMAKE_DESTINATION}")
