bracewall_layer(run bracewall_model bracewall_results bracewall_input bracewall_compare Threads::Threads
                PRIVATE bracewall_strength nlohmann_json::nlohmann_json)
