find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

# all_commands() lists every NAME_command.cpp, in the order in which users meet them.
set(declarations "")
set(calls "")
foreach(name run check strength inspect compare calibrate batch merge report export)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${name}_command.cpp)
    string(APPEND declarations "Command ${name}_command();\n")
    string(APPEND calls "${name}_command(), ")
  endif()
endforeach()
file(CONFIGURE OUTPUT commands.cpp CONTENT [[
#include "tools/cli/command.h"
namespace bracewall::cli {
@declarations@
std::vector<Command> all_commands() { return {@calls@}; }
}
]] @ONLY)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(bracewall ${sources} ${CMAKE_CURRENT_BINARY_DIR}/commands.cpp)
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O1
                            COMPILE_DEFINITIONS BRACEWALL_VERSION="${PROJECT_VERSION}")
target_include_directories(bracewall PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(bracewall PRIVATE fmt::fmt CLI11::CLI11 nlohmann_json::nlohmann_json)
foreach(layer input wall mesh strength model solver results run compare calibrate batch report export)
  target_link_libraries(bracewall PRIVATE $<TARGET_NAME_IF_EXISTS:bracewall_${layer}>)
endforeach()
set_target_properties(bracewall PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
