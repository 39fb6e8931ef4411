option(BRACEWALL_FUZZ "Link the fuzz targets; needs clang, see fuzz.sh" OFF)

set(readers input wall structure mesh model strength results compare)
list(TRANSFORM readers PREPEND bracewall_)
if(BRACEWALL_FUZZ)
  # Only these layers report their coverage, which would slow the solver for nothing.
  foreach(reader ${readers})
    target_compile_options(${reader} PRIVATE -fsanitize=fuzzer-no-link)
  endforeach()
endif()

file(GLOB sources CONFIGURE_DEPENDS fuzz_*.cpp)
foreach(source ${sources})
  cmake_path(GET source STEM name)
  if(BRACEWALL_FUZZ)
    add_executable(${name} EXCLUDE_FROM_ALL ${source})
    target_link_options(${name} PRIVATE -fsanitize=fuzzer -static-libsan)
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  else()
    # Never built, but the linter learns how to compile it.
    add_library(${name} OBJECT EXCLUDE_FROM_ALL ${source})
  endif()
  target_link_libraries(${name} PRIVATE ${readers} bracewall_run bracewall_report bracewall_export
                        PkgConfig::LIBZIP)
endforeach()
target_include_directories(fuzz_result SYSTEM PRIVATE
                           $<TARGET_PROPERTY:PkgConfig::HDF5,INTERFACE_INCLUDE_DIRECTORIES>)

add_executable(analyse_models analyse_models.cpp)
target_link_libraries(analyse_models PRIVATE bracewall_model)
set_target_properties(analyse_models PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
