install(FILES bracewall.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/bracewall)
