file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cxx adapters/*.cpp ranks/*.cpp)
file(GLOB headers CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" vtk*.h)
# VTK's wrappers expand this header's macros where it is included, but cannot parse it on its own,
# because the macros contain comments.
list(REMOVE_ITEM headers vtkSplineSharedOptions.h)
vtk_module_add_module(SplineCurves::Filters
  SOURCES ${sources} HEADERS ${headers} NOWRAP_HEADERS vtkSplineSharedOptions.h)

splinecurves_compile_by_folder(Filters)
vtk_module_link(SplineCurves::Filters PRIVATE SplineCurves::Core SplineCurvesEngine)
vtk_module_compile_features(SplineCurves::Filters PUBLIC cxx_std_17)
