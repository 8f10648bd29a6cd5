# Collects the licence notice of each library that is compiled into the C library, and lists the files
# in SPLINECURVES_NOTICES. A toolchain file names those of the runtime that it links statically, as
# NAME=FILE in SPLINECURVES_RUNTIME_NOTICES.
set(notices "nanoflann=${SPLINECURVES_NANOFLANN}" ${SPLINECURVES_RUNTIME_NOTICES})
if (SPLINECURVES_PUGIXML_SOURCE)
  list(APPEND notices "pugixml=${SPLINECURVES_PUGIXML_SOURCE}/LICENSE.md")
endif ()
if (NOT SPLINECURVES_WORKS_WITHOUT_FMT)
  list(APPEND notices "fmt=${SPLINECURVES_FMT}/fmt/format.h")
endif ()
if (NOT SPLINECURVES_WORKS_WITHOUT_FAST_FLOAT)
  find_file(SPLINECURVES_FAST_FLOAT_NOTICE
    NAMES LICENSE-MIT share/doc/libfast-float-dev/copyright share/fast-float/copyright
    PATHS "${SPLINECURVES_FAST_FLOAT}/.." DOC "The text of fast_float's licence"
    NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
  if (SPLINECURVES_FAST_FLOAT_NOTICE)
    list(APPEND notices "fast_float=${SPLINECURVES_FAST_FLOAT_NOTICE}")
  else ()
    message(WARNING "The licence of fast_float was not found. Before you pass this build on, set "
      "SPLINECURVES_FAST_FLOAT_NOTICE to that file.")
  endif ()
endif ()

set(SPLINECURVES_NOTICES)
foreach (notice IN LISTS notices)
  string(REGEX MATCH "^([^=]+)=(.*)" notice "${notice}")
  set(name "${CMAKE_MATCH_1}")
  set(source "${CMAKE_MATCH_2}")
  file(READ "${source}" text)
  # A header's notice is in the comments before its first directive.
  if (source MATCHES "\\.h(pp)?$")
    string(FIND "${text}" "\n#" end)
    string(SUBSTRING "${text}" 0 ${end} text)
  endif ()
  set(file "${PROJECT_BINARY_DIR}/notices/${name}-license.txt")
  file(CONFIGURE OUTPUT "${file}" CONTENT "SplineCurves includes ${name}.\n\n@text@" @ONLY)
  list(APPEND SPLINECURVES_NOTICES "${file}")
endforeach ()
