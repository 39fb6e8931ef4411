bracewall_layer(wall bracewall_input)
