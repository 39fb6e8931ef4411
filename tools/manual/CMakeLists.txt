# A program that writes the commands' descriptions as a man page and a completion script.
add_executable(bracewall_describe main.cpp completion.cpp man_page.cpp)
bracewall_versioned(man_page.cpp)
target_link_libraries(bracewall_describe PRIVATE bracewall_cli bracewall_input)

set(page ${PROJECT_BINARY_DIR}/bracewall.1)
set(completion ${PROJECT_BINARY_DIR}/bracewall.bash)
add_custom_command(OUTPUT ${page} ${completion} COMMAND bracewall_describe ${page} ${completion}
                   DEPENDS bracewall_describe VERBATIM)
add_custom_target(bracewall_manual ALL DEPENDS ${page} ${completion})

install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${completion} DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
        RENAME bracewall)
