find_package(Eigen3 3.4 REQUIRED NO_MODULE)
bracewall_layer(elements bracewall_materials Eigen3::Eigen)
