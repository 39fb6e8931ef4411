# What `cmake --install` and the Debian package hold. tools/python has the rules for pip.
include(CMakePackageConfigHelpers)

install(TARGETS bracewall)
install(TARGETS bracewall_library EXPORT bracewall INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES ../api/bracewall.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/bracewall)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/bracewall
        USE_SOURCE_PERMISSIONS PATTERN __pycache__ EXCLUDE PATTERN *.h5 EXCLUDE)
install(FILES ../editors/bracewall.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/bracewall)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ TYPE DOC)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE TYPE DOC RENAME copyright)

# The library is shared and its header is standard C++, so the package has nothing else to find.
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/bracewall)
install(EXPORT bracewall NAMESPACE bracewall:: FILE bracewallConfig.cmake DESTINATION ${package})
write_basic_package_version_file(bracewallConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/bracewallConfigVersion.cmake DESTINATION ${package})

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The bracewall authors" CACHE STRING "The Debian package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "nonlinear analysis of precast and reinforced concrete walls")
set(CPACK_PACKAGE_DESCRIPTION "Traces the load-drift curve of a shear wall through failure, with the slip
and opening of its joints. Holds the program, the C++ library and examples.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)  # Depends follows from what the binaries load
include(CPack)
