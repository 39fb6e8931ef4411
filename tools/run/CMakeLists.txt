bracewall_layer(run bracewall_common bracewall_model bracewall_compare
                PRIVATE bracewall_strength nlohmann_json::nlohmann_json)
