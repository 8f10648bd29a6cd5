# Assembles the contents of a wheel: the Python package with the C library and the XML, and the
# portable plugin. The build tree has the same layout as an installation, so that one launcher script
# works in both.
set(destination "${CMAKE_INSTALL_LIBDIR}/SplineCurves/python")
set(folder "${PROJECT_BINARY_DIR}/${destination}")
set(SPLINECURVES_PYTHON_FOLDER "${folder}" PARENT_SCOPE)

file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "*.py" "*.pyi" "py.typed")
set(outputs)
function (add_file source target)
  add_custom_command(OUTPUT "${folder}/${target}" DEPENDS ${ARGN} "${source}" VERBATIM
    COMMAND "${CMAKE_COMMAND}" -E copy "${source}" "${folder}/${target}")
  set(outputs ${outputs} "${folder}/${target}" PARENT_SCOPE)
  get_filename_component(subfolder "${destination}/${target}" DIRECTORY)
  install(FILES "${folder}/${target}" DESTINATION "${subfolder}" COMPONENT Python)
endfunction ()

foreach (file IN LISTS files)
  add_file("${CMAKE_CURRENT_SOURCE_DIR}/${file}" "${file}")
endforeach ()
foreach (panel IN LISTS SPLINECURVES_PANELS)
  get_filename_component(name "${panel}" NAME)
  add_file("${panel}" "spline_curves/xml/${name}")
endforeach ()
include("${PROJECT_SOURCE_DIR}/cmake/Notices.cmake")
foreach (notice IN LISTS SPLINECURVES_NOTICES)
  get_filename_component(name "${notice}" NAME)
  add_file("${notice}" "spline_curves/${name}")
endforeach ()
add_file("$<TARGET_FILE:SplineCurvesC>"
  "spline_curves/libspline_curves${CMAKE_SHARED_LIBRARY_SUFFIX}" SplineCurvesC)
add_custom_target(SplineCurvesPython ALL DEPENDS ${outputs})

# The launcher needs a Python with NumPy, which the first python3 on the PATH may lack.
find_program(python_on_path python3)
foreach (python IN ITEMS "${ParaView_PREFIX_PATH}/bin/python3" "${python_on_path}")
  if (NOT SPLINECURVES_PYTHON AND NOT CMAKE_CROSSCOMPILING)
    execute_process(COMMAND "${python}" -c "import numpy" RESULT_VARIABLE failure OUTPUT_QUIET ERROR_QUIET)
    if (failure STREQUAL "0")
      set(SPLINECURVES_PYTHON "${python}" CACHE FILEPATH "A Python 3.9 or later with NumPy, for spline-curves")
    endif ()
  endif ()
endforeach ()
if (NOT SPLINECURVES_PYTHON)
  message(STATUS "No Python with NumPy was found, so there will be no spline-curves command")
  return ()
endif ()

file(RELATIVE_PATH bin_to_python "/${CMAKE_INSTALL_BINDIR}" "/${destination}")
set(bin_to_plugin "")
if (SPLINECURVES_LEVEL STREQUAL "Plugin")
  find_program(PVBATCH pvbatch HINTS "${ParaView_PREFIX_PATH}/bin")
  file(RELATIVE_PATH bin_to_plugin "/${CMAKE_INSTALL_BINDIR}"
    "/${SPLINECURVES_PLUGIN_DESTINATION}/SplineCurves${CMAKE_SHARED_MODULE_SUFFIX}")
endif ()
set(launcher "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_BINDIR}/spline-curves")
configure_file(spline-curves.in "${launcher}" @ONLY)
install(PROGRAMS "${launcher}" TYPE BIN)
