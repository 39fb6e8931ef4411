# A program that links the commands with another main, and writes their descriptions as files.
add_executable(bracewall_describe main.cpp completion.cpp man_page.cpp
               $<FILTER:$<TARGET_OBJECTS:bracewall>,EXCLUDE,/main\\.cpp\\.o$>)
get_target_property(libraries bracewall LINK_LIBRARIES)
list(FILTER libraries INCLUDE REGEX "bracewall_")
target_link_libraries(bracewall_describe PRIVATE ${libraries})
add_dependencies(bracewall_describe bracewall)
set_source_files_properties(man_page.cpp PROPERTIES COMPILE_DEFINITIONS
                            BRACEWALL_VERSION="${PROJECT_VERSION}")

set(page ${PROJECT_BINARY_DIR}/bracewall.1)
set(completion ${PROJECT_BINARY_DIR}/bracewall.bash)
add_custom_command(OUTPUT ${page} ${completion} COMMAND bracewall_describe ${page} ${completion}
                   DEPENDS bracewall_describe VERBATIM)
add_custom_target(bracewall_manual ALL DEPENDS ${page} ${completion})

install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${completion} DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
        RENAME bracewall)
