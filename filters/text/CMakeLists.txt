add_library(SplineCurvesText STATIC
  Cell.cpp Decoding.cpp Guard.cpp Layout.cpp Plausibility.cpp Records.cpp Sample.cpp Table.cpp
  Vectors.cpp Writing.cpp)
set_target_properties(SplineCurvesText PROPERTIES
  POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)

find_package(Iconv REQUIRED)
target_link_libraries(SplineCurvesText PRIVATE Iconv::Iconv)
if (APPLE)
  find_package(FastFloat REQUIRED)
  target_link_libraries(SplineCurvesText PRIVATE FastFloat::fast_float)
endif ()
