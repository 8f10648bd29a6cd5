file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(SplineCurvesCore STATIC ${sources})
splinecurves_compile_by_folder(SplineCurvesCore)
add_library(SplineCurves::Core ALIAS SplineCurvesCore)
set_target_properties(SplineCurvesCore PROPERTIES EXPORT_NAME Core POSITION_INDEPENDENT_CODE ON)
target_compile_features(SplineCurvesCore PUBLIC cxx_std_17)

target_include_directories(SplineCurvesCore PUBLIC
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/SplineCurves>")

# The first two let square roots and selections vectorize; none of them changes a result.
# Without fused multiply-adds, every instruction set gives the same bits.
target_compile_options(SplineCurvesCore PRIVATE
  "$<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-fno-math-errno;-fno-trapping-math;-ffp-contract=off;-Wno-psabi>"
  "$<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>")
# Clang's "flatten" inlines only one level of calls, and a call that is left in a loop keeps the loop
# from being vectorized.
if (CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  target_compile_options(SplineCurvesCore PRIVATE "SHELL:-mllvm -inline-threshold=2000")
endif ()
# GCC for Windows does not align the stack for the AVX registers that it spills there.
if (MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  target_compile_options(SplineCurvesCore PRIVATE -Wa,-muse-unaligned-vector-move)
endif ()

install(TARGETS SplineCurvesCore EXPORT SplineCurvesCore)
install(DIRECTORY include/spline DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/SplineCurves")
install(EXPORT SplineCurvesCore NAMESPACE SplineCurves:: FILE SplineCurvesCore-targets.cmake
  DESTINATION "${SPLINECURVES_CMAKE_DESTINATION}")
