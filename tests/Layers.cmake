# Fails if a folder includes one above it, if VTK is included below the adapters, or if ParaView is
# included anywhere in filters/. Usage: cmake -DROOT=SOURCE_FOLDER -P Layers.cmake
cmake_minimum_required(VERSION 3.21)

set(lowest_first
  core
  engine/support/text engine/support/options engine/support/arrays engine/support/execution
  engine/support/reporting
  engine/values/times engine/values/units engine/values/columns engine/values/rotations
  engine/paths/lines engine/paths/geography engine/paths/ordering engine/paths/tracks
  engine/reading/delimited engine/reading/maps engine/reading/files
  engine/advice
  engine/interpretation
  engine/fitting/loading engine/fitting/networks
  engine/output
  engine/tasks
  c adapters ranks .)
list(FIND lowest_first adapters lowest_with_vtk)

function (find_layer file result)
  get_filename_component(folder "./${file}" DIRECTORY)
  string(REGEX REPLACE "^\\./" "" folder "${folder}")
  string(REGEX REPLACE "^(core|engine/tasks)/.*" "\\1" folder "${folder}")
  list(FIND lowest_first "${folder}" layer)
  if (layer LESS 0)
    message(SEND_ERROR "${file} is in no layer. Add its folder to tests/Layers.cmake.")
  endif ()
  set(${result} ${layer} PARENT_SCOPE)
endfunction ()

file(GLOB_RECURSE files RELATIVE "${ROOT}/filters"
  "${ROOT}/filters/*.h" "${ROOT}/filters/*.cpp" "${ROOT}/filters/*.cxx")
if (NOT files)
  message(FATAL_ERROR "There are no sources under ${ROOT}/filters.")
endif ()
foreach (file IN LISTS files)
  find_layer("${file}" own)
  file(STRINGS "${ROOT}/filters/${file}" lines REGEX "^ *(# *include|class vtk)")
  foreach (line IN LISTS lines)
    if (line MATCHES "[<\"/ ](vtkSM[^P]|vtkSMP[a-z]|vtkPV|pq[A-Z])")
      message(SEND_ERROR "${file} uses ParaView: ${line}")
    elseif (line MATCHES "[<\"/ ](vtk|Python|mpi)" AND own LESS lowest_with_vtk)
      message(SEND_ERROR "${file} uses VTK, Python or MPI: ${line}")
    elseif (line MATCHES "include \"([^\"]+)\"")
      set(included "${CMAKE_MATCH_1}")
      if (NOT included MATCHES "^engine/")
        cmake_path(REPLACE_FILENAME file "${included}" OUTPUT_VARIABLE included)
      endif ()
      cmake_path(NORMAL_PATH included)
      find_layer("${included}" other)
      if (other GREATER own)
        message(SEND_ERROR "${file} includes ${included}, which lies above it.")
      endif ()
    endif ()
  endforeach ()
endforeach ()
