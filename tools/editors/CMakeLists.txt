# A program that writes the declared keys of a wall file into the JSON Schema and the manual.
bracewall_sources(sources)
add_executable(describe_keys ${sources})
target_compile_options(describe_keys PRIVATE -O0)
target_link_libraries(describe_keys PRIVATE bracewall_input nlohmann_json::nlohmann_json)
set_target_properties(describe_keys PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# Both are kept in the repository, where readers and editors find them without a build.
add_custom_target(update_reference VERBATIM
                  COMMAND describe_keys ${PROJECT_SOURCE_DIR}/docs/reference/wall-file.md
                          ${CMAKE_CURRENT_SOURCE_DIR}/bracewall.schema.json)
