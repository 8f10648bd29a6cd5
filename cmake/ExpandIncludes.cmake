# Writes `source` to `destination` with each <Include file="..."/> replaced by the content of that
# file's <Properties> element. ParaView's own inheritance between proxies cannot order properties,
# and its help pages do not follow it. @CURVE_TYPE@ becomes the proxy's default CurveType.
function (splinecurves_expand_includes source destination)
  get_filename_component(folder "${source}" DIRECTORY)
  file(READ "${source}" text)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${source}")
  while (text MATCHES "<Include file=\"([^\"]+)\"/>")
    set(element "${CMAKE_MATCH_0}")
    set(included "${folder}/${CMAKE_MATCH_1}")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${included}")
    file(READ "${included}" properties)
    string(REGEX REPLACE "</?Properties>" "" properties "${properties}")
    string(REPLACE "${element}" "${properties}" text "${text}")
  endwhile ()
  # State files store these numbers: 2 is Smoothing, and 0 is Interpolating.
  if (source MATCHES "SmoothCurve\\.xml$")
    string(REPLACE "@CURVE_TYPE@" 2 text "${text}")
  else ()
    string(REPLACE "@CURVE_TYPE@" 0 text "${text}")
  endif ()
  # Copying only what has changed avoids a rebuild after every configure.
  file(WRITE "${destination}.new" "${text}")
  file(COPY_FILE "${destination}.new" "${destination}" ONLY_IF_DIFFERENT)
endfunction ()

set(SPLINECURVES_PANELS)
file(GLOB names CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/xml" xml/*.xml)
# This file extends one of ParaView's writers with a C++ class, so only the compiled plugin has it.
list(REMOVE_ITEM names Writers.xml)
foreach (name IN LISTS names)
  set(expanded "${PROJECT_BINARY_DIR}/xml/${name}")
  splinecurves_expand_includes("${PROJECT_SOURCE_DIR}/xml/${name}" "${expanded}")
  list(APPEND SPLINECURVES_PANELS "${expanded}")
endforeach ()
