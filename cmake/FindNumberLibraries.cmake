# Some C++ libraries, such as GCC 10's, cannot convert doubles with <charconv>. The headers of
# fast_float and {fmt} then stand in. This sets SPLINECURVES_NUMBER_FOLDERS and _DEFINITIONS.
include(CheckCXXSourceCompiles)

# Finds the library `name` unless `call` compiles. Its headers serve all platforms, so a cross build
# takes the host's. They are copied, because their parent folder has the host's other headers too.
macro (splinecurves_find_stand_in name header call)
  string(TOUPPER ${name} upper)
  check_cxx_source_compiles(
    "#include <charconv>\nint main(int, char** words) { double x = 1; ${call}; }"
    SPLINECURVES_WORKS_WITHOUT_${upper})
  if (NOT SPLINECURVES_WORKS_WITHOUT_${upper})
    find_path(SPLINECURVES_${upper} ${name}/${header} PATHS /usr/include /usr/local/include
      DOC "The folder that holds ${name}/${header}" NO_CMAKE_FIND_ROOT_PATH)
    if (NOT EXISTS "${SPLINECURVES_${upper}}/${name}/${header}")
      message(FATAL_ERROR "With this compiler SplineCurves needs the headers of ${name}, which were "
        "not found. Install it, or set SPLINECURVES_${upper} to the folder that holds ${name}/${header}.")
    endif ()
    file(COPY "${SPLINECURVES_${upper}}/${name}" DESTINATION "${PROJECT_BINARY_DIR}/numbers")
    set(SPLINECURVES_NUMBER_FOLDERS "${PROJECT_BINARY_DIR}/numbers")
    list(APPEND SPLINECURVES_NUMBER_DEFINITIONS SPLINE_NEEDS_${upper})
  endif ()
endmacro ()

splinecurves_find_stand_in(fast_float fast_float.h "std::from_chars(words[0], words[0] + 1, x)")
splinecurves_find_stand_in(fmt format.h "std::to_chars(words[0], words[0] + 1, x)")
