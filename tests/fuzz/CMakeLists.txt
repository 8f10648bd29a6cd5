file(GLOB corpus CONFIGURE_DEPENDS corpus/*)
add_executable(fuzz-replay ReadTableFuzzer.cpp Replay.cpp)
target_link_libraries(fuzz-replay PRIVATE SplineCurvesEngine)
add_test(NAME fuzz-replay COMMAND fuzz-replay ${corpus})
