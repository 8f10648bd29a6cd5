# Finds nanoflann, whose k-d tree PointOrder needs, and sets SPLINECURVES_NANOFLANN_FOLDER.
# It is one header for all platforms, so a cross build takes the host's. It is copied, because the
# folder that it lies in has the host's other headers too.
find_file(SPLINECURVES_NANOFLANN nanoflann.hpp PATHS /usr/include /usr/local/include
  DOC "The header of nanoflann 1.4 or later" NO_CMAKE_FIND_ROOT_PATH)
set(version "")
if (SPLINECURVES_NANOFLANN)
  file(STRINGS "${SPLINECURVES_NANOFLANN}" version REGEX "^#define NANOFLANN_VERSION")
endif ()
if (NOT version OR version MATCHES "0x1[0-3].$")
  unset(SPLINECURVES_NANOFLANN CACHE)
  message(FATAL_ERROR "SplineCurves needs nanoflann 1.4 or later, which was not found. Install it "
    "(libnanoflann-dev on Debian, nanoflann in conda-forge, Homebrew or vcpkg), or set "
    "SPLINECURVES_NANOFLANN to its header.")
endif ()

set(SPLINECURVES_NANOFLANN_FOLDER "${PROJECT_BINARY_DIR}/nanoflann")
configure_file("${SPLINECURVES_NANOFLANN}" "${SPLINECURVES_NANOFLANN_FOLDER}/nanoflann.hpp" COPYONLY)
