file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(SplineCurvesEngine STATIC ${sources})
splinecurves_compile_by_folder(SplineCurvesEngine)
set_target_properties(SplineCurvesEngine PROPERTIES
  POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
target_link_libraries(SplineCurvesEngine PUBLIC SplineCurves::Core)
# As in the core, so that every platform gives the same bits.
target_compile_options(SplineCurvesEngine PRIVATE
  "$<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-ffp-contract=off>")

target_include_directories(SplineCurvesEngine PUBLIC "${PROJECT_SOURCE_DIR}/filters")
target_include_directories(SplineCurvesEngine SYSTEM PRIVATE "${SPLINECURVES_NANOFLANN_FOLDER}")

target_link_libraries(SplineCurvesEngine PRIVATE ${SPLINECURVES_PUGIXML})

find_package(Threads REQUIRED)
target_link_libraries(SplineCurvesEngine PRIVATE Threads::Threads)

if (NOT WIN32)
  find_package(Iconv REQUIRED)
  target_link_libraries(SplineCurvesEngine PRIVATE Iconv::Iconv)
endif ()

target_include_directories(SplineCurvesEngine SYSTEM PRIVATE ${SPLINECURVES_NUMBER_FOLDERS})
target_compile_definitions(SplineCurvesEngine PRIVATE ${SPLINECURVES_NUMBER_DEFINITIONS})
