# Finds ParaView or VTK, and sets SPLINECURVES_LEVEL to Plugin, Filters, Engine or Core.

# Without components, every optional dependency of either package would be required.
set(SPLINECURVES_PARAVIEW_COMPONENTS RemotingServerManager RemotingCore RemotingClientServerStream)
set(SPLINECURVES_VTK_COMPONENTS CommonComputationalGeometry CommonCore CommonDataModel
  CommonExecutionModel FiltersCore FiltersGeneral ParallelCore vtksys)

include("${CMAKE_CURRENT_LIST_DIR}/SkipMisnamedModules.cmake")
if (NOT TARGET VTK::CommonCore AND (ParaView_DIR OR NOT VTK_DIR))
  splinecurves_skip_misnamed_modules("${ParaView_DIR}")
endif ()

set(SPLINECURVES_LEVEL "${SPLINECURVES_BUILD}")
if (SPLINECURVES_LEVEL STREQUAL "Auto")
  # A project that includes this one wants the library, from the toolkit that it already uses.
  if (NOT TARGET VTK::CommonCore AND (ParaView_DIR OR NOT VTK_DIR))
    find_package(ParaView QUIET COMPONENTS ${SPLINECURVES_PARAVIEW_COMPONENTS})
  endif ()
  if (NOT ParaView_FOUND)
    find_package(VTK 9.1 QUIET COMPONENTS ${SPLINECURVES_VTK_COMPONENTS})
  endif ()
  if (ParaView_FOUND AND PROJECT_IS_TOP_LEVEL)
    set(SPLINECURVES_LEVEL Plugin)
  elseif (ParaView_FOUND OR VTK_FOUND)
    set(SPLINECURVES_LEVEL Filters)
  else ()
    set(SPLINECURVES_LEVEL Core)
  endif ()
elseif (SPLINECURVES_LEVEL STREQUAL "Plugin")
  find_package(ParaView 5.11 REQUIRED COMPONENTS ${SPLINECURVES_PARAVIEW_COMPONENTS})
elseif (SPLINECURVES_LEVEL STREQUAL "Filters")
  if (NOT ParaView_DIR)
    find_package(VTK 9.1 QUIET COMPONENTS ${SPLINECURVES_VTK_COMPONENTS})
  endif ()
  if (NOT VTK_FOUND)
    # ParaView brings a VTK of its own.
    find_package(ParaView QUIET COMPONENTS ${SPLINECURVES_PARAVIEW_COMPONENTS})
  endif ()
  if (NOT VTK_FOUND)
    message(FATAL_ERROR "The filters need VTK 9.1 or later, or ParaView. Set VTK_DIR or ParaView_DIR.")
  endif ()
elseif (NOT SPLINECURVES_LEVEL MATCHES "^(Engine|Core)$")
  message(FATAL_ERROR "SPLINECURVES_BUILD must be Auto, Plugin, Filters, Engine or Core.")
endif ()
message(STATUS "SplineCurves builds: ${SPLINECURVES_LEVEL}")

# Tests and examples use more of the toolkit's VTK than the product does.
macro (splinecurves_find_vtk_modules)
  find_package(VTK REQUIRED QUIET HINTS "${ParaView_DIR}/vtk" COMPONENTS ${ARGN})
endmacro ()
