bracewall_layer(elements bracewall_materials Eigen3::Eigen)
