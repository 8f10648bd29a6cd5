cmake_minimum_required(VERSION 3.21)
# ParaView's and VTK's packages need C as well.
project(SplineCurves VERSION 1.1.0 LANGUAGES C CXX
  DESCRIPTION "Smooth, evenly sampled and measured curves for ParaView and VTK")

set(SPLINECURVES_BUILD "Auto" CACHE STRING
  "What to build: Plugin (needs ParaView), Filters (needs VTK), Engine, Core, or Auto")
set_property(CACHE SPLINECURVES_BUILD PROPERTY STRINGS Auto Plugin Filters Engine Core)
option(SPLINECURVES_TESTS "Build the tests and examples (needs GoogleTest)" OFF)
option(SPLINECURVES_BENCHMARKS "Build the benchmark (needs Google Benchmark and GSL)" OFF)

if (PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif ()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
if (PROJECT_IS_TOP_LEVEL)
  add_compile_options("$<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-Wall;-Wextra>")
endif ()

include(GNUInstallDirs)
set(SPLINECURVES_CMAKE_DESTINATION "${CMAKE_INSTALL_LIBDIR}/cmake/SplineCurves")
include(cmake/FindToolkit.cmake)

add_subdirectory(filters/core)
if (NOT SPLINECURVES_LEVEL STREQUAL "Core")
  add_subdirectory(filters/engine)
  add_subdirectory(filters/c)
endif ()
if (SPLINECURVES_LEVEL MATCHES "Filters|Plugin")
  include(cmake/BuildModules.cmake)
endif ()
include(cmake/Package.cmake)

if (SPLINECURVES_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif ()
if (SPLINECURVES_BENCHMARKS)
  add_subdirectory(tests/benchmarks)
endif ()
