add_library(SplineCurvesEngine STATIC
  options/Option.cpp options/Options.cpp options/Settings.cpp
  text/Cell.cpp text/Decoding.cpp text/Guard.cpp text/Layout.cpp text/Plausibility.cpp
  text/Records.cpp text/Sample.cpp text/Table.cpp text/Vectors.cpp text/Writing.cpp)
set_target_properties(SplineCurvesEngine PROPERTIES
  POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
target_link_libraries(SplineCurvesEngine PUBLIC SplineCurves::Core)
# As in the core, so that every platform gives the same bits.
target_compile_options(SplineCurvesEngine PRIVATE
  "$<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-ffp-contract=off>")

find_package(Iconv REQUIRED)
target_link_libraries(SplineCurvesEngine PRIVATE Iconv::Iconv)

include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__cpp_lib_to_chars charconv SPLINECURVES_HAS_FROM_CHARS)
if (NOT SPLINECURVES_HAS_FROM_CHARS)
  find_package(FastFloat REQUIRED)
  target_link_libraries(SplineCurvesEngine PRIVATE FastFloat::fast_float)
endif ()
