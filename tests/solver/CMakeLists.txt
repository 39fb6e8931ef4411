bracewall_tests(solver bracewall_solver Eigen3::Eigen)
