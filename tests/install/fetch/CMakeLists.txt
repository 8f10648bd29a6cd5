cmake_minimum_required(VERSION 3.21)
project(FetchingUser LANGUAGES CXX)

include(FetchContent)
FetchContent_Declare(SplineCurves GIT_REPOSITORY "${REPOSITORY}" GIT_TAG main)
FetchContent_MakeAvailable(SplineCurves)

add_executable(pipeline "${splinecurves_SOURCE_DIR}/examples/pipeline/main.cpp")
target_link_libraries(pipeline PRIVATE SplineCurves::Filters)
