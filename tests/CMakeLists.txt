find_package(GTest REQUIRED)

function (splinecurves_add_gtest name)
  file(GLOB sources CONFIGURE_DEPENDS "${name}/*.cpp")
  add_executable(${name}-tests ${sources})
  target_link_libraries(${name}-tests PRIVATE SplineCurves::Core GTest::gmock_main ${ARGN})
  add_test(NAME ${name} COMMAND ${name}-tests --gtest_brief=1)
  # One test asks for more memory than there is.
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "ASAN_OPTIONS=allocator_may_return_null=1;TSAN_OPTIONS=allocator_may_return_null=1")
endfunction ()

splinecurves_add_gtest(core)
if (SPLINECURVES_LEVEL STREQUAL "Core")
  return ()
endif ()

set(modules CommonComputationalGeometry FiltersCore FiltersGeneral FiltersModeling FiltersSources
  RenderingCore)
splinecurves_find_vtk_modules(${modules})
list(TRANSFORM modules PREPEND VTK::)
splinecurves_add_gtest(filters SplineCurves::Filters ${modules})
