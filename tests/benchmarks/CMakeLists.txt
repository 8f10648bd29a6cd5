find_package(benchmark REQUIRED)
find_package(GSL REQUIRED)
splinecurves_find_vtk_modules(FiltersCore FiltersGeneral FiltersSources)

add_executable(spline-benchmark Benchmark.cpp References.cpp Inputs.cpp)
target_link_libraries(spline-benchmark
  PRIVATE SplineCurves::Core SplineCurves::Filters VTK::FiltersCore VTK::FiltersGeneral
  VTK::FiltersSources benchmark::benchmark GSL::gsl)
