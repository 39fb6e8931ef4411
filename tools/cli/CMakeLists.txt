find_package(CLI11 REQUIRED)

# The commands are a library, which tools/manual links too.
bracewall_layer(cli PRIVATE bracewall_batch bracewall_calibrate bracewall_compare bracewall_export
                bracewall_report bracewall_run bracewall_strength nlohmann_json::nlohmann_json)

add_executable(bracewall main.cpp)
bracewall_versioned(main.cpp)
target_compile_options(bracewall PRIVATE -O1)  # the argument parser is slow to optimise
target_link_libraries(bracewall PRIVATE bracewall_cli CLI11::CLI11)
set_target_properties(bracewall PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
