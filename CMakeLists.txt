cmake_minimum_required(VERSION 3.22)
project(bracewall VERSION 1.0.0 LANGUAGES C CXX)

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

# What several layers use. Each layer finds its other libraries itself.
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)

# bracewall_sources(RESULT): the sources of the current folder, and of those of its subfolders that
# have no CMakeLists.txt of their own.
function(bracewall_sources result)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  file(GLOB parts CONFIGURE_DEPENDS */*.cpp)
  foreach(part ${parts})
    cmake_path(REPLACE_FILENAME part CMakeLists.txt OUTPUT_VARIABLE rules)
    if(NOT EXISTS ${rules})
      list(APPEND sources ${part})
    endif()
  endforeach()
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# bracewall_layer(NAME [PUBLIC ...] [PRIVATE ...]): those sources as the library bracewall_NAME. A
# layer links only the layers below it, so the linker holds their order.
function(bracewall_layer name)
  bracewall_sources(sources)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(bracewall_${name} STATIC ${sources})
  target_include_directories(bracewall_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(bracewall_${name} PUBLIC fmt::fmt ${ARGN})
endfunction()

# bracewall_versioned(SOURCE...): these see BRACEWALL_VERSION, so a new version rebuilds only them.
function(bracewall_versioned)
  set_property(SOURCE ${ARGN} APPEND PROPERTY COMPILE_DEFINITIONS
               BRACEWALL_VERSION="${PROJECT_VERSION}")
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

# Each folder links only folders before it; docs/developing.md gives their jobs.
foreach(folder materials elements solver solver/results
        models/input models/wall models/mesh models/structure models/model models/strength
        tools/common tools/compare tools/run tools/report tools/export tools/batch tools/calibrate
        tools/cli tools/manual tools/editors tools/api tools/python tools/packaging)
  add_subdirectory(${folder} layers/${folder})
endforeach()

if(BRACEWALL_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
