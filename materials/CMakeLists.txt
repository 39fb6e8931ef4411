bracewall_layer(materials)
