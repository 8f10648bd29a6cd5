find_package(GTest REQUIRED)

function (splinecurves_add_gtest name)
  file(GLOB sources CONFIGURE_DEPENDS "${name}/*.cpp")
  add_executable(${name}-tests ${sources})
  splinecurves_compile_by_folder(${name}-tests)
  target_link_libraries(${name}-tests PRIVATE SplineCurves::Core GTest::gmock_main ${ARGN})
  add_test(NAME ${name} COMMAND ${name}-tests --gtest_brief=1)
  # One test asks for more memory than there is.
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "ASAN_OPTIONS=allocator_may_return_null=1;TSAN_OPTIONS=allocator_may_return_null=1")
endfunction ()

# Builds the program that a page's ```cpp blocks make up. It must print the page's ```text block.
function (splinecurves_test_page name page)
  set(page "${PROJECT_SOURCE_DIR}/docs/${page}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${page}")
  file(READ "${page}" rest)
  string(REGEX MATCH "```text\n([^`]+)```" block "${rest}")
  string(REPLACE "." "\\." expected "${CMAKE_MATCH_1}")
  set(program "")
  while (rest MATCHES "```cpp\n([^`]+)```(.*)")
    string(APPEND program "${CMAKE_MATCH_1}")
    set(rest "${CMAKE_MATCH_2}")
  endwhile ()
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "@program@" @ONLY)
  add_executable(${name} "${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp")
  target_link_libraries(${name} PRIVATE ${ARGN})
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES PASS_REGULAR_EXPRESSION "^${expected}$")
endfunction ()

splinecurves_add_gtest(core)
splinecurves_test_page(manual-core how-to/cpp.md SplineCurves::Core)
add_executable(core-user install/core/main.cpp)
target_link_libraries(core-user PRIVATE SplineCurves::Core)
if (SPLINECURVES_LEVEL STREQUAL "Core")
  return ()
endif ()

splinecurves_add_gtest(engine SplineCurves::C SplineCurvesEngine)
add_executable(c-example "${PROJECT_SOURCE_DIR}/examples/c/main.c")
target_link_libraries(c-example PRIVATE SplineCurves::C)
add_test(NAME c-example COMMAND c-example)
set_tests_properties(c-example PROPERTIES PASS_REGULAR_EXPRESSION "11 points, the second at x = 0.5000")
add_subdirectory(fuzz)
add_test(NAME layers
  COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}" -P "${CMAKE_CURRENT_SOURCE_DIR}/Layers.cmake")
# A Python that was built without a sanitizer cannot load a library that has one.
if (SPLINECURVES_PYTHON AND NOT CMAKE_CROSSCOMPILING AND NOT CMAKE_CXX_FLAGS MATCHES "sanitize")
  add_test(NAME python COMMAND "${SPLINECURVES_PYTHON}" -B -m pytest -q -p no:cacheprovider
    "${CMAKE_CURRENT_SOURCE_DIR}/python")
  set_tests_properties(python PROPERTIES ENVIRONMENT "PYTHONPATH=${SPLINECURVES_PYTHON_FOLDER}")
endif ()
if (SPLINECURVES_LEVEL STREQUAL "Engine")
  return ()
endif ()

set(modules CommonComputationalGeometry FiltersCore FiltersGeneral FiltersModeling FiltersSources
  IOLegacy RenderingCore)
splinecurves_find_vtk_modules(${modules})
list(TRANSFORM modules PREPEND VTK::)
splinecurves_add_gtest(filters SplineCurves::Filters ${modules})

splinecurves_test_page(manual-tutorial tutorials/cpp.md SplineCurves::Filters VTK::IOLegacy)

add_executable(pipeline-example "${PROJECT_SOURCE_DIR}/examples/pipeline/main.cpp")
target_link_libraries(pipeline-example PRIVATE SplineCurves::Filters)
add_test(NAME pipeline-example
  COMMAND pipeline-example "${PROJECT_SOURCE_DIR}/examples/paths/noisy-track.csv")
# The spiral that the file records is 43.1 long.
set_tests_properties(pipeline-example PROPERTIES
  PASS_REGULAR_EXPRESSION "200 points, length (42\\.[7-9]|43\\.[0-4])")

if (SPLINECURVES_LEVEL STREQUAL "Plugin")
  find_program(PVPYTHON pvpython HINTS "${ParaView_PREFIX_PATH}/bin" REQUIRED)
  set(environment
    "SPLINECURVES_PLUGIN=$<TARGET_FILE:SplineCurves>"
    "SPLINECURVES_COMMAND=${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_BINDIR}/spline-curves"
    "SPLINECURVES_PYTHON_FOLDER=${SPLINECURVES_PYTHON_FOLDER}"
    "PARAVIEW_QT_MAJOR_VERSION=${PARAVIEW_QT_MAJOR_VERSION}"
    "PYTHONDONTWRITEBYTECODE=1")
  file(GLOB suites CONFIGURE_DEPENDS paraview/test_*.py)
  foreach (suite IN LISTS suites)
    get_filename_component(name "${suite}" NAME_WE)
    string(REPLACE "test_" "paraview-" name "${name}")
    # A process that has started MPI cannot launch mpiexec.
    add_test(NAME ${name}
      COMMAND "${PVPYTHON}" --no-mpi --dr "${CMAKE_CURRENT_SOURCE_DIR}/paraview/run.py" "${suite}")
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}" TIMEOUT 1500)
  endforeach ()
  # The longest suite starts first.
  set_tests_properties(paraview-settings PROPERTIES COST 100)
  set_tests_properties(paraview-gui paraview-distributed PROPERTIES RUN_SERIAL ON)
endif ()
