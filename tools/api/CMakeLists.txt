bracewall_layer(api PRIVATE bracewall_run)

# libbracewall.so holds the layers that it needs, and shows only the names of bracewall.h.
add_library(bracewall_library SHARED $<TARGET_OBJECTS:bracewall_api>)
target_link_libraries(bracewall_library PRIVATE bracewall_run)
target_compile_features(bracewall_library INTERFACE cxx_std_17)
file(CONFIGURE OUTPUT exports.map CONTENT [[{ global: extern "C++" { bracewall::api::*; }; local: *; };]])
target_link_options(bracewall_library PRIVATE LINKER:--no-undefined
                    LINKER:--version-script=${CMAKE_CURRENT_BINARY_DIR}/exports.map)
# The structs may gain members in a minor version, which keeps sources working but not binaries.
set_target_properties(bracewall_library PROPERTIES OUTPUT_NAME bracewall EXPORT_NAME bracewall
                      VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})

# examples/cpp is a project of its own. This target only tells the linter how it is compiled.
configure_file(bracewall.h include/bracewall/bracewall.h COPYONLY)
add_library(bracewall_example OBJECT EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/examples/cpp/peak_load.cpp)
target_include_directories(bracewall_example SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/include)
