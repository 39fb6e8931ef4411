find_package(GTest REQUIRED)

# The tests spend their time in the libraries, so their own code is built quickly.
add_compile_options(-O0)

add_library(bracewall_test_support STATIC support/files.cpp)
target_include_directories(bracewall_test_support PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(bracewall_test_support PRIVATE SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")

# bracewall_tests(NAME LIBRARY...): the sources of the current folder as the program test_NAME.
function(bracewall_tests name)
  bracewall_sources(sources)
  add_executable(test_${name} ${sources})
  target_link_libraries(test_${name} PRIVATE ${ARGN} bracewall_test_support GTest::gtest_main)
  set_target_properties(test_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  add_test(NAME ${name} COMMAND test_${name} --gtest_brief=1)
endfunction()

file(GLOB_RECURSE suites CONFIGURE_DEPENDS */CMakeLists.txt)
list(REMOVE_ITEM suites ${CMAKE_CURRENT_LIST_FILE})
foreach(suite ${suites})
  cmake_path(GET suite PARENT_PATH folder)
  file(RELATIVE_PATH place ${CMAKE_CURRENT_SOURCE_DIR} ${folder})
  add_subdirectory(${folder} suites/${place})
endforeach()

# Each test_*.py drives the built program as a user would. Debian's Python packages are seen only
# by Debian's own interpreter, which need not be the first on the PATH.
find_program(BRACEWALL_PYTHON python3 HINTS /usr/bin REQUIRED)
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.py)
foreach(script ${scripts})
  add_test(NAME ${script} COMMAND ${BRACEWALL_PYTHON} -B -m pytest -q -p no:cacheprovider ${script}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${script} PROPERTIES ENVIRONMENT BRACEWALL=$<TARGET_FILE:bracewall>)
endforeach()
# These load the module into Python, which fuzz/sanitize.sh must prepare.
set_tests_properties(examples/test_docs.py released/test_format_1.py released/test_interface.py
                     tools/editors/test_schema.py tools/python/test_module.py
                     tools/python/test_imports.py errors/test_bugs.py
                     PROPERTIES LABELS python_module)
