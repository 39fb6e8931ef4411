cmake_minimum_required(VERSION 3.22)
project(bracewall VERSION 0.1.0 LANGUAGES C CXX)

option(BRACEWALL_TESTS "Build the tests" OFF)
option(BRACEWALL_PYTHON_MODULE "Build the Python module, as the tests also do" OFF)
option(BRACEWALL_WARNINGS_AS_ERRORS "Stop the build at a compiler warning" ON)
option(BRACEWALL_ARCHIVES "Link programs with static libraries where that starts them sooner" ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

find_program(CCACHE ccache)
if(CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wfloat-conversion
                    -Wno-missing-field-initializers -fno-math-errno -fno-semantic-interposition)
if(BRACEWALL_WARNINGS_AS_ERRORS)
  add_compile_options(-Werror)
endif()

include(GNUInstallDirs)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

# bracewall_layer(NAME [PUBLIC ...] [PRIVATE ...]): the sources of the current folder as the
# library bracewall_NAME. A layer links only the layers below it, so the linker holds their order.
function(bracewall_layer name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(bracewall_${name} STATIC ${sources})
  target_include_directories(bracewall_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(bracewall_${name} PUBLIC fmt::fmt ${ARGN})
endfunction()

# bracewall_prefer_archives(RESULT SHARED NAME...): what to link for a library. Loading shared ones
# takes longer than a small analysis, so programs get the archives libNAME.a if all are installed.
function(bracewall_prefer_archives result shared)
  set(${result} ${shared} PARENT_SCOPE)
  foreach(name ${ARGN})
    find_library(ARCHIVE_${name} lib${name}.a)
    if(NOT BRACEWALL_ARCHIVES OR NOT ARCHIVE_${name})
      return()
    endif()
    list(APPEND archives ${ARCHIVE_${name}})
  endforeach()
  set(is_program $<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>)
  list(TRANSFORM archives REPLACE ".+" "$<${is_program}:\\0>")
  set(${result} ${archives} $<$<NOT:${is_program}>:${shared}> PARENT_SCOPE)
endfunction()

file(GLOB layers CONFIGURE_DEPENDS materials/CMakeLists.txt elements/CMakeLists.txt
     solver/CMakeLists.txt solver/*/CMakeLists.txt models/CMakeLists.txt models/*/CMakeLists.txt
     tools/*/CMakeLists.txt)
foreach(layer ${layers})
  cmake_path(GET layer PARENT_PATH folder)
  file(RELATIVE_PATH place ${PROJECT_SOURCE_DIR} ${folder})
  add_subdirectory(${folder} layers/${place})
endforeach()

if(BRACEWALL_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
