# The build tree has the same layout as an installation, so one launcher serves both.
set(program_destination "${CMAKE_INSTALL_DATADIR}/SplineCurves/batch")
file(RELATIVE_PATH bin_to_program "/${CMAKE_INSTALL_BINDIR}" "/${program_destination}")
file(RELATIVE_PATH bin_to_plugin "/${CMAKE_INSTALL_BINDIR}"
  "/${SPLINECURVES_PLUGIN_DESTINATION}/SplineCurves${CMAKE_SHARED_MODULE_SUFFIX}")
find_program(PVBATCH pvbatch HINTS "${ParaView_PREFIX_PATH}/bin")
if (NOT PVBATCH)
  message(STATUS "This ParaView has no pvbatch, so there will be no spline-curves command")
  return ()
endif ()

set(launcher "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_BINDIR}/spline-curves")
configure_file(spline-curves.in "${launcher}" @ONLY)
install(PROGRAMS "${launcher}" TYPE BIN)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "*.py")
foreach (source IN LISTS sources)
  configure_file("${source}" "${PROJECT_BINARY_DIR}/${program_destination}/${source}" COPYONLY)
  get_filename_component(folder "${program_destination}/${source}" DIRECTORY)
  install(FILES "${source}" DESTINATION "${folder}")
endforeach ()
