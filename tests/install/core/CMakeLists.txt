cmake_minimum_required(VERSION 3.21)
project(CoreUser LANGUAGES CXX)

find_package(SplineCurves REQUIRED COMPONENTS Core)
add_executable(core-user main.cpp)
target_link_libraries(core-user PRIVATE SplineCurves::Core)
