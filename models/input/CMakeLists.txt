find_package(yaml-cpp REQUIRED)
find_package(EXPAT REQUIRED)
# Debian's CMake package for libzip fails unless its command-line tools are installed too.
pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET GLOBAL libzip)
bracewall_layer(input bracewall_materials PRIVATE yaml-cpp EXPAT::EXPAT PkgConfig::LIBZIP)
