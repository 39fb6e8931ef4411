pkg_check_modules(CMINPACK REQUIRED IMPORTED_TARGET cminpack)
bracewall_layer(calibrate bracewall_batch bracewall_compare PRIVATE bracewall_report Eigen3::Eigen
                PkgConfig::CMINPACK nlohmann_json::nlohmann_json)
