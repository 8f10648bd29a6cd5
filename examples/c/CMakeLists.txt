cmake_minimum_required(VERSION 3.21)
project(EvenSteps LANGUAGES C)

find_package(SplineCurves REQUIRED COMPONENTS C)
add_executable(even-steps main.c)
target_link_libraries(even-steps PRIVATE SplineCurves::C)
