find_package(yaml-cpp REQUIRED)
bracewall_layer(input PRIVATE yaml-cpp)
