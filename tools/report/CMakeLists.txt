bracewall_layer(report PRIVATE bracewall_input bracewall_run bracewall_compare bracewall_strength)

# The style sheet and the scripts become constants of assets.h: page.css is page_css.
set(constants "")
file(GLOB assets CONFIGURE_DEPENDS *.css *.js)
foreach(asset ${assets})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${asset})
  cmake_path(GET asset FILENAME file)
  string(MAKE_C_IDENTIFIER ${file} name)
  file(READ ${asset} text)
  string(APPEND constants "extern const char* const ${name} = R\"asset(${text})asset\";\n")
endforeach()
file(CONFIGURE OUTPUT assets.cpp CONTENT "namespace bracewall::report {\n@constants@}\n" @ONLY)
target_sources(bracewall_report PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp)
