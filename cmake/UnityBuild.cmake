# Compiles a target's sources one folder at a time, so that the headers and templates that they
# share are compiled once. Two files of one folder must therefore not use the same private name.
option(SPLINECURVES_UNITY_BUILD "Compile each folder at once. OFF rebuilds one file faster" ON)

function (splinecurves_compile_by_folder target)
  set_target_properties(${target} PROPERTIES
    UNITY_BUILD ${SPLINECURVES_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach (source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    # Clang's static analyzer looks into included sources only if this word is in the file's name.
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "UnifiedSource_${folder}")
  endforeach ()
endfunction ()
