# A project of its own, built against an installed bracewall: see docs/guide/install.md.
cmake_minimum_required(VERSION 3.22)
project(peak_load LANGUAGES CXX)

find_package(bracewall 1.0 REQUIRED)
add_executable(peak_load peak_load.cpp)
target_link_libraries(peak_load PRIVATE bracewall::bracewall)
