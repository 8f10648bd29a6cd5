find_package(benchmark REQUIRED)
find_package(GSL REQUIRED)
splinecurves_find_vtk_modules(FiltersGeneral)

add_executable(spline-benchmark Benchmark.cpp References.cpp Walks.cpp)
target_link_libraries(spline-benchmark
  PRIVATE SplineCurves::Filters VTK::FiltersGeneral benchmark::benchmark GSL::gsl)
