if(NOT BRACEWALL_PYTHON_MODULE AND NOT BRACEWALL_TESTS)
  return()
endif()

# The tests run in Debian's own interpreter, which need not be the first on the PATH.
if(BRACEWALL_TESTS)
  find_program(Python_EXECUTABLE python3 HINTS /usr/bin REQUIRED)
endif()
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
set(PYBIND11_NOPYTHON ON)  # its headers are enough
find_package(pybind11 2.9 CONFIG REQUIRED)

# build/python/bracewall is the package as pip installs it, made of links.
set(package ${PROJECT_BINARY_DIR}/python/bracewall)
file(MAKE_DIRECTORY ${package}/bin)
file(GLOB files CONFIGURE_DEPENDS bracewall/*.py bracewall/*.pyi bracewall/py.typed)
foreach(file ${files} ${PROJECT_SOURCE_DIR}/examples)
  cmake_path(GET file FILENAME name)
  file(CREATE_LINK ${file} ${package}/${name} SYMBOLIC)
endforeach()
file(CREATE_LINK ${PROJECT_BINARY_DIR}/bracewall ${package}/bin/bracewall SYMBOLIC)

Python_add_library(bracewall_python MODULE WITH_SOABI core.cpp)
bracewall_versioned(core.cpp)
target_compile_options(bracewall_python PRIVATE -O1)
target_link_libraries(bracewall_python PRIVATE bracewall_api bracewall_calibrate bracewall_run
                      pybind11::headers)
target_link_options(bracewall_python PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(bracewall_python PROPERTIES OUTPUT_NAME _core CXX_VISIBILITY_PRESET hidden
                      LIBRARY_OUTPUT_DIRECTORY ${package})

# Only setup.py asks for this component.
set(for_pip COMPONENT python EXCLUDE_FROM_ALL)
install(TARGETS bracewall_python DESTINATION bracewall ${for_pip})
install(TARGETS bracewall DESTINATION bracewall/bin ${for_pip})
install(FILES ../editors/bracewall.schema.json DESTINATION bracewall ${for_pip})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/examples DESTINATION bracewall USE_SOURCE_PERMISSIONS
        ${for_pip} PATTERN __pycache__ EXCLUDE PATTERN *.h5 EXCLUDE)
