bracewall_layer(wall)
