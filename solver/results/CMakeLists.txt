pkg_search_module(HDF5 REQUIRED IMPORTED_TARGET GLOBAL hdf5-serial hdf5)
find_package(ZLIB REQUIRED)
bracewall_prefer_archives(hdf5 PkgConfig::HDF5 hdf5_serial sz aec)

bracewall_layer(results bracewall_solver PRIVATE ${hdf5} ZLIB::ZLIB Threads::Threads)
bracewall_versioned(writer.cpp)
