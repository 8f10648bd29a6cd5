cmake_minimum_required(VERSION 3.21)
project(SplinePipeline LANGUAGES CXX)

find_package(SplineCurves REQUIRED)
add_executable(pipeline main.cpp)
target_link_libraries(pipeline PRIVATE SplineCurves::Filters)
